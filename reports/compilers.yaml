# The implementations of `make nightly`. docs/formats.md explains each key.
# A compiler is the latest release of its line when it is installed; delete its folder to update it.
format: 1
projects: reports/projects.yaml
compilers:
  - id: dart-sass-1
    title: Dart Sass 1
    impl: dart-sass
    command: .tools/dart-sass-1/bin/sass
    install: &make make --silent TOOLS=.tools "$COMMAND" .tools/dart-sass-1.102.0/bin/sass
    against: &oracle .tools/dart-sass-1.102.0/bin/sass
    fuzz-baseline: reports/known/dart-sass.yaml
  - id: dart-sass-2
    title: Dart Sass 2
    impl: dart-sass
    command: .tools/dart-sass-2/bin/sass
    install: *make
    against: *oracle
    fuzz-baseline: reports/known/dart-sass.yaml
  - {id: sasso, command: .tools/sasso-latest/bin/sasso, install: *make, against: *oracle}
  - {id: grass, command: .tools/grass-latest/bin/grass, install: *make, against: *oracle}
  - {id: rsass, command: .tools/rsass-latest/bin/rsass, install: *make, against: *oracle}
  - {id: libsass, title: LibSass, command: .tools/libsass/bin/sassc, install: *make, against: *oracle}

  - id: sass-parser
    command: adapters/sass-parser.js
    protocol: lines
    install: &npm make --silent adapters/node_modules
  - {id: postcss-scss, command: adapters/postcss-scss.js, protocol: lines, install: *npm}
  - {id: prettier, title: Prettier, command: adapters/prettier.js, protocol: lines, install: *npm}
  - {id: vscode, title: VS Code, command: adapters/vscode.js, protocol: lines, install: *npm}
  - {id: lezer, title: Lezer, command: adapters/lezer.js, protocol: lines, install: *npm}
