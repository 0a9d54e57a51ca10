# Inputs on which one note or one alternative of the spec alone decides the verdict.
subject: stylesheet
cases:
  - name: spaced-colon-commits-to-a-declaration
    input: 'a { b: #{c}% ^ {d: e} }'
    sass: reject
    css: reject
  - name: custom-property-is-never-a-selector
    input: 'a { --#{b}:{c: d} }'
    sass: reject
    css: reject
  - name: escape-continues-a-keyword
    input: '@for $i from\61 1 to 2 {}'
    sass: reject
    css: reject
  - name: sass-conditions-joined-by-or
    input: 'a { b: if(sass(c) or sass(d): e) }'
    sass: accept
    css: reject
  - name: negated-interpolation-in-if
    input: 'a { b: if(not #{c}: d) }'
    sass: accept
    css: reject
  - name: unit-starts-with-escape
    input: 'a { b: 1\61 .5 }'
    sass: accept
    css: accept
  - name: unit-holds-escape
    input: 'a { b: 1a\62 .5 }'
    sass: accept
    css: accept
  - name: unit-holds-hyphen
    input: 'a { b: 1a-b.5 }'
    sass: accept
    css: accept
  - name: line-comment-inside-at-rule-value
    input: "@a b // c;\n d;"
    sass: accept
    css: reject
  - name: escape-in-url-of-pseudo-argument
    input: 'a:b(url(\61[)) {c: d}'
    sass: accept
    css: accept
  - name: slashes-in-url-of-pseudo-argument
    input: 'a:b(url(//c)) {d: e}'
    sass: accept
    css: accept
  - name: interpolated-selector-left-open
    input: '@mixin a { b(#{c} {d: e} }'
    sass: accept
    css: reject
  - name: slash-in-interpolated-selector
    input: '@mixin a { #{b}/c {d: e} }'
    sass: accept
    css: reject
  - name: escape-in-single-quoted-url
    input: '@use ''sass:m\61th'';'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: at-root-parenthesis-starts-a-query
    input: '@mixin m { @at-root (#{a}) b {c: d} }'
    sass: reject
    css: reject
  - name: line-break-before-css-function-name
    syntax: indented
    input: "@function\n  --a()\n  result: b"
    sass: accept
    css: accept
  - name: spaced-plus-is-a-combinator
    syntax: indented
    input: "a\n  + b($c)"
    sass: reject
    css: reject
  - name: lone-comment-opener-takes-the-next-line
    syntax: indented
    input: "/*\n@a */ c"
    sass: reject
    css: reject
  - name: comments-do-not-nest
    syntax: indented
    input: '/* a /* b */ c */'
    sass: reject
    css: reject
  - name: for-start-spans-lines
    syntax: indented
    input: "@for $i from 1\n  + 2 to 3\n  a\n    b: c"
    sass: accept
    css: reject
  - name: for-start-is-the-range-keyword
    input: '@for $i from to to 1 {}'
    sass: reject
    css: reject
  - name: slashes-open-a-custom-property-value
    input: "a { --b: // (\n c }"
    sass: reject
    css: reject
  - name: semicolon-right-after-custom-property-colon
    syntax: indented
    input: "a\n  --b:;"
    sass: reject
    css: reject
  - name: modulo-takes-the-range-keyword
    input: '@for $i from 1 % to 2 {}'
    sass: reject
    css: reject
  - name: boolean-before-parenthesis-is-a-call
    input: 'a { b: true(c: d) }'
    sass: reject
    css: reject
  - name: hyphen-joins-the-name-url
    input: 'a { b: -url(//c) }'
    sass: reject
    css: accept
  - name: signed-integer-before-rest-dots
    input: 'a { b: c(-1...) }'
    sass: reject
    css: reject
  - name: not-before-interpolation-negates
    input: 'a { b: if(not#{c}(d) and e(): f) }'
    sass: reject
    css: reject
  - name: line-break-inside-sass-condition
    syntax: indented
    input: "a\n  b: if(sass(c\n    d): e)"
    sass: reject
    css: reject
  - name: uppercase-substitution
    input: 'a { b: if(c() VAR(--d) e(): f) }'
    sass: accept
    css: accept
  - name: spaced-custom-substitution
    input: 'a { b: if(c() --d (e f): g) }'
    sass: reject
    css: reject
  - name: import-url-ends-at-its-parenthesis
    input: "@import url(a//b)\n);"
    sass: reject
    css: reject
  - name: uppercase-import-url-call
    input: '@import URL("a");'
    sass: accept
    css: accept
  - name: unclosed-url-is-no-bare-import
    syntax: indented
    input: '@import url(a'
    sass: reject
    css: reject
  - name: blank-after-css-extension
    input: '@mixin a { @import "b.css " }'
    sass: reject
    css: reject
  - name: spaced-import-function
    input: '@import "a" b (c; d);'
    sass: reject
    css: reject
  - name: and-is-no-import-function
    input: '@import "a" and(^);'
    sass: reject
    css: reject
  - name: blank-after-function-in-import-supports
    input: '@import "a" supports(b(c) );'
    sass: reject
    css: reject
  - name: spaced-calculation-name
    input: 'a { b: calc (1 + 2) }'
    sass: accept
    css: reject
  - name: slashes-hide-no-bracket-in-custom-property
    input: "a { --b: (// )\n) }"
    sass: reject
    css: reject
  - name: raw-url-ends-at-its-parenthesis
    input: "@a url(//b)\n);"
    sass: reject
    css: reject
  - name: selector-ends-in-comma-and-line-break
    syntax: indented
    input: "a,\n"
    sass: accept
    css: reject
  - name: crossed-brackets-in-interpolated-selector
    input: '@mixin a { #{b}([c) {d: e} }'
    sass: reject
    css: reject
  - name: hash-and-brace-always-interpolate
    input: '@mixin a { #{b}#{ c: d } }'
    sass: reject
    css: reject
  - name: selector-url-ends-at-its-parenthesis
    input: "@mixin a { #{b} url(//c)\n) {d: e} }"
    sass: reject
    css: reject
  - name: keyframe-selectors-over-two-lines
    syntax: indented
    input: "@keyframes a\n  from,\n  to\n    b: c"
    sass: accept
    css: accept
  - name: broken-comment-after-prelude
    input: '$a: 1; /* #{ */ b {c: d}'
    sass: reject
    css: reject
  - name: broken-comment-between-rules
    input: 'a {b: c} /* #{ */ d {e: f}'
    sass: reject
    css: reject
  - name: charset-in-function
    input: '@function a() { @charset "b"; @return 1 }'
    sass: reject
    css: reject
  - name: operator-touching-interpolated-condition
    input: '@supports #{"(a: b)"}and (c: d) {}'
    sass: reject
    css: reject
  - name: custom-property-test-is-raw
    input: '@supports (--a: URL(//b)) {}'
    sass: reject
    css: reject
  - name: line-break-before-custom-property-test-value
    syntax: indented
    input: "@supports (--a:\n  b)\n  c\n    d: e"
    sass: reject
    css: reject
  - name: empty-line-comment-ends-at-its-line
    input: "//\n}"
    sass: reject
    css: reject
  - name: line-comment-runs-to-its-end
    input: "// a {\n}"
    sass: reject
    css: reject
  - name: for-start-is-a-list
    input: '@mixin a { @for $i from 1, 2 3 to 4 {} }'
    sass: accept
    css: reject
  - name: division-in-at-rule-value
    input: '@a b/c;'
    sass: accept
    css: accept
  - name: backslash-is-an-escape-in-scss
    input: '\[a] {b: c}'
    sass: reject
    css: reject
  - name: uppercase-else-takes-no-condition
    syntax: indented
    input: "@if a\n@ELSE b"
    sass: reject
    css: reject
  - name: range-keyword-ends-the-start
    input: '@for $i from 1 to, to 2 {}'
    sass: reject
    css: reject
  - name: hash-name-keeps-its-hyphen
    syntax: indented
    input: "a\n  b: #abc-\n  c: d"
    sass: accept
    css: reject
  - name: line-comment-after-a-rule-runs-to-its-end
    input: "a {} // b {\n}"
    sass: reject
    css: reject
  - name: byte-order-mark-is-no-selector
    input: "\ufeff{a: b}"
    sass: reject
    css: reject
  - name: backslash-makes-a-variable-a-selector
    syntax: indented
    input: '\a.$b: 1'
    sass: reject
    css: reject
  - name: backslash-makes-a-declaration-a-selector
    syntax: indented
    input: "a\n  \\b: 1 + 2"
    sass: reject
    css: reject
  - name: interpolation-continues-a-known-at-keyword
    input: '@each#{$a} b;'
    sass: accept
    css: reject
  - name: interpolation-after-else-is-no-control-rule
    input: '@mixin m { @return#{1}; }'
    sass: accept
    css: reject
  - name: two-slashes-are-no-unary-operators
    input: 'a { b: //c; }'
    sass: reject
    css: reject
  - name: unquoted-import-skips-a-comment
    syntax: indented
    input: "@mixin m\n  @import /**/ \"a.css\""
    sass: accept
    css: reject
  - name: vendor-prefix-starts-with-no-digit
    input: 'a { b: -1-calc(^) }'
    sass: reject
    css: reject
  - name: interpolation-starts-a-function-name-in-if
    input: 'a { b: if(#{c}d: e) }'
    sass: reject
    css: reject
  - name: if-needs-an-operator-between-plain-tests
    input: 'a { b: if(var(--c) d() e(): f) }'
    sass: reject
    css: reject
  - name: substitution-after-substitution-in-if
    input: 'a { b: if(c() var(--d) var(--e) f(): g) }'
    sass: accept
    css: accept
  - name: escaped-url-is-no-raw-url
    input: '@a \url(//);'
    sass: reject
    css: reject
    editions: {sass-1.106: {sass: accept, css: accept}}
  - name: unclosed-selector-group-spans-lines
    syntax: indented
    input: "@mixin m\n  #{a}(\n    b"
    sass: accept
    css: reject
  - name: escaped-zero-in-a-module-url
    input: '@use "\0";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: empty-fallback-hides-a-url-from-min
    input: 'a { b: min((var(url(c),))) }'
    sass: accept
    css: accept
  - name: important-as-import-url
    input: '@import url(! important);'
    sass: accept
    css: accept
  - name: special-function-as-import-url
    input: '@import url(element(a));'
    sass: accept
    css: accept
  - name: url-as-import-url
    input: '@import url(url(a));'
    sass: accept
    css: accept
  - name: empty-url-is-no-math
    input: 'a { b: min(c + url()) }'
    sass: accept
    css: reject
  - name: slashes-open-a-later-line-of-a-custom-value
    input: "a { --b:\n//c }"
    sass: accept
    css: accept
  - name: comment-before-indented-else
    syntax: indented
    input: "@if a\n/**/@else"
    sass: reject
    css: reject
  - name: bracket-in-the-user-of-a-url
    input: '@import "//[@";'
    sass: reject
    css: accept
  - name: escape-opens-a-vendor-prefix
    input: 'a { b: -\77 -calc(^) }'
    sass: accept
    css: accept
  - name: interpolated-if-takes-no-else
    input: '@if#{1} {} @else {}'
    sass: reject
    css: reject
  - name: comment-is-no-indented-value
    syntax: indented
    input: "a\n  b://c"
    sass: reject
    css: reject
  - name: escape-continues-a-vendor-prefix
    input: 'a { b: -w\77 -calc(^) }'
    sass: accept
    css: accept
  - name: hash-name-ends-in-a-hyphen-before-a-keyword
    input: '@for $i from #abc- to 2 {}'
    sass: accept
    css: reject
  - name: operator-touches-interpolation-in-if
    input: 'a { b: if(#{c}or #{d}: e) }'
    sass: reject
    css: reject
  - name: error-is-at-the-bad-pseudo-argument
    input: ':nth-child(x) {a: b}'
    sass: {error: {line: 1, column: 12}}
    css: {error: {line: 1, column: 12}}
