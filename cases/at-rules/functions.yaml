# `@function` and `@return`, in Sass and in CSS.
subject: stylesheet
cases:
  - name: returns
    input: '@function f() {@return 1}'
    sass: accept
    css: reject
  - name: empty-body
    input: '@function f() {}'
    sass: accept
    css: reject
  - name: parameters
    input: '@function f($a, $b: 1, $c...) {@return $a}'
    sass: accept
    css: reject
  - name: returns-a-list
    input: '@function f() {@return 1, 2;}'
    sass: accept
    css: reject
  - name: return-touching-parenthesis
    input: '@function f(){@return(1)}'
    sass: accept
    css: reject
  - name: variables-inside
    input: '@function f() {$a: 1; lib.$b: 2; @return $a}'
    sass: accept
    css: reject
  - name: comments-inside
    input: |-
      @function f() {/* a */ // b
      }
    sass: accept
    css: reject
  - name: if-inside
    input: '@function f() {@if $a {@return 1} @else if $b {@return 2} @else {@return 3}}'
    sass: accept
    css: reject
  - name: each-inside
    input: '@function f() {@each $a in b {@return $a}}'
    sass: accept
    css: reject
  - name: for-inside
    input: '@function f() {@for $i from 1 to 2 {@return $i}}'
    sass: accept
    css: reject
  - name: while-inside
    input: '@function f() {@while $a {@return 1}}'
    sass: accept
    css: reject
  - name: messages-inside
    input: '@function f() {@debug 1; @warn 2; @error 3}'
    sass: accept
    css: reject
  - name: in-style-rule
    input: 'a {@function f() {@return 1}}'
    sass: accept
    css: reject
  - name: private-name
    input: '@function -f() {} @function _g() {}'
    sass: accept
    css: reject
  - name: named-calc
    input: '@function calc() {}'
    sass: accept
    css: reject
  - name: named-uppercase-and
    input: '@function AND() {}'
    sass: accept
    css: reject
  - name: name-begins-with-reserved-name
    input: '@function urls() {}'
    sass: accept
    css: reject
  - name: named-prefixed-type
    input: '@function -x-type() {}'
    sass: accept
    css: reject
  - name: css-function
    input: '@function --half(--n) {result: calc(var(--n) / 2)}'
    sass: accept
    css: accept
  - name: css-function-with-types
    input: '@function --f(--n <length>: 1px) returns <length> {result: 1px}'
    sass: accept
    css: accept
  - name: css-result-is-not-sassscript
    input: '@function --f() {result: $a ^ {b}}'
    sass: accept
    css: accept
  - name: css-uppercase-result
    input: '@FUNCTION --f() {RESULT: ^}'
    sass: accept
    css: accept
  - name: css-empty-result
    input: '@function --f() {result:;}'
    sass: accept
    css: accept
  - name: css-result-inside-media
    input: '@function --f() {@media print {result: ^}}'
    sass: accept
    css: accept
  - name: css-result-with-interpolation
    input: '@function --f() {result: #{1 + 1}}'
    sass: accept
    css: reject
  - name: css-other-declaration-is-sassscript
    input: '@function --f() {value: ^}'
    sass: reject
    css: reject
  - name: css-interpolated-result-is-sassscript
    input: '@function --f() {#{result}: ^}'
    sass: reject
    css: reject
  - name: result-elsewhere-is-sassscript
    input: '@tide --f() {result: ^}'
    sass: reject
    css: reject
  - name: css-result-with-unbalanced-bracket
    input: '@function --f() {result: (}'
    sass: reject
    css: reject
  - name: css-function-with-return
    input: '@function --f() {@return 1}'
    sass: reject
    css: reject
  - name: without-name
    input: '@function () {}'
    sass: reject
    css: reject
  - name: without-parameters
    input: '@function f {}'
    sass: reject
    css: reject
  - name: without-block
    input: '@function f();'
    sass: reject
    css: reject
  - name: interpolated-name
    input: '@function f#{1}() {}'
    sass: reject
    css: reject
  - name: namespaced-name
    input: '@function lib.f() {}'
    sass: reject
    css: reject
  - name: duplicate-parameter
    input: '@function f($a, $a) {}'
    sass: reject
    css: reject
  - name: named-and
    input: '@function and() {}'
    sass: reject
    css: reject
  - name: named-or
    input: '@function or() {}'
    sass: reject
    css: reject
  - name: named-not
    input: '@function not() {}'
    sass: reject
    css: reject
  - name: named-url
    input: '@function url() {}'
    sass: reject
    css: reject
  - name: named-expression
    input: '@function expression() {}'
    sass: reject
    css: reject
  - name: named-element
    input: '@function element() {}'
    sass: reject
    css: reject
  - name: named-prefixed-element
    input: '@function -moz-element() {}'
    sass: reject
    css: reject
  - name: named-type
    input: '@function type() {}'
    sass: reject
    css: reject
  - name: named-uppercase-type
    input: '@function TYPE() {}'
    sass: reject
    css: reject
  - name: named-url-through-escape
    input: '@function \75rl() {}'
    sass: reject
    css: reject
  - name: in-function
    input: '@function f() {@function g() {}}'
    sass: reject
    css: reject
  - name: in-mixin
    input: '@mixin m {@function f() {}}'
    sass: reject
    css: reject
  - name: in-content-block
    input: '@include m {@function f() {}}'
    sass: reject
    css: reject
  - name: in-if
    input: '@if $a {@function f() {}}'
    sass: reject
    css: reject
  - name: deep-in-each
    input: '@each $a in b {c {@function f() {}}}'
    sass: reject
    css: reject
  - name: declaration-inside
    input: '@function f() {a: b}'
    sass: reject
    css: reject
  - name: style-rule-inside
    input: '@function f() {a {b: c}}'
    sass: reject
    css: reject
  - name: declaration-inside-if
    input: '@function f() {@if $a {b: c}}'
    sass: reject
    css: reject
  - name: declaration-inside-each
    input: '@function f() {@each $a in b {c: d}}'
    sass: reject
    css: reject
  - name: declaration-inside-for
    input: '@function f() {@for $i from 1 to 2 {a: b}}'
    sass: reject
    css: reject
  - name: declaration-inside-while
    input: '@function f() {@while $a {b: c}}'
    sass: reject
    css: reject
  - name: bare-expression-inside
    input: '@function f() {1 + 1}'
    sass: reject
    css: reject
  - name: include-inside
    input: '@function f() {@include m}'
    sass: reject
    css: reject
  - name: mixin-inside
    input: '@function f() {@mixin m {}}'
    sass: reject
    css: reject
  - name: content-inside
    input: '@function f() {@content}'
    sass: reject
    css: reject
  - name: media-inside
    input: '@function f() {@media print {}}'
    sass: reject
    css: reject
  - name: import-inside
    input: '@function f() {@import "a.css"}'
    sass: reject
    css: reject
  - name: extend-inside
    input: '@function f() {@extend a}'
    sass: reject
    css: reject
  - name: unknown-at-rule-inside
    input: '@function f() {@tide}'
    sass: reject
    css: reject
  - name: stray-else-inside
    input: '@function f() {@else {}}'
    sass: reject
    css: reject
  - name: uppercase-return
    input: '@function f() {@RETURN 1}'
    sass: reject
    css: reject
  - name: return-without-value
    input: '@function f() {@return}'
    sass: reject
    css: reject
  - name: return-with-block
    input: '@function f() {@return 1 {}}'
    sass: reject
    css: reject
  - name: return-at-top-level
    input: '@return 1;'
    sass: reject
    css: reject
  - name: return-in-mixin
    input: '@mixin m {@return 1}'
    sass: reject
    css: reject
  - name: return-in-top-level-if
    input: '@if $a {@return 1}'
    sass: reject
    css: reject
  - name: space-inside-reserved-prefix
    input: '@function -x- element() {}'
    sass: reject
    css: reject
  - name: css-result-touching-a-comment-is-sassscript
    input: '@function --f() {result/**/: ^}'
    sass: reject
    css: reject
    editions: {sass-1.106: {erratum: a-property-hack-in-a-css-function, instead: {sass: crash, css: crash}}}
  - name: css-result-touching-a-comment-is-a-property
    input: '@function --f() {result/**/: a}'
    sass: accept
    css: accept
    editions: {sass-1.106: {erratum: a-property-hack-in-a-css-function, instead: {sass: crash, css: crash}}}
