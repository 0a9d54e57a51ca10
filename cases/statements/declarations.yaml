# Declarations, and how they are told from nested rules.
subject: stylesheet
cases:
  - name: space-before-colon
    input: 'a {b : c}'
    sass: accept
    css: accept
  - name: line-break-around-colon
    input: |-
      a {b
      :
      c}
    sass: accept
    css: accept
  - name: no-space-after-colon
    input: 'a {b:c}'
    sass: accept
    css: accept
  - name: no-space-before-number
    input: 'a {b:1px}'
    sass: accept
    css: accept
  - name: vendor-prefix
    input: 'a {-webkit-b: c}'
    sass: accept
    css: accept
  - name: escaped-name
    input: 'a {\62 c: d}'
    sass: accept
    css: accept
  - name: important
    input: 'a {b: c !important}'
    sass: accept
    css: accept
  - name: star-hack
    input: 'a {*zoom: 1}'
    sass: accept
    css: accept
  - name: underscore-hack
    input: 'a {_height: 1px}'
    sass: accept
    css: accept
  - name: dot-hack
    input: 'a {.zoom: 1}'
    sass: accept
    css: accept
  - name: hash-hack
    input: 'a {#zoom: 1}'
    sass: accept
    css: accept
  - name: colon-hack
    input: 'a {:zoom: 1}'
    sass: accept
    css: accept
  - name: hack-with-space
    input: 'a {* zoom: 1}'
    sass: accept
    css: accept
  - name: pseudo-class-makes-a-rule
    input: 'a {b:hover {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-class-touching-block
    input: 'a {b:hover{c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-element-makes-a-rule
    input: 'a {b::after {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-with-argument-makes-a-rule
    input: 'a {b:not(.c) {d: e}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-then-class-makes-a-rule
    input: 'a {b:hover.c {d: e}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-then-descendant-makes-a-rule
    input: 'a {b:hover c {d: e}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-then-combinator-makes-a-rule
    input: 'a {b:hover > c {d: e}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: pseudo-then-list-makes-a-rule
    input: 'a {b:hover, c:focus {d: e}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: space-then-pseudo-makes-a-rule
    input: 'a {b :hover {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: class-with-pseudo-makes-a-rule
    input: 'a {.b:hover {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: nth-child-makes-a-rule
    input: 'a {b:nth-child(2n + 1) {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: leading-pseudo-makes-a-rule
    input: 'a {:hover {b: c}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: leading-combinator-in-nested-rule
    input: 'a {> b {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: attribute-begins-nested-rule
    input: 'a {[b] {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: in-unknown-at-rule
    input: '@font-face {font-family: a}'
    sass: accept
    css: accept
  - name: in-media-inside-rule
    input: 'a {@media print {b: c}}'
    sass: accept
    css: accept
  - name: in-supports-inside-rule
    input: 'a {@supports (b: c) {d: e}}'
    sass: accept
    css: accept
  - name: in-media-inside-unknown-rule
    input: '@tide {@media print {b: c}}'
    sass: accept
    css: accept
  - name: interpolated-name
    input: 'a {#{$b}: c}'
    sass: accept
    css: reject
  - name: partly-interpolated-name
    input: 'a {b-#{$c}-d: e}'
    sass: accept
    css: reject
  - name: hack-with-interpolated-name
    input: 'a {*#{$b}: c}'
    sass: accept
    css: reject
  - name: interpolated-value-without-space
    input: 'a {b:#{$c}}'
    sass: accept
    css: reject
  - name: variable-without-space
    input: 'a {b:$c}'
    sass: accept
    css: reject
  - name: interpolated-pseudo-makes-a-rule
    input: 'a {b:#{c} {d: e}}'
    sass: accept
    css: reject
  - name: in-mixin
    input: '@mixin m {b: c}'
    sass: accept
    css: reject
  - name: in-content-block
    input: '@include m {b: c}'
    sass: accept
    css: reject
  - name: in-if-inside-rule
    input: 'a {@if $b {c: d}}'
    sass: accept
    css: reject
  - name: missing-value
    input: 'a {b:}'
    sass: reject
    css: reject
  - name: missing-value-before-semicolon
    input: 'a {b: ;}'
    sass: reject
    css: reject
  - name: missing-name
    input: 'a {: c}'
    sass: reject
    css: reject
  - name: missing-colon
    input: 'a {b c;}'
    sass: reject
    css: reject
  - name: equals-for-colon
    input: 'a {b = c}'
    sass: reject
    css: reject
  - name: two-colons
    input: 'a {b:: c}'
    sass: reject
    css: reject
  - name: colon-in-value
    input: 'a {b: c: d}'
    sass: reject
    css: reject
  - name: colon-in-value-without-spaces
    input: 'a {b:c:d;}'
    sass: reject
    css: reject
  - name: two-word-name
    input: 'a {b c: d}'
    sass: reject
    css: reject
  - name: quoted-name
    input: 'a {"b": c}'
    sass: reject
    css: reject
  - name: name-begins-with-digit
    input: 'a {3d: c}'
    sass: reject
    css: reject
  - name: dot-in-name
    input: 'a {b.c: d}'
    sass: reject
    css: reject
  - name: plus-hack
    input: 'a {+zoom: 1}'
    sass: reject
    css: reject
  - name: two-hack-characters
    input: 'a {**zoom: 1}'
    sass: reject
    css: reject
  - name: invalid-value-without-space
    input: 'a {b:c ^;}'
    sass: reject
    css: reject
  - name: invalid-as-value-and-as-selector
    input: 'a {b:c ^ {d: e}}'
    sass: reject
    css: reject
  - name: space-after-colon-rules-out-a-selector
    input: 'a {b: hover .c {d: e}}'
    sass: reject
    css: reject
  - name: default-flag-on-declaration
    input: 'a {b: c !default}'
    sass: reject
    css: reject
  - name: in-top-level-media
    input: '@media print {b: c}'
    sass: reject
    css: reject
  - name: in-top-level-supports
    input: '@supports (a: b) {c: d}'
    sass: reject
    css: reject
  - name: in-top-level-if
    input: '@if true {b: c}'
    sass: reject
    css: reject
  - name: in-top-level-each
    input: '@each $a in b {c: d}'
    sass: reject
    css: reject
  - name: in-top-level-at-root
    input: '@at-root {b: c}'
    sass: reject
    css: reject
  - name: semicolon-in-place-of-colon
    input: 'a {b; c}'
    sass: reject
    css: reject
  - name: missing-value-before-comment
    input: 'a {b: /* c */;}'
    sass: reject
    css: reject
  - name: two-values-with-semicolon
    input: 'a {b: c; d}'
    sass: reject
    css: reject
  - name: hack-without-name
    input: 'a {*: c}'
    sass: reject
    css: reject
  - name: hack-without-value
    input: 'a {*b: ;}'
    sass: reject
    css: reject
  - name: comment-splits-the-name
    input: 'a {b/**/c: d}'
    sass: reject
    css: reject
  - name: at-sign-in-value
    input: 'a {b: @c}'
    sass: reject
    css: reject
  - name: bracket-in-name
    input: 'a {b[c]: d}'
    sass: reject
    css: reject
  - name: important-before-colon
    input: 'a {b !important: c}'
    sass: reject
    css: reject
  - name: unclosed-call-in-value
    input: 'a {b: c(d; e: f}'
    sass: reject
    css: reject
  - name: after-rule-ends
    input: 'a {} b: c;'
    sass: reject
    css: reject
  - name: after-mixin-ends
    input: '@mixin m {} a: b;'
    sass: reject
    css: reject
  - name: after-unknown-rule-ends
    input: '@tide {} a: b;'
    sass: reject
    css: reject
  - name: in-top-level-while
    input: '@while $a {b: c}'
    sass: reject
    css: reject
  - name: in-top-level-for
    input: '@for $i from 1 to 2 {a: b}'
    sass: reject
    css: reject
  - name: in-top-level-else
    input: '@if $a {} @else {b: c}'
    sass: reject
    css: reject
  - name: in-top-level-document
    input: '@-moz-document url(a) {b: c}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
