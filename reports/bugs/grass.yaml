# Bugs of grass 0.13.4. README.md says what happens in each.
subject: stylesheet
cases:
  - name: error-in-a-multibyte-character
    input: "\\😀 [ \u00e9 \u00e9] {a: b}"
    sass: reject
    css: reject
  - name: empty-attribute-namespace
    input: '[|a] {b: c}'
    sass: accept
    css: accept
  - name: comment-before-attribute-name
    input: '[/**/a] {b: c}'
    sass: accept
    css: accept
  - name: escaped-space-as-selector
    input: '\  {b: c}'
    sass: accept
    css: accept
  - name: space-opens-import-supports
    input: '@import "a" supports( (b: c));'
    sass: accept
    css: accept
  - name: unclosed-parenthesis-in-unknown-rule
    input: '@a (;'
    sass: reject
    css: reject
  - name: import-without-semicolon
    input: '@import "a.css" @b;'
    sass: reject
    css: reject
  - name: indented-after-a-blank-line
    syntax: indented
    input: "\n a"
    sass: accept
    css: reject
