# A witness for each entry of spec/errata.md.
subject: stylesheet
cases:
  - name: name-value-feature
    input: '@media (min-width: 1px) {a {b: c}}'
    sass: accept
    css: accept
  - name: space-after-media-operator
    input: '@media (a) or (b) {c {d: e}}'
    sass: accept
    css: accept
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: no-space-after-media-operator
    input: '@media (a) or(b) {c {d: e}}'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: long-vendor-prefix
    input: 'a {b: -webkit-calc(^)}'
    sass: accept
    css: accept
  - name: nth-child-without-of
    input: ':nth-child(2n) {a: b}'
    sass: accept
    css: accept
  - name: media-query-list
    input: '@media print, tv {a {b: c}}'
    sass: accept
    css: accept
  - name: blank-custom-property-test
    input: '@supports (--a: ) {b {c: d}}'
    sass: accept
    css: accept
  - name: saturate-in-plain-css
    input: 'a {b: saturate(2) round(1.5) min(1, 2) max(1, 2) abs(1)}'
    sass: accept
    css: accept
  - name: nested-import-in-plain-css
    input: 'a {@import "b.css"}'
    sass: accept
    css: accept
  - name: escape-beyond-unicode
    input: 'a {b: c\110000}'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: of-touching-integer
    input: ':nth-child(2of.a) {b: c}'
    sass: accept
    css: accept
    erratum: of-needs-no-whitespace
  - name: operator-between-bare-names
    input: '@supports (a and b) {c {d: e}}'
    sass: reject
    css: reject
    erratum: bare-names-around-a-supports-operator
  - name: use-in-plain-css
    input: '@use "sass:math";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: forward-in-plain-css
    input: '@forward "sass:math";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: repeated-default
    input: '$a: 1 !default !default;'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: repeated-global
    input: '$a: 1 !global !global;'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: space-before-function-parameters
    input: '@function f ($a) {@return $a}'
    sass: accept
    css: reject
  - name: line-break-before-function-parameters
    syntax: indented
    input: |-
      @function f
      ($a)
        @return $a
    sass: accept
    css: reject
  - name: line-break-in-whitespace-comment
    syntax: indented
    input: |-
      $a: 1 /* b
      c */ 2
    sass: accept
    css: reject
  - name: argument-after-rest
    input: 'a {b: f($c..., 1)}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: doubled-combinator
    input: 'a > > b {c: d}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: prefixed-expression
    input: 'a {b: -ms-expression(^)}'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: empty-brackets
    input: 'a {b: []}'
    sass: accept
    css: accept
  - name: empty-pseudo-argument
    input: ':tide() {a: b}'
    sass: accept
    css: accept
  - name: touching-compound-selectors
    input: '[a]b {c: d}'
    sass: accept
    css: accept
  - name: empty-parentheses
    input: '$a: ();'
    sass: accept
    css: reject
  - name: empty-custom-property
    input: 'a {--b:;}'
    sass: accept
    css: accept
  - name: property-hack
    input: 'a {*b: c}'
    sass: accept
    css: accept
  - name: single-equals-argument
    input: 'a {b: alpha(opacity=1)}'
    sass: accept
    css: accept
  - name: condition-in-import-supports
    input: '@import "a" supports((b: c) or (d: e));'
    sass: accept
    css: accept
  - name: uppercase-reserved-function-name
    input: '@function URL() {@return 1}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: line-break-after-custom-property-test
    syntax: indented
    input: "@supports (--a: b\n)\n  c\n    d: e"
    sass: accept
    css: reject
    erratum: {sass: a-line-break-within-other-parentheses}
  - name: space-after-negated-interpolation
    input: '@media (not #{"(a)"} ) {b {c: d}}'
    sass: accept
    css: reject
    erratum: {sass: whitespace-after-negated-interpolation}
  - name: escape-in-colour-like-name
    input: 'a {b: #\61 aa}'
    sass: accept
    css: accept
    erratum: an-escape-in-a-name-that-looks-like-a-colour
  - name: crlf-continues-a-plain-string
    input: "[a=\"b\\\r\nc\"] {d: e}"
    sass: accept
    css: accept
    erratum: a-continued-string-in-a-file-with-crlf
  - name: escape-opens-import-url
    input: '@import \75rl(a.css);'
    sass: accept
    css: accept
    erratum: an-escape-that-opens-a-keyword
    editions: {sass-1.106: {sass: accept, css: accept}}
  - name: escape-opens-odd
    input: ':nth-child(\6f dd) {a: b}'
    sass: accept
    css: accept
    erratum: an-escape-that-opens-a-keyword
    editions: {sass-1.106: {sass: accept, css: accept}}
  - name: escaped-charset
    input: '@charse\74  a;'
    sass: reject
    css: reject
    erratum: an-escaped-charset-rule
  - name: escaped-hyphen-in-vendor-prefix
    input: 'a {b: -\2d calc(^)}'
    sass: reject
    css: reject
    erratum: an-escaped-hyphen-in-a-vendor-prefix
    editions: {sass-1.106: {sass: reject, css: reject}}
  - name: escape-as-an-exponent
    input: '@keyframes a {1\45 1% {b: c}}'
    sass: reject
    css: reject
    erratum: escapes-in-raw-text
    editions: {sass-1.106: {sass: reject, css: reject}}
  - name: comment-in-parenthesized-important
    input: '$a: (!/**/important);'
    sass: accept
    css: reject
    erratum: {sass: a-comment-after-an-exclamation-mark}
  - name: tests-touch-after-and
    input: 'a {b: if(c() var(--d) and e() f(): g)}'
    sass: reject
    css: reject
    erratum: an-operator-after-a-substitution
  - name: operator-in-untaken-branch
    input: 'a {b: if(else: c; d(): 1 + 1)}'
    sass: accept
    css: reject
    erratum: {css: errors-in-plain-css-that-is-never-evaluated}
  - name: selector-in-dropped-media
    input: '@media print {@media screen {1 {a: b}}}'
    sass: reject
    css: reject
    erratum: errors-in-plain-css-that-is-never-evaluated
  - name: comment-splits-indented-selector
    syntax: indented
    input: "a./**/b\n  c: d"
    sass: reject
    css: reject
    erratum: {sass: a-comment-inside-a-selector-in-the-indented-syntax}
  - name: line-break-in-document-url
    syntax: indented
    input: "@-moz-document url(\n\"a\")\n  b\n    c: d"
    sass: accept
    css: reject
    editions: {sass-2: {css: accept}}
    erratum: {sass: a-line-break-within-other-parentheses}
  - name: escaped-comma-ends-a-line
    syntax: indented
    input: ".a\\,\n  b: c"
    sass: accept
    css: reject
    erratum: {sass: an-escaped-comma-at-the-end-of-a-line}
  - name: percent-sign-ends-a-line
    syntax: indented
    input: "$a: b %\n@debug $a"
    sass: accept
    css: reject
    erratum: {sass: a-percent-sign-at-the-end-of-a-line}
  - name: comment-hides-a-closing-parenthesis
    input: ":a(b//)\n{c: d}"
    sass: reject
    css: reject
    erratum: {sass: a-silent-comment-in-a-pseudo-argument}
  - name: byte-order-mark-as-namespace
    input: "@use \"\ufeff\";"
    sass: accept
    css: reject
    erratum: {sass: a-byte-order-mark-in-a-module-name, css: module-rules-in-plain-css}
  - name: indented-below-charset
    syntax: indented
    input: "@charset \"a\"\n  b\n    c: d"
    sass: reject
    css: reject
    erratum: {sass: a-block-under-a-charset-rule}
  - name: url-after-a-digit
    input: 'a {b: element(1url([))}'
    sass: reject
    css: reject
    erratum: a-url-after-a-digit
  - name: escape-in-an-offset
    input: ':nth-child(n-\31) {a: b}'
    sass: reject
    css: reject
    erratum: an-escape-in-an-offset
    editions: {sass-1.106: {sass: reject, css: reject}}
  - name: escaped-sign-in-a-calculation
    input: 'a {b: min((\+))}'
    sass: accept
    css: accept
    erratum: {css: an-escape-in-a-calculation}
  - name: escape-ends-elseif
    input: '@if a {} @elsei\66  b {}'
    sass: accept
    css: reject
    erratum: {sass: an-escape-in-elseif}
  - name: escape-opens-important
    input: 'a {b: (!\important)}'
    sass: accept
    css: reject
    erratum: {sass: an-escape-that-opens-a-keyword}
    editions: {sass-1.106: {sass: accept}}
  - name: escape-in-a-repeated-parameter
    input: '@mixin a($b-c, $b\_c) {}'
    sass: reject
    css: reject
    erratum: {sass: an-escape-in-a-repeated-name}
    editions: {sass-1.106: {sass: reject}}
  - name: escaped-keyframes
    input: '@ke\yframes a {b {c: d}}'
    sass: reject
    css: reject
    editions: {sass-1.106: {erratum: names-that-are-compared-as-written}}
  - name: escaped-not-as-a-supports-function
    input: '@supports (a: b) or \not(c) {d {e: f}}'
    sass: reject
    css: reject
    editions: {sass-1.106: {erratum: names-that-are-compared-as-written}}
  - name: escaped-zero-as-a-namespace
    input: '@mixin a {b: \0.$c}'
    sass: accept
    css: reject
    editions: {sass-1.106: {erratum: {sass: an-escaped-zero-as-a-name}}}
  - name: url-opens-a-selector
    input: '@mixin a {:url(//#{b}) {c: d}}'
    sass: accept
    css: reject
    erratum: {sass: a-url-that-opens-a-selector}
  - name: import-begins-with-two-backslashes
    syntax: indented
    input: '@import \\/tide'
    sass: accept
    css: reject
    erratum: {sass: a-network-path-in-an-import}
