# Indentation, and what ends a statement.
subject: stylesheet
syntax: indented
cases:
  - name: rule-with-declaration
    input: |-
      a
        b: c
    sass: accept
    css: reject
  - name: final-line-break
    input: |
      a
        b: c
    sass: accept
    css: reject
  - name: empty
    input: ''
    sass: accept
    css: accept
  - name: only-blank-lines
    input: "\n\n"
    sass: accept
    css: accept
  - name: leading-blank-line
    input: "\na\n  b: c"
    sass: accept
    css: reject
  - name: byte-order-mark
    input: "\uFEFFa\n  b: c"
    sass: accept
    css: reject
  - name: one-space
    input: |-
      a
       b: c
    sass: accept
    css: reject
  - name: tabs
    input: "a\n\tb\n\t\tc: d"
    sass: accept
    css: reject
  - name: widths-differ-between-blocks
    input: |-
      a
        b: c
      d
            e: f
    sass: accept
    css: reject
  - name: dedent-by-one-level
    input: |-
      a
        b
          c: d
        e: f
    sass: accept
    css: reject
  - name: dedent-by-two-levels
    input: |-
      a
        b
          c: d
      e
        f: g
    sass: accept
    css: reject
  - name: blank-lines-in-block
    input: |-
      a

        b: c


        d: e
    sass: accept
    css: reject
  - name: blank-line-with-other-indentation
    input: "a\n  b: c\n     \n \n  d: e"
    sass: accept
    css: reject
  - name: blank-line-with-tabs
    input: "a\n  b: c\n\t\n  d: e"
    sass: accept
    css: reject
  - name: trailing-spaces
    input: "a  \n  b: c  \n"
    sass: accept
    css: reject
  - name: indentation-at-end-of-file
    input: "a\n  b: c\n      "
    sass: accept
    css: reject
  - name: crlf
    input: "a\r\n  b: c\r\n  d: e\r\n"
    sass: accept
    css: reject
  - name: carriage-returns
    input: "a\r  b: c\r  d: e"
    sass: accept
    css: reject
  - name: form-feeds
    input: "a\f  b: c"
    sass: accept
    css: reject
  - name: rule-without-children
    input: |-
      a
      b
        c: d
    sass: accept
    css: reject
  - name: trailing-semicolon
    input: |-
      a
        b: c;
        d: e;
    sass: accept
    css: reject
  - name: semicolon-after-variable
    input: |-
      $a: 1;
      $b: 2
    sass: accept
    css: reject
  - name: comment-after-semicolon
    input: |-
      a
        b: c; // d
    sass: accept
    css: reject
  - name: charset
    input: |-
      @charset "utf-8"
      a
        b: c
    sass: accept
    css: reject
  - name: indented-first-line
    input: "  a\n    b: c"
    sass: reject
    css: reject
  - name: tab-on-first-line
    input: "\ta"
    sass: reject
    css: reject
  - name: dedent-to-no-level
    input: |-
      a
          b: c
        d: e
    sass: reject
    css: reject
  - name: dedent-between-levels
    input: |-
      a
        b
            c: d
          e: f
    sass: reject
    css: reject
  - name: tabs-and-spaces-on-one-line
    input: "a\n \tb: c"
    sass: reject
    css: reject
  - name: tabs-after-spaces
    input: "a\n  b: c\nd\n\te: f"
    sass: reject
    css: reject
  - name: spaces-after-tabs
    input: "a\n\tb: c\nd\n  e: f"
    sass: reject
    css: reject
  - name: spaces-nested-in-tabs
    input: "a\n\tb\n\t  c: d"
    sass: reject
    css: reject
  - name: indented-beneath-variable
    input: |-
      $a: 1
        b: c
    sass: reject
    css: reject
  - name: indented-beneath-debug
    input: |-
      @debug 1
        a: b
    sass: reject
    css: reject
  - name: indented-beneath-import
    input: |-
      @import "a.css"
        b: c
    sass: reject
    css: reject
  - name: indented-beneath-use
    input: |-
      @use "a"
        b: c
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: indented-beneath-extend
    input: |-
      a
        @extend b
          c: d
    sass: reject
    css: reject
  - name: indented-beneath-content
    input: |-
      =m
        @content
          a: b
    sass: reject
    css: reject
  - name: indented-beneath-return
    input: |-
      @function f()
        @return 1
          $a: 2
    sass: reject
    css: reject
  - name: indented-beneath-custom-property
    input: |-
      a
        --b: c
          d: e
    sass: reject
    css: reject
  - name: indented-after-semicolon
    input: |-
      a
        b: c;
          d: e
    sass: reject
    css: reject
  - name: two-statements-on-a-line
    input: |-
      a
        b: c; d: e
    sass: reject
    css: reject
  - name: two-variables-on-a-line
    input: '$a: 1; $b: 2'
    sass: reject
    css: reject
  - name: two-semicolons
    input: |-
      a
        b: c;;
    sass: reject
    css: reject
  - name: semicolon-alone
    input: |-
      a
        ;
    sass: reject
    css: reject
  - name: semicolon-after-selector
    input: |-
      a;
        b: c
    sass: reject
    css: reject
  - name: semicolon-after-charset
    input: '@charset "utf-8";'
    sass: reject
    css: accept
  - name: braces
    input: 'a {b: c}'
    sass: reject
    css: accept
  - name: braces-across-lines
    input: |-
      a {
        b: c
      }
    sass: reject
    css: accept
  - name: closing-brace
    input: |-
      a
        b: c
      }
    sass: reject
    css: reject
  - name: top-level-declaration
    input: 'a: b'
    sass: reject
    css: reject
  - name: deeper-line-after-dedent-to-no-level
    input: |-
      a
         b: c
       d
         e: f
    sass: reject
    css: reject
  - name: tabs-then-spaces-on-one-line
    input: "a\n\t b: c"
    sass: reject
    css: reject
  - name: fewer-tabs-to-no-level
    input: "a\n\t\tb: c\n\td: e"
    sass: reject
    css: reject
  - name: indented-beneath-warn
    input: |-
      @warn 1
        a
    sass: reject
    css: reject
  - name: indented-beneath-error
    input: |-
      @error 1
        a
    sass: reject
    css: reject
  - name: indented-beneath-forward
    input: |-
      @forward "a"
        b
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: indented-beneath-namespaced-variable
    input: |-
      lib.$a: 1
        b
    sass: reject
    css: reject
  - name: indented-after-blank-line
    input: |-
      $a: 1

        b: c
    sass: reject
    css: reject
  - name: text-after-semicolon
    input: '$a: 1; b'
    sass: reject
    css: reject
  - name: brace-after-value
    input: |-
      a
        b: c }
    sass: reject
    css: reject
  - name: brace-after-selector
    input: |-
      a {
        b: c
    sass: reject
    css: reject
