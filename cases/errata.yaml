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
      sass-2: {sass: accept, css: accept}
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
