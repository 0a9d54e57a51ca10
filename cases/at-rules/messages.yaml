# `@debug`, `@warn` and `@error`.
subject: stylesheet
cases:
  - name: debug
    input: '@debug "a" 1 + 1;'
    sass: accept
    css: reject
  - name: warn
    input: '@warn "a #{$b}";'
    sass: accept
    css: reject
  - name: error
    input: '@error "a", $b;'
    sass: accept
    css: reject
  - name: touching-string
    input: '@warn"a";'
    sass: accept
    css: reject
  - name: in-style-rule
    input: 'a {@debug 1}'
    sass: accept
    css: reject
  - name: across-lines
    input: |-
      @error
      "a"
      + b;
    sass: accept
    css: reject
  - name: uppercase-is-an-unknown-rule
    input: '@DEBUG ^;'
    sass: accept
    css: accept
  - name: longer-name-is-an-unknown-rule
    input: '@warning ^;'
    sass: accept
    css: accept
  - name: interpolated-name-is-an-unknown-rule
    input: '@#{error} ^;'
    sass: accept
    css: reject
  - name: debug-without-value
    input: '@debug;'
    sass: reject
    css: reject
  - name: warn-without-value
    input: '@warn;'
    sass: reject
    css: reject
  - name: error-without-value
    input: '@error;'
    sass: reject
    css: reject
  - name: debug-with-block
    input: '@debug 1 {}'
    sass: reject
    css: reject
  - name: warn-with-flag
    input: '@warn 1 !default;'
    sass: reject
    css: reject
  - name: error-with-prose
    input: '@error no good: sorry;'
    sass: reject
    css: reject
  - name: without-semicolon
    input: |-
      @debug 1
      @debug 2;
    sass: reject
    css: reject
  - name: escaped-name-is-the-same-rule
    input: '@d\65 bug ^;'
    sass: reject
    css: reject
