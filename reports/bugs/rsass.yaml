# Bugs of rsass-cli 0.29.0. README.md says what happens in each.
subject: stylesheet
cases:
  - name: universal-selector-after-parent
    input: 'a {&* {b: c}}'
    sass: accept
    css: accept
  - name: space-opens-interpolation
    input: 'a {b: #{ c}}'
    sass: accept
    css: reject
  - name: form-feed
    input: "a {b: c}\f"
    sass: accept
    css: accept
  - name: leading-semicolon
    input: ';a {b: c}'
    sass: accept
    css: accept
  - name: space-closes-media-feature
    input: '@media (a ) {b {c: d}}'
    sass: accept
    css: accept
  - name: space-before-media-comma
    input: '@media a , b {c {d: e}}'
    sass: accept
    css: accept
  - name: any-attribute-namespace
    input: '[*|a] {b: c}'
    sass: accept
    css: accept
  - name: escaped-quote-in-attribute
    input: '[a="\""] {b: c}'
    sass: accept
    css: accept
  - name: comment-after-selector
    input: 'a/**/{b: c}'
    sass: accept
    css: accept
  - name: uppercase-important
    input: 'a {b: c !IMPORTANT}'
    sass: accept
    css: accept
  - name: space-in-empty-brackets
    input: 'a {b: [ ]}'
    sass: accept
    css: accept
  - name: emoji-in-a-class
    input: ".😀 {a: b}"
    sass: accept
    css: accept
