# Valid input that parsers refuse. parsers.md says which.
subject: stylesheet
cases:
  - name: percentage-in-keyframes
    input: '@keyframes k {50% {a: b}}'
    sass: accept
    css: accept
  - name: trailing-comma-in-a-selector
    input: 'a, {b: c}'
    sass: accept
    css: accept
  - name: quotes-in-interpolation-in-a-comment
    input: '/* #{"*/"} */'
    sass: accept
    css: reject
  - name: interpolation-mark-in-a-css-import
    input: '@import "a#{";'
    sass: accept
    css: reject
  - name: slashes-in-a-custom-property
    input: 'a {--b: //c }'
    sass: accept
    css: accept
  - name: escaped-parenthesis-in-element
    input: 'a {b: element(c\))}'
    sass: accept
    css: accept
  - name: progid-filter
    input: 'a {b: progid:c(^)}'
    sass: accept
    css: accept
  - name: brace-in-an-interpolated-string
    input: 'a {b: "#{"}"}"}'
    sass: accept
    css: reject
  - name: interpolated-rule-name
    input: '@#{"layer"} base;'
    sass: accept
    css: reject
  - name: bracketed-list-with-commas
    input: 'a {b: [c, d]}'
    sass: accept
    css: accept
  - name: empty-custom-property
    input: 'a {--b:;}'
    sass: accept
    css: accept
  - name: unary-slash
    input: 'a {b: /c}'
    sass: accept
    css: accept
  - name: important-after-a-space
    input: 'a {b: c ! important}'
    sass: accept
    css: accept
  - name: leading-semicolon
    input: ';a {b: c}'
    sass: accept
    css: accept
  - name: leading-combinator
    input: 'a {> b {c: d}}'
    sass: accept
    css: accept
  - name: return-without-a-semicolon
    input: '@function f() {@return 1}'
    sass: accept
    css: reject
  - name: trailing-comma-in-a-list
    input: '$a: 1, 2,;'
    sass: accept
    css: reject
  - name: escape-opens-a-property
    input: 'a {\62 c: d}'
    sass: accept
    css: accept
  - name: slash-in-an-unknown-rule
    input: '@a b/c;'
    sass: accept
    css: accept
  - name: empty-attribute-namespace
    input: '[|a] {b: c}'
    sass: accept
    css: accept
  - name: any-namespace
    input: '*|a {b: c}'
    sass: accept
    css: accept
  - name: content-with-arguments
    input: '@mixin m {@content(1)} @include m using ($a) {b {c: $a}}'
    sass: accept
    css: reject
  - name: unicode-range-with-wildcards
    input: '@font-face {unicode-range: U+4??}'
    sass: accept
    css: accept
  - name: placeholder-with-interpolation
    input: '%#{a} {b: c}'
    sass: accept
    css: reject
  - name: import-with-supports
    input: '@import "a.css" supports(b: c);'
    sass: accept
    css: accept
  - name: parent-with-a-numeric-suffix
    input: 'a {&-1 {b: c}}'
    sass: accept
    css: reject
  - name: uppercase-important
    input: 'a {b: c !IMPORTANT}'
    sass: accept
    css: accept
  - name: flags-in-any-order
    input: '$a: 1 !global !default;'
    sass: accept
    css: reject
  - name: optional-extend-of-a-list
    input: 'a {@extend b, c !optional}'
    sass: accept
    css: reject
  - name: url-with-interpolation-and-slashes
    input: 'a {b: url(//#{c}/d)}'
    sass: accept
    css: reject
