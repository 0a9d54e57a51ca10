# What plain CSS reads otherwise than SCSS does.
subject: stylesheet
cases:
  - name: function-is-not-called
    input: 'a {b: rgb(1, 2, 3, 4, 5)}'
    sass: accept
    css: accept
  - name: import-is-never-loaded
    input: '@import "nowhere";'
    sass: accept
    css: accept
  - name: not-is-a-word
    input: 'a {b: not}'
    sass: reject
    css: accept
  - name: and-is-a-word
    input: 'a {b: c and}'
    sass: reject
    css: accept
  - name: or-is-a-word
    input: 'a {b: c or}'
    sass: reject
    css: accept
  - name: not-is-a-function-name
    input: 'a {b: not(c=d)}'
    sass: reject
    css: accept
  - name: null-is-a-word
    input: 'a {b: null}'
    sass: accept
    css: accept
  - name: two-slashes-are-separators
    input: 'a {b: 1//2}'
    sass: reject
    css: accept
  - name: three-slashes-are-separators
    input: 'a {b: c///d}'
    sass: reject
    css: accept
  - name: slashes-in-call-are-separators
    input: 'a {b: f(1//2)}'
    sass: reject
    css: accept
  - name: else-is-an-unknown-rule
    input: '@else a;'
    sass: reject
    css: accept
  - name: slashes-need-a-last-operand
    input: 'a {b: 1//}'
    sass: reject
    css: reject
  - name: media-rule-still-uses-the-sass-grammar
    input: '@media (1 < a > 2) {b {c: d}}'
    sass: reject
    css: reject
  - name: media-type-cannot-follow-and
    input: '@media print and tv {a {b: c}}'
    sass: reject
    css: reject
  - name: value-is-still-an-expression
    input: 'a {b: c ^ d}'
    sass: reject
    css: reject
  - name: top-level-declaration-is-still-invalid
    input: 'a: b;'
    sass: reject
    css: reject
