# `@mixin`, `@include` and `@content`.
subject: stylesheet
cases:
  - name: without-parameters
    input: '@mixin m {a: b}'
    sass: accept
    css: reject
  - name: empty-parameters
    input: '@mixin m() {}'
    sass: accept
    css: reject
  - name: space-before-parameters
    input: '@mixin m ($a) {}'
    sass: accept
    css: reject
  - name: parameters
    input: '@mixin m($a, $b) {}'
    sass: accept
    css: reject
  - name: default-values
    input: '@mixin m($a: 1, $b: $a 2) {}'
    sass: accept
    css: reject
  - name: required-after-optional
    input: '@mixin m($a: 1, $b) {}'
    sass: accept
    css: reject
  - name: parameters-with-trailing-comma
    input: '@mixin m($a,) {}'
    sass: accept
    css: reject
  - name: rest-parameter
    input: '@mixin m($a...) {}'
    sass: accept
    css: reject
  - name: rest-after-others
    input: '@mixin m($a, $b: 1, $c ...) {}'
    sass: accept
    css: reject
  - name: rest-with-trailing-comma
    input: '@mixin m($a...,) {}'
    sass: accept
    css: reject
  - name: rest-may-repeat-a-name
    input: '@mixin m($a, $a...) {}'
    sass: accept
    css: reject
    editions:
      sass-1.106: {sass: reject}
  - name: parameters-differ-in-case
    input: '@mixin m($a, $A) {}'
    sass: accept
    css: reject
  - name: comments-among-parameters
    input: |-
      @mixin m(/* a */ $b /* c */ : // d
      1) {}
    sass: accept
    css: reject
  - name: private-name
    input: '@mixin -m {} @mixin _n {}'
    sass: accept
    css: reject
  - name: name-of-two-underscores
    input: '@mixin __m {}'
    sass: accept
    css: reject
  - name: in-style-rule
    input: 'a {@mixin m {}}'
    sass: accept
    css: reject
  - name: in-media
    input: '@media print {@mixin m {}}'
    sass: accept
    css: reject
  - name: include
    input: '@include m;'
    sass: accept
    css: reject
  - name: include-with-empty-arguments
    input: '@include m();'
    sass: accept
    css: reject
  - name: include-with-space-before-arguments
    input: '@include m (1);'
    sass: accept
    css: reject
  - name: include-with-every-kind-of-argument
    input: '@include m(1, $a: 2, $b..., $c...);'
    sass: accept
    css: reject
  - name: include-with-trailing-comma
    input: '@include m(1,);'
    sass: accept
    css: reject
  - name: include-namespaced
    input: '@include lib.m(1);'
    sass: accept
    css: reject
  - name: include-private
    input: '@include _m;'
    sass: accept
    css: reject
  - name: include-with-block
    input: '@include m {a {b: c}}'
    sass: accept
    css: reject
  - name: include-with-arguments-and-block
    input: '@include m(1){}'
    sass: accept
    css: reject
  - name: include-using
    input: '@include m using ($a, $b: 1) {}'
    sass: accept
    css: reject
  - name: include-using-nothing
    input: '@include m() using () {}'
    sass: accept
    css: reject
  - name: include-using-without-spaces
    input: '@include m()using($a...){}'
    sass: accept
    css: reject
  - name: include-with-uppercase-using
    input: '@include m USING ($a) {}'
    sass: accept
    css: reject
  - name: include-named-using
    input: '@include using;'
    sass: accept
    css: reject
  - name: content
    input: '@mixin m {@content}'
    sass: accept
    css: reject
  - name: content-with-arguments
    input: '@mixin m {@content(1, $a: 2);}'
    sass: accept
    css: reject
  - name: content-with-space-before-arguments
    input: '@mixin m {@content (1)}'
    sass: accept
    css: reject
  - name: content-deep-in-mixin
    input: '@mixin m {a {@media print {@if $b {@content}}}}'
    sass: accept
    css: reject
  - name: content-in-content-block-in-mixin
    input: '@mixin m {@include n {@content}}'
    sass: accept
    css: reject
  - name: without-name
    input: '@mixin {}'
    sass: reject
    css: reject
  - name: without-block
    input: '@mixin m;'
    sass: reject
    css: reject
  - name: name-begins-with-digit
    input: '@mixin 3d {}'
    sass: reject
    css: reject
  - name: name-begins-with-two-hyphens
    input: '@mixin --m {}'
    sass: reject
    css: reject
  - name: interpolated-name
    input: '@mixin m#{1} {}'
    sass: reject
    css: reject
  - name: namespaced-name
    input: '@mixin lib.m {}'
    sass: reject
    css: reject
  - name: two-names
    input: '@mixin m n {}'
    sass: reject
    css: reject
  - name: parameter-without-dollar
    input: '@mixin m(a) {}'
    sass: reject
    css: reject
  - name: parameters-without-comma
    input: '@mixin m($a $b) {}'
    sass: reject
    css: reject
  - name: parameters-without-parentheses
    input: '@mixin m $a {}'
    sass: reject
    css: reject
  - name: comma-alone-in-parameters
    input: '@mixin m(,) {}'
    sass: reject
    css: reject
  - name: doubled-comma-in-parameters
    input: '@mixin m($a,, $b) {}'
    sass: reject
    css: reject
  - name: unclosed-parameters
    input: '@mixin m($a {}'
    sass: reject
    css: reject
  - name: default-is-missing
    input: '@mixin m($a:) {}'
    sass: reject
    css: reject
  - name: default-with-equals
    input: '@mixin m($a = 1) {}'
    sass: reject
    css: reject
  - name: default-with-single-equals-operator
    input: '@mixin m($a: b=c) {}'
    sass: reject
    css: reject
  - name: default-with-flag
    input: '@mixin m($a: 1 !default) {}'
    sass: reject
    css: reject
  - name: duplicate-parameter
    input: '@mixin m($a, $a) {}'
    sass: reject
    css: reject
  - name: duplicate-parameter-through-underscore
    input: '@mixin m($a-b, $a_b: 1) {}'
    sass: reject
    css: reject
  - name: parameter-after-rest
    input: '@mixin m($a..., $b) {}'
    sass: reject
    css: reject
  - name: two-rest-parameters
    input: '@mixin m($a..., $b...) {}'
    sass: reject
    css: reject
  - name: rest-with-default
    input: '@mixin m($a...: 1) {}'
    sass: reject
    css: reject
  - name: default-then-rest
    input: '@mixin m($a: 1...) {}'
    sass: reject
    css: reject
  - name: rest-with-two-dots
    input: '@mixin m($a..) {}'
    sass: reject
    css: reject
  - name: in-mixin
    input: '@mixin m {@mixin n {}}'
    sass: reject
    css: reject
  - name: deep-in-mixin
    input: '@mixin m {a {@mixin n {}}}'
    sass: reject
    css: reject
  - name: in-content-block
    input: '@include m {@mixin n {}}'
    sass: reject
    css: reject
  - name: in-if
    input: '@if $a {@mixin m {}}'
    sass: reject
    css: reject
  - name: in-else
    input: '@if $a {} @else {@mixin m {}}'
    sass: reject
    css: reject
  - name: in-each
    input: '@each $a in b {@mixin m {}}'
    sass: reject
    css: reject
  - name: in-for
    input: '@for $i from 1 to 2 {@mixin m {}}'
    sass: reject
    css: reject
  - name: deep-in-while
    input: '@while $a {b {@mixin m {}}}'
    sass: reject
    css: reject
  - name: include-without-name
    input: '@include;'
    sass: reject
    css: reject
  - name: include-with-quoted-name
    input: '@include "m";'
    sass: reject
    css: reject
  - name: include-with-variable-name
    input: '@include $m;'
    sass: reject
    css: reject
  - name: include-with-interpolated-name
    input: '@include #{m};'
    sass: reject
    css: reject
  - name: include-two-mixins
    input: '@include m, n;'
    sass: reject
    css: reject
  - name: include-without-parentheses
    input: '@include m 1;'
    sass: reject
    css: reject
  - name: include-with-two-argument-lists
    input: '@include m(1)(2);'
    sass: reject
    css: reject
  - name: include-with-single-equals
    input: '@include m(a=b);'
    sass: reject
    css: reject
  - name: include-with-duplicate-keyword
    input: '@include m($a: 1, $a: 2);'
    sass: reject
    css: reject
  - name: include-with-positional-after-keyword
    input: '@include m($a: 1, 2);'
    sass: reject
    css: reject
  - name: include-with-important
    input: '@include m() !important;'
    sass: reject
    css: reject
  - name: include-without-semicolon
    input: |-
      a {@include m
      b: c}
    sass: reject
    css: reject
  - name: include-namespaced-private
    input: '@include lib._m;'
    sass: reject
    css: reject
  - name: include-with-two-namespaces
    input: '@include a.b.m;'
    sass: reject
    css: reject
  - name: include-with-space-after-namespace
    input: '@include lib. m;'
    sass: reject
    css: reject
  - name: include-with-space-before-namespace-dot
    input: '@include lib .m;'
    sass: reject
    css: reject
  - name: using-without-parameters
    input: '@include m using {}'
    sass: reject
    css: reject
  - name: using-without-block
    input: '@include m using ($a);'
    sass: reject
    css: reject
  - name: using-with-argument
    input: '@include m using (1) {}'
    sass: reject
    css: reject
  - name: using-with-duplicate-parameter
    input: '@include m using ($a, $a) {}'
    sass: reject
    css: reject
  - name: using-before-arguments
    input: '@include m using ($a) (1) {}'
    sass: reject
    css: reject
  - name: content-at-top-level
    input: '@content;'
    sass: reject
    css: reject
  - name: content-in-style-rule
    input: 'a {@content}'
    sass: reject
    css: reject
  - name: content-in-content-block
    input: '@include m {@content}'
    sass: reject
    css: reject
  - name: content-after-mixin-ends
    input: '@mixin m {} a {@content}'
    sass: reject
    css: reject
  - name: content-with-block
    input: '@mixin m {@content {}}'
    sass: reject
    css: reject
  - name: content-without-parentheses
    input: '@mixin m {@content 1}'
    sass: reject
    css: reject
  - name: content-with-single-equals
    input: '@mixin m {@content(a=b)}'
    sass: reject
    css: reject
  - name: quoted-name
    input: '@mixin "m" {}'
    sass: reject
    css: reject
  - name: variable-as-name
    input: '@mixin $m {}'
    sass: reject
    css: reject
  - name: two-parameter-lists
    input: '@mixin m($a)($b) {}'
    sass: reject
    css: reject
  - name: namespaced-parameter
    input: '@mixin m(lib.$a) {}'
    sass: reject
    css: reject
  - name: leading-comma-in-parameters
    input: '@mixin m(, $a) {}'
    sass: reject
    css: reject
  - name: rest-without-name
    input: '@mixin m(...) {}'
    sass: reject
    css: reject
  - name: rest-with-two-trailing-commas
    input: '@mixin m($a...,,) {}'
    sass: reject
    css: reject
  - name: duplicate-parameter-through-escape
    input: '@mixin m($a, $\61) {}'
    sass: reject
    css: reject
  - name: using-on-definition
    input: '@mixin m using ($a) {}'
    sass: reject
    css: reject
  - name: include-with-unclosed-arguments
    input: '@include m(1;'
    sass: reject
    css: reject
  - name: include-with-comma-alone
    input: '@include m(,);'
    sass: reject
    css: reject
  - name: include-with-three-rest-arguments
    input: '@include m($a..., $b..., $c...);'
    sass: reject
    css: reject
  - name: include-with-keyword-single-equals
    input: '@include m($a: b=c);'
    sass: reject
    css: reject
  - name: include-with-namespace-alone
    input: '@include lib.;'
    sass: reject
    css: reject
  - name: using-twice
    input: '@include m using ($a) using ($b) {}'
    sass: reject
    css: reject
  - name: using-without-parentheses
    input: '@include m using $a {}'
    sass: reject
    css: reject
  - name: content-with-name
    input: '@mixin m {@content a}'
    sass: reject
    css: reject
  - name: content-with-duplicate-keyword
    input: '@mixin m {@content($a: 1, $a: 2)}'
    sass: reject
    css: reject
  - name: content-with-using
    input: '@mixin m {@content using ($a)}'
    sass: reject
    css: reject
  - name: content-in-top-level-if
    input: '@if $a {@content}'
    sass: reject
    css: reject
