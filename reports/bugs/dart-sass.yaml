# Bugs of Dart Sass 1.102.0. README.md says what happens in each.
subject: stylesheet
cases:
  - name: silent-comment-in-plain-css
    input: "a {b:c//\n}"
    sass: accept
    css: reject
  - name: if-without-branches
    input: 'a {b: IF()}'
    sass: reject
    css: reject
  - name: interpolated-substitution
    input: 'a {b: if(c() --#{d}(): e)}'
    sass: accept
    css: reject
  - name: invalid-value-in-if
    input: '$a: if(b(): ());'
    sass: accept
    css: reject
  - name: suffix-on-a-lone-combinator
    input: '> {&a {b: c}}'
    sass: accept
    css: reject
  - name: extend-by-a-lone-combinator
    input: 'a b {c: d} > {@extend b}'
    sass: accept
    css: reject
  - name: extend-within-two-pseudos
    input: 'b {@extend a} :is(:matches(a)) {c: d}'
    sass: accept
    css: reject
  - name: network-path-with-no-host
    syntax: indented
    input: '@import \\'
    sass: accept
    css: reject
  - name: error-near-a-carriage-return
    input: "aaaaaaaaaaaaaa{@function\r"
    sass: reject
    css: reject
  - name: error-past-an-indented-selector
    syntax: indented
    input: ":a(\n  b: c"
    sass: reject
    css: reject
  - name: error-past-a-query
    input: '@media("("){}'
    sass: accept
    css: accept
  - name: comment-after-a-failed-query
    syntax: indented
    input: "@media (\"\")\n/*"
    sass: accept
    css: reject
  - name: bogus-combinator-in-rewritten-selector
    syntax: indented
    input: "a\\-, >,a\n  b: c"
    sass: accept
    css: reject
  - name: percent-sign-ends-a-line
    syntax: indented
    input: "$a: b %\n@debug $a"
    sass: accept
    css: reject
  - name: escaped-comma-ends-a-line
    syntax: indented
    input: ".a\\,\n  b: c"
    sass: accept
    css: reject
  - name: line-break-after-custom-property-test
    syntax: indented
    input: "@supports (--a: b\n)\n  c\n    d: e"
    sass: accept
    css: reject
  - name: comment-joins-a-selector
    syntax: indented
    input: "a./**/b\n  c: d"
    sass: reject
    css: reject
  - name: crlf-continues-a-plain-string
    input: "[a=\"b\\\r\nc\"] {d: e}"
    sass: accept
    css: accept
  - name: escape-in-colour-like-name
    input: 'a {b: #\61 aa}'
    sass: accept
    css: accept
  - name: space-after-negated-interpolation
    input: '@media (not #{"(a)"} ) {b {c: d}}'
    sass: accept
    css: reject
  - name: tests-touch-after-and
    input: 'a {b: if(c() var(--d) and e() f(): g)}'
    sass: reject
    css: reject
  - name: escape-opens-odd
    input: ':nth-child(\6f dd) {a: b}'
    sass: accept
    css: accept
  - name: percent-escape-in-a-module-url
    input: '@use "%aa";'
    sass: accept
    css: reject
  - name: extend-into-slotted
    input: 'a ::b, ::slotted(a) {@extend a}'
    sass: accept
    css: reject
  - name: extend-past-a-bogus-pseudo-argument
    input: 'a > b {@extend c} :host(+) c {d: e}'
    sass: accept
    css: reject
  - name: round-to-a-tiny-step
    input: 'a {b: round(down, -1e300in, -0.00000000005pc)}'
    sass: accept
    css: accept
