# Each outcome is that of Dart Sass 1.102.0, or of 2.1.0 for the edition.
subject: stylesheet
cases:
  - name: repeated-default
    input: '$a: 1 !default !default;'
    sass: {warning: duplicate-var-flags}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: repeated-global-around-default
    input: '$a: 1 !global !default !global;'
    sass: {warning: duplicate-var-flags}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: each-flag-once
    input: '$a: 1 !global !default;'
    sass: accept
    css: reject
  - name: repeated-default-in-a-namespace
    input: '@mixin m {a.$b: 1 !default !default}'
    sass: {warning: duplicate-var-flags}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: slash-list
    input: 'a {b: 1 2 / 3 4, 5}'
    sass: accept
    css: accept
  - name: slash-list-in-arguments
    input: '@mixin m($a: 1 / 2) {b: f(1 / 2, $c: 3 / 4) (d / e: f / g)}'
    sass: accept
    css: reject
  - name: slash-before-and
    input: '@mixin m {a: 1 / and 2}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: slash-before-percent
    input: 'a {b: 1 / %}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: slash-before-a-signed-number
    input: 'a {b: 1 / +2}'
    sass: accept
    css: accept
    editions:
      sass-2: {css: reject}
  - name: slash-before-a-range-keyword
    input: '@mixin m {@for $i from 1 / to 3 {}}'
    sass: reject
    css: reject
  - name: two-slashes
    input: 'a {b: 1 / / 2}'
    sass: accept
    css: accept
  - name: two-slashes-before-or
    input: '@mixin m {a: 1 / / or}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: plus-touching-the-right
    input: 'a {b: 1 +2}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: minus-touching-a-variable
    input: '@mixin m {a: 1 -$b}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: minus-touching-a-parenthesis
    input: '@mixin m {a: 1 -(2)}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: minus-touching-a-number
    input: 'a {b: 1 -2}'
    sass: accept
    css: accept
  - name: minus-touching-both
    input: '@mixin m {a: 1-$b}'
    sass: accept
    css: reject
  - name: minus-after-a-blank-and-a-comment
    input: '@mixin m {a: 1 /**/-$b}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: minus-after-a-comment-and-a-blank
    input: '@mixin m {a: 1/**/ -$b}'
    sass: accept
    css: reject
  - name: minus-before-a-comment
    input: '@mixin m {a: 1 -/**/$b}'
    sass: accept
    css: reject
  - name: plus-in-a-nested-selector
    input: 'a {b:c +d {e: f}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: positional-after-rest
    input: '@mixin m {a: f($b..., 1)}'
    sass: {warning: misplaced-rest}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: named-after-rest
    input: '@mixin m {@include a($b..., $c: 1)}'
    sass: {warning: misplaced-rest}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: two-rest-arguments
    input: '@mixin m {a: f($b: 1, $c..., $d...,)}'
    sass: accept
    css: reject
  - name: rest-parameter-repeats-a-name
    input: '@mixin m($a_b, $a-b...) {}'
    sass: accept
    css: reject
    editions:
      sass-1.106: {sass: reject}
  - name: use-configures-a-private-variable
    input: '@use "a" with ($_b: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
    editions:
      sass-2: {sass: reject}
  - name: forward-configures-a-private-variable
    input: '@forward "a" with ($-b: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
    editions:
      sass-2: {sass: reject}
  - name: private-variable-with-an-escape
    input: '@use "a" with ($\5f b: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
    editions:
      sass-2: {sass: reject}
  - name: prefixed-expression
    input: 'a {b: -c-expression(^)}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: prefixed-url
    input: 'a {b: -c-url(d^e)}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: prefixed-progid
    input: 'a {b: -c-progid:d(^)}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: prefixed-element
    input: 'a {b: -c-element(^)}'
    sass: accept
    css: accept
  - name: function-named-url-in-upper-case
    input: '@function URL() {@return 1}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: function-named-prefixed-element-in-upper-case
    input: '@function -a-ELEMENT() {@return 1}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: function-named-and-in-upper-case
    input: '@function AND() {@return 1}'
    sass: accept
    css: reject
  - name: elseif
    input: '@if a {} @elseif b {}'
    sass: {warning: elseif}
    css: reject
    editions:
      sass-2: {sass: {warning: none}}
  - name: elseif-before-else
    input: '@if a {} @elseif b {} @else {}'
    sass: {warning: elseif}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: elseif-in-a-function
    input: '@function f() {@if a {} @elseif b {}}'
    sass: {warning: elseif}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: moz-document-with-any-value
    input: '@-moz-document host(a) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: moz-document-with-slashes-in-a-domain
    input: '@-moz-document domain(//a) {}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: two-combinators
    input: 'a > + b {c: d}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: leading-combinator-when-nested
    input: 'a {> b {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: trailing-combinator-before-a-nested-rule
    input: 'a > {b {c: d}}'
    sass: accept
    css: reject
  - name: leading-combinator-in-has
    input: ':has(> a, + b) {c: d}'
    sass: accept
    css: accept
  - name: leading-combinator-in-is
    input: ':is(> a) {b: c}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: leading-combinator-later-in-is
    input: ':is(a, > b) {c: d}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: leading-combinator-in-is-in-has
    input: ':has(:is(> a)) {b: c}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: leading-combinator-in-has-in-is
    input: ':is(:has(> a)) {b: c}'
    sass: accept
    css: accept
  - name: leading-combinator-in-nth-child
    input: ':nth-child(1 of > a) {b: c}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: trailing-combinator-in-has
    input: ':has(a >) {b: c}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: escape-beyond-unicode
    input: 'a {b: \ffffff}'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: function-that-is-gone
    input: 'a {b: darken(red, 1%)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: function-that-stays
    input: 'a {b: mix(red, blue)}'
    sass: accept
    css: reject
  - name: first-statement-indented-after-a-blank-line
    syntax: indented
    input: "\n  a\n    b: c"
    sass: accept
    css: reject
    editions: {sass-1.106: {sass: reject}}
  - name: first-line-of-blanks
    syntax: indented
    input: "  \na\n  b: c"
    sass: reject
    css: reject
    editions: {sass-1.106: {sass: accept}}
