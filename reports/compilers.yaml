# The compilers of `make nightly`. docs/formats.md explains each key.
# Each is the latest release of its line when it is installed; delete its folder to update it.
format: 1
compilers:
  - id: dart-sass-1
    title: Dart Sass 1
    impl: dart-sass
    command: .tools/dart-sass-1/bin/sass
    install: &make make --silent TOOLS=.tools "$COMMAND"
    fuzz-baseline: reports/known/dart-sass.yaml
  - id: dart-sass-2
    title: Dart Sass 2
    impl: dart-sass
    edition: sass-2
    command: .tools/dart-sass-2/bin/sass
    install: *make
    fuzz-baseline: reports/known/dart-sass.yaml
  - id: grass
    command: .tools/grass-latest/bin/grass
    install: *make
  - id: rsass
    command: .tools/rsass-latest/bin/rsass
    install: *make
  - id: libsass
    title: LibSass
    command: .tools/libsass/bin/sassc
    install: *make
