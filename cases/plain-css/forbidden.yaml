# What "Parsing Text as CSS" refuses, each beside its nearest valid neighbour.
subject: stylesheet
cases:
  - name: at-root
    input: '@at-root a {b: c}'
    sass: accept
    css: reject
  - name: debug
    input: '@debug a;'
    sass: accept
    css: reject
  - name: each
    input: '@each $a in b {}'
    sass: accept
    css: reject
  - name: error
    input: '@error a;'
    sass: accept
    css: reject
  - name: extend
    input: 'a {@extend b}'
    sass: accept
    css: reject
  - name: for
    input: '@for $i from 1 to 2 {}'
    sass: accept
    css: reject
  - name: function
    input: '@function f() {}'
    sass: accept
    css: reject
  - name: if
    input: '@if a {}'
    sass: accept
    css: reject
  - name: include
    input: '@include m;'
    sass: accept
    css: reject
  - name: mixin
    input: '@mixin m {}'
    sass: accept
    css: reject
  - name: warn
    input: '@warn a;'
    sass: accept
    css: reject
  - name: while
    input: '@while false {}'
    sass: accept
    css: reject
  - name: escaped-sass-at-rule
    input: '@\69nclude m;'
    sass: accept
    css: reject
  - name: sass-at-rule-inside-media
    input: '@media print {@include m}'
    sass: accept
    css: reject
  - name: uppercase-sass-at-rule
    input: '@INCLUDE m;'
    sass: accept
    css: accept
  - name: at-rule-that-begins-like-sass
    input: '@includes m;'
    sass: accept
    css: accept
  - name: custom-function
    input: '@function --f() {result: 1}'
    sass: accept
    css: accept
  - name: import-with-one-argument
    input: '@import "a.css";'
    sass: accept
    css: accept
  - name: import-with-two-arguments
    input: '@import "a.css", "b.css";'
    sass: accept
    css: reject
  - name: import-with-media-list
    input: '@import "a.css" print, tv;'
    sass: accept
    css: accept
  - name: import-with-interpolated-url
    input: '@import url(a#{b});'
    sass: accept
    css: reject
  - name: import-with-interpolated-media
    input: '@import "a.css" #{print};'
    sass: accept
    css: reject
  - name: import-with-interpolated-supports
    input: '@import "a.css" supports(a: #{b});'
    sass: accept
    css: reject
  - name: import-with-two-url-arguments
    input: '@import url("a", "b");'
    sass: accept
    css: reject
  - name: import-with-plain-url
    input: '@import url(a#b);'
    sass: accept
    css: accept
  - name: nested-declaration
    input: 'a {b: {c: d}}'
    sass: accept
    css: reject
  - name: nested-declaration-with-value
    input: 'a {b: c {d: e}}'
    sass: accept
    css: reject
  - name: custom-property-with-braces
    input: 'a {--b: {c: d}}'
    sass: accept
    css: accept
  - name: nested-style-rule
    input: 'a {b {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-selector-in-selector
    input: 'a {&:hover {b: c}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-selector-late-in-compound
    input: 'a {.b& {c: d}}'
    sass: reject
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-selector-with-suffix
    input: 'a {&-b {c: d}}'
    sass: accept
    css: reject
  - name: parent-selector-in-value
    input: 'a {b: &}'
    sass: accept
    css: reject
  - name: ampersand-in-string
    input: 'a {b: "&"}'
    sass: accept
    css: accept
  - name: trailing-combinator
    input: 'a > {b {c: d}}'
    sass: accept
    css: reject
  - name: nested-leading-combinator
    input: 'a {+ b {c: d}}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject, erratum: {css: nesting-after-a-plus-sign}}}
  - name: placeholder
    input: '%a {b: c}'
    sass: accept
    css: reject
  - name: percent-in-attribute
    input: '[a="%b"] {c: d}'
    sass: accept
    css: accept
  - name: colour-function
    input: 'a {b: lighten(teal, 10%)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: list-function
    input: 'a {b: nth(c d, 1)}'
    sass: accept
    css: reject
  - name: map-function
    input: 'a {b: map-get(c, d)}'
    sass: accept
    css: reject
  - name: math-function
    input: 'a {b: percentage(0.5)}'
    sass: accept
    css: reject
  - name: string-function
    input: 'a {b: unquote("c")}'
    sass: accept
    css: reject
  - name: selector-function
    input: 'a {b: selector-nest(c, d)}'
    sass: accept
    css: reject
  - name: meta-function
    input: 'a {b: type-of(c)}'
    sass: accept
    css: reject
  - name: built-in-inside-another-call
    input: 'a {b: f(ceil(1.5))}'
    sass: accept
    css: reject
  - name: built-in-through-escape
    input: 'a {b: \6e th(c d, 1)}'
    sass: accept
    css: reject
  - name: legacy-if
    input: 'a {b: if(c, d, e)}'
    sass: accept
    css: reject
  - name: namespaced-function
    input: 'a {b: math.div(1, 2)}'
    sass: accept
    css: reject
  - name: built-in-name-in-uppercase
    input: 'a {b: LIGHTEN(teal, 10%)}'
    sass: accept
    css: accept
  - name: built-in-name-with-underscore
    input: 'a {b: map_get(c, d)}'
    sass: accept
    css: accept
  - name: built-in-name-without-call
    input: 'a {b: lighten}'
    sass: accept
    css: accept
  - name: rgb-and-rgba
    input: 'a {b: rgb(0 0 0 / 50%) rgba(0, 0, 0, 0.5)}'
    sass: accept
    css: accept
  - name: hsl-and-hsla
    input: 'a {b: hsl(0 0% 0%) hsla(0, 0%, 0%, 0.5)}'
    sass: accept
    css: accept
  - name: filter-functions
    input: 'a {b: grayscale(1) invert(1) opacity(1) alpha(opacity=1)}'
    sass: accept
    css: accept
  - name: newer-colour-functions
    input: 'a {b: hwb(0 0% 0%) lab(0 0 0) lch(0 0 0) oklab(0 0 0) oklch(0 0 0) color(srgb 0 0 0)}'
    sass: accept
    css: accept
  - name: unknown-function
    input: 'a {b: swell(1, 2)}'
    sass: accept
    css: accept
  - name: keyword-argument
    input: 'a {b: f($c: 1)}'
    sass: accept
    css: reject
  - name: rest-argument
    input: 'a {b: f(c...)}'
    sass: accept
    css: reject
  - name: trailing-comma-in-call
    input: 'a {b: f(c,)}'
    sass: accept
    css: reject
  - name: interpolation-in-at-rule-value
    input: '@tide #{a};'
    sass: accept
    css: reject
  - name: interpolation-in-at-rule-name
    input: '@#{tide};'
    sass: accept
    css: reject
  - name: interpolation-in-media-query
    input: '@media (a: #{b}) {}'
    sass: accept
    css: reject
  - name: interpolation-in-declaration-name
    input: 'a {#{b}: c}'
    sass: accept
    css: reject
  - name: interpolation-in-declaration-value
    input: 'a {b: #{c}}'
    sass: accept
    css: reject
  - name: interpolation-in-string
    input: 'a {b: "#{c}"}'
    sass: accept
    css: reject
  - name: interpolation-in-selector
    input: '#{a} {b: c}'
    sass: accept
    css: reject
  - name: interpolation-in-attribute-string
    input: '[a="#{b}"] {c: d}'
    sass: accept
    css: reject
  - name: escaped-interpolation-in-string
    input: 'a {b: "\#{c}"}'
    sass: accept
    css: accept
  - name: addition
    input: 'a {b: 1 + 2}'
    sass: accept
    css: reject
  - name: subtraction
    input: 'a {b: 3 - 2}'
    sass: accept
    css: reject
  - name: multiplication
    input: 'a {b: 2px * 2}'
    sass: accept
    css: reject
  - name: modulo
    input: 'a {b: 3 % 2}'
    sass: accept
    css: reject
  - name: equality
    input: 'a {b: c == d}'
    sass: accept
    css: reject
  - name: comparison
    input: 'a {b: 1 <= 2}'
    sass: accept
    css: reject
  - name: unary-minus
    input: 'a {b: - c}'
    sass: accept
    css: reject
  - name: unary-plus
    input: 'a {b: +c}'
    sass: accept
    css: reject
  - name: operator-in-unknown-function
    input: 'a {b: f(1 + 2)}'
    sass: accept
    css: reject
  - name: operator-in-media-feature
    input: '@media (width: 1px + 2px) {a {b: c}}'
    sass: accept
    css: reject
  - name: signed-numbers
    input: 'a {b: +1px -2px}'
    sass: accept
    css: accept
  - name: plus-sign-after-a-value
    input: 'a {b: 1px +2px}'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: slash
    input: 'a {b: 1px / 2px}'
    sass: accept
    css: accept
  - name: operators-in-calculation
    input: 'a {b: calc(1px + 2% * 3)}'
    sass: accept
    css: accept
  - name: range-in-media-feature
    input: '@media (1px < width) {a {b: c}}'
    sass: accept
    css: accept
  - name: parentheses
    input: 'a {b: (c)}'
    sass: accept
    css: reject
  - name: parentheses-in-unknown-function
    input: 'a {b: scale((2))}'
    sass: accept
    css: reject
  - name: parentheses-in-calculation
    input: 'a {b: calc((1px + 2%) / 2)}'
    sass: accept
    css: accept
  - name: square-brackets
    input: 'a {b: [c d]}'
    sass: accept
    css: accept
  - name: map
    input: 'a {b: (c: d)}'
    sass: accept
    css: reject
  - name: empty-list
    input: 'a {b: ()}'
    sass: accept
    css: reject
  - name: variable-declaration
    input: '$a: b;'
    sass: accept
    css: reject
  - name: variable-declaration-in-rule
    input: 'a {$b: c}'
    sass: accept
    css: reject
  - name: variable-use
    input: 'a {b: $c}'
    sass: accept
    css: reject
  - name: variable-in-media-feature
    input: '@media (width: $a) {}'
    sass: accept
    css: reject
  - name: namespaced-variable-declaration
    input: 'lib.$a: b;'
    sass: accept
    css: reject
  - name: dollar-in-custom-property
    input: 'a {--b: $c}'
    sass: accept
    css: accept
  - name: dollar-in-unknown-at-rule
    input: '@tide $a;'
    sass: accept
    css: accept
  - name: silent-comment
    input: |-
      // a
      b {c: d}
    sass: accept
    css: reject
  - name: silent-comment-in-block
    input: |-
      a {// b
      }
    sass: accept
    css: reject
  - name: loud-comment
    input: '/* a */ b {c: d}'
    sass: accept
    css: accept
  - name: sass-condition
    input: 'a {b: if(sass(c): d)}'
    sass: accept
    css: reject
  - name: css-condition
    input: 'a {b: if(media(print): c; else: d)}'
    sass: accept
    css: accept
