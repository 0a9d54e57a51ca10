# `@extend` and `@at-root`.
subject: stylesheet
cases:
  - name: extend-class
    input: 'a {@extend .b}'
    sass: accept
    css: reject
  - name: extend-placeholder
    input: 'a {@extend %b;}'
    sass: accept
    css: reject
  - name: extend-list
    input: 'a {@extend .b, .c}'
    sass: accept
    css: reject
  - name: extend-touching-selector
    input: 'a {@extend.b}'
    sass: accept
    css: reject
  - name: extend-optional
    input: 'a {@extend .b !optional}'
    sass: accept
    css: reject
  - name: extend-optional-without-space
    input: 'a {@extend .b!optional;}'
    sass: accept
    css: reject
  - name: extend-uppercase-optional
    input: 'a {@extend .b !OPTIONAL}'
    sass: accept
    css: reject
  - name: extend-interpolated
    input: 'a {@extend #{$b}}'
    sass: accept
    css: reject
  - name: extend-in-mixin
    input: '@mixin m {@extend .a}'
    sass: accept
    css: reject
  - name: extend-in-content-block
    input: '@include m {@extend .a}'
    sass: accept
    css: reject
  - name: extend-in-media-in-rule
    input: 'a {@media print {@extend .b}}'
    sass: accept
    css: reject
  - name: extend-in-if-in-rule
    input: 'a {@if $b {@extend .c}}'
    sass: accept
    css: reject
  - name: at-root-with-block
    input: 'a {@at-root {b {c: d}}}'
    sass: accept
    css: reject
  - name: at-root-with-selector
    input: 'a {@at-root b {c: d}}'
    sass: accept
    css: reject
  - name: at-root-with-parent-selector
    input: 'a {@at-root &-b {c: d}}'
    sass: accept
    css: reject
  - name: at-root-with-interpolated-selector
    input: 'a {@at-root #{&}-b {c: d}}'
    sass: accept
    css: reject
  - name: at-root-at-top-level
    input: '@at-root a {b: c}'
    sass: accept
    css: reject
  - name: at-root-without-media
    input: '@media print {@at-root (without: media) {a {b: c}}}'
    sass: accept
    css: reject
  - name: at-root-with-several-names
    input: 'a {@at-root (with: rule supports) {b: c}}'
    sass: accept
    css: reject
  - name: at-root-with-quoted-name
    input: 'a {@at-root (without: "all") {}}'
    sass: accept
    css: reject
  - name: at-root-query-without-spaces
    input: 'a {@at-root(with:rule){}}'
    sass: accept
    css: reject
  - name: at-root-query-from-variables
    input: 'a {@at-root ($kind: $names) {}}'
    sass: accept
    css: reject
  - name: at-root-query-from-interpolation
    input: 'a {@at-root (#{$query}) {}}'
    sass: accept
    css: reject
  - name: extend-at-top-level
    input: '@extend .a;'
    sass: reject
    css: reject
  - name: extend-in-top-level-media
    input: '@media print {@extend .a}'
    sass: reject
    css: reject
  - name: extend-in-top-level-if
    input: '@if $a {@extend .b}'
    sass: reject
    css: reject
  - name: extend-in-unknown-at-rule
    input: '@tide {@extend .a}'
    sass: reject
    css: reject
  - name: extend-with-unknown-flag
    input: 'a {@extend .b !important}'
    sass: reject
    css: reject
  - name: extend-with-space-inside-flag
    input: 'a {@extend .b ! optional}'
    sass: reject
    css: reject
  - name: extend-with-flag-twice
    input: 'a {@extend .b !optional !optional}'
    sass: reject
    css: reject
  - name: extend-with-selector-after-flag
    input: 'a {@extend .b !optional, .c}'
    sass: reject
    css: reject
  - name: extend-with-block
    input: 'a {@extend .b {}}'
    sass: reject
    css: reject
  - name: extend-with-stray-bracket
    input: 'a {@extend .b]}'
    sass: reject
    css: reject
  - name: extend-nothing
    input: 'a {@extend;}'
    sass: reject
    css: reject
  - name: extend-only-a-flag
    input: 'a {@extend !optional}'
    sass: reject
    css: reject
  - name: extend-invalid-selector
    input: 'a {@extend .1}'
    sass: reject
    css: reject
  - name: extend-unclosed-attribute
    input: 'a {@extend [b}'
    sass: reject
    css: reject
  - name: extend-keyframe-selector
    input: '@mixin m {@extend 50%} a {@include m}'
    sass: reject
    css: reject
  - name: extend-in-keyframe
    input: 'a {@keyframes k {@extend .b}}'
    sass: accept
    css: reject
  - name: extend-with-trailing-comma
    input: 'a {@extend .b, !optional}'
    sass: accept
    css: reject
  - name: at-root-alone
    input: 'a {@at-root;}'
    sass: reject
    css: reject
  - name: at-root-selector-without-block
    input: 'a {@at-root b;}'
    sass: reject
    css: reject
  - name: at-root-invalid-selector
    input: 'a {@at-root .1 {b: c}}'
    sass: reject
    css: reject
  - name: at-root-empty-query
    input: 'a {@at-root () {}}'
    sass: reject
    css: reject
  - name: at-root-query-without-value
    input: 'a {@at-root (with:) {}}'
    sass: reject
    css: reject
  - name: at-root-query-with-two-colons
    input: 'a {@at-root (with: a: b) {}}'
    sass: reject
    css: reject
  - name: at-root-unclosed-query
    input: 'a {@at-root (with: rule {}}'
    sass: reject
    css: reject
  - name: at-root-query-without-block
    input: 'a {@at-root (with: rule);}'
    sass: reject
    css: reject
  - name: at-root-query-then-selector
    input: 'a {@at-root (with: rule) b {}}'
    sass: reject
    css: reject
  - name: at-root-two-queries
    input: 'a {@at-root (with: a) (with: b) {}}'
    sass: reject
    css: reject
  - name: optional-below-an-open-bracket
    syntax: indented
    input: "=m\n  @extend :is(#{$a} // closed by $a\n  !optional"
    sass: accept
    css: reject
