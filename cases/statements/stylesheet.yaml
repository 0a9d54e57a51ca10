# Statements, blocks and what separates them.
subject: stylesheet
cases:
  - name: empty
    input: ''
    sass: accept
    css: accept
  - name: only-whitespace
    input: " \t\n"
    sass: accept
    css: accept
  - name: only-semicolons
    input: ';;'
    sass: accept
    css: accept
  - name: byte-order-mark
    input: "\uFEFFa {b: c}"
    sass: accept
    css: accept
  - name: empty-block
    input: 'a {}'
    sass: accept
    css: accept
  - name: block-of-semicolons
    input: 'a {;;}'
    sass: accept
    css: accept
  - name: no-final-semicolon
    input: 'a {b: c}'
    sass: accept
    css: accept
  - name: final-semicolon
    input: 'a {b: c;}'
    sass: accept
    css: accept
  - name: doubled-semicolon
    input: 'a {b: c;; d: e}'
    sass: accept
    css: accept
  - name: semicolon-after-block
    input: 'a {b: c}; d {e: f}'
    sass: accept
    css: accept
  - name: no-whitespace
    input: 'a{b:c;d:e}f{g:h}'
    sass: accept
    css: accept
  - name: crlf-line-breaks
    input: "a {\r\n  b: c;\r\n}\r\n"
    sass: accept
    css: accept
  - name: carriage-return-line-breaks
    input: "a {\rb: c;\r}"
    sass: accept
    css: accept
  - name: form-feed-is-whitespace
    input: "a\f{\fb:\fc\f}"
    sass: accept
    css: accept
  - name: at-rule-ends-at-end-of-file
    input: '@layer base'
    sass: accept
    css: accept
  - name: at-rule-ends-at-closing-brace
    input: 'a {@layer base}'
    sass: accept
    css: accept
  - name: declaration-after-nested-rule
    input: 'a {b {c: d} e: f}'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: charset
    input: '@charset "utf-8"; a {b: c}'
    sass: accept
    css: accept
  - name: charset-without-space
    input: '@charset''utf-8'';'
    sass: accept
    css: accept
  - name: charset-after-a-rule
    input: 'a {b: c} @charset "utf-8";'
    sass: accept
    css: accept
  - name: charset-needs-no-semicolon
    input: '@charset "utf-8" a {b: c}'
    sass: accept
    css: accept
  - name: nested-charset-is-an-unknown-rule
    input: 'a {@charset utf-8}'
    sass: accept
    css: accept
  - name: uppercase-charset-is-an-unknown-rule
    input: '@CHARSET utf-8;'
    sass: accept
    css: accept
  - name: charset-without-string
    input: '@charset utf-8;'
    sass: reject
    css: reject
  - name: charset-without-argument
    input: '@charset;'
    sass: reject
    css: reject
  - name: name-that-begins-with-charset
    input: '@charsets "utf-8";'
    sass: reject
    css: reject
  - name: charset-with-unclosed-string
    input: '@charset "utf-8;'
    sass: reject
    css: reject
  - name: unclosed-block
    input: 'a {b: c'
    sass: reject
    css: reject
  - name: unclosed-empty-block
    input: 'a {'
    sass: reject
    css: reject
  - name: unclosed-inner-block
    input: 'a {b {c: d}'
    sass: reject
    css: reject
  - name: stray-closing-brace
    input: '}'
    sass: reject
    css: reject
  - name: extra-closing-brace
    input: 'a {b: c}}'
    sass: reject
    css: reject
  - name: block-without-selector
    input: '{b: c}'
    sass: reject
    css: reject
  - name: nested-block-without-selector
    input: 'a {{b: c}}'
    sass: reject
    css: reject
  - name: second-block
    input: 'a {b: c} {d: e}'
    sass: reject
    css: reject
  - name: selector-without-block
    input: 'a'
    sass: reject
    css: reject
  - name: selector-then-semicolon
    input: 'a;'
    sass: reject
    css: reject
  - name: nested-selector-without-block
    input: 'a {b}'
    sass: reject
    css: reject
  - name: missing-semicolon
    input: |-
      a {b: c
      d: e}
    sass: reject
    css: reject
  - name: comma-between-declarations
    input: 'a {b: c, d: e}'
    sass: reject
    css: reject
  - name: top-level-declaration
    input: 'color: teal;'
    sass: reject
    css: reject
  - name: top-level-custom-property
    input: '--accent: teal;'
    sass: reject
    css: reject
  - name: top-level-expression
    input: '1 + 2;'
    sass: reject
    css: reject
  - name: html-comment-marks
    input: '<!-- a {b: c} -->'
    sass: reject
    css: reject
  - name: indented-block
    input: |
      a
        b: c
    sass: reject
    css: reject
  - name: include-shorthand
    input: '+reset;'
    sass: reject
    css: reject
  - name: mixin-shorthand
    input: '=reset {b: c}'
    sass: reject
    css: reject
  - name: vertical-tab-is-not-whitespace
    input: "a {b:\x0b1}"
    sass: reject
    css: reject
  - name: at-sign-alone
    input: '@;'
    sass: reject
    css: reject
  - name: space-after-at-sign
    input: '@ media print {}'
    sass: reject
    css: reject
  - name: at-rule-name-begins-with-digit
    input: '@3d;'
    sass: reject
    css: reject
  - name: comma-between-rules
    input: 'a {}, b {}'
    sass: reject
    css: reject
  - name: text-after-last-rule
    input: 'a {} b'
    sass: reject
    css: reject
  - name: block-in-parentheses
    input: 'a (b: c) {}'
    sass: reject
    css: reject
  - name: charset-with-variable
    input: '@charset $a;'
    sass: reject
    css: reject
  - name: charset-with-two-strings
    input: '@charset "a" "b";'
    sass: reject
    css: reject
  - name: backslash-at-end-of-file
    input: 'a {b: c\'
    sass: reject
    css: reject
  - name: exclamation-mark-as-statement
    input: '!important;'
    sass: reject
    css: reject
  - name: charset-without-semicolon-before-at-rule
    input: '@charset "utf-8" @layer a;'
    sass: reject
    css: reject
  - name: charset-with-space-before-semicolon
    input: '@charset "utf-8" ;'
    sass: reject
    css: reject
  - name: space-before-byte-order-mark
    input: " \uFEFF@layer a;"
    sass: reject
    css: reject
