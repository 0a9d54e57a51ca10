format: 1
compilers:
  - id: fake
    title: Faké
    command: ./fake
    install: test -x "$COMMAND"
    impl: fake
    cmd-args: --quiet
    protocol: cli
    timeout: 5
    edition: sass-1
    fuzz-baseline: known.yaml
  - {id: broken, command: ./missing, install: exit 3}
