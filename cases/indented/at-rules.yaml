# At-rules in the indented syntax.
subject: stylesheet
syntax: indented
cases:
  - name: if-else
    input: |-
      @if $a
        b
          c: d
      @else if $e
        $f: 1
      @else
        $f: 2
    sass: accept
    css: reject
  - name: else-after-blank-line
    input: |-
      @if $a
        $b: 1

      @else
        $b: 2
    sass: accept
    css: reject
  - name: else-belongs-to-the-outer-if
    input: |-
      @if $a
        @if $b
          $c: 1
      @else
        $c: 2
    sass: accept
    css: reject
  - name: else-belongs-to-the-inner-if
    input: |-
      @if $a
        @if $b
          $c: 1
        @else
          $c: 2
    sass: accept
    css: reject
  - name: empty-branches
    input: |-
      @if $a
      @else
    sass: accept
    css: reject
  - name: each
    input: |-
      @each $a, $b in $c
        $d: 1
    sass: accept
    css: reject
  - name: for
    input: |-
      @for $i from 1 through 2
        $a: 1
    sass: accept
    css: reject
  - name: while
    input: |-
      @while $a
        $a: false
    sass: accept
    css: reject
  - name: function
    input: |-
      @function f($a)
        @return $a
    sass: accept
    css: reject
  - name: css-function
    input: |-
      @function --f()
        result: ^
    sass: accept
    css: accept
  - name: media
    input: |-
      @media print and (color)
        a
          b: c
    sass: accept
    css: reject
  - name: media-without-children
    input: '@media print'
    sass: accept
    css: reject
  - name: supports
    input: |-
      @supports (a: b)
        c
          d: e
    sass: accept
    css: reject
  - name: at-root-with-block
    input: |-
      a
        @at-root
          b
            c: d
    sass: accept
    css: reject
  - name: at-root-with-selector
    input: |-
      a
        @at-root b
          c: d
    sass: accept
    css: reject
  - name: at-root-with-query
    input: |-
      a
        @at-root (with: rule)
          b: c
    sass: accept
    css: reject
  - name: at-root-alone
    input: |-
      a
        @at-root
    sass: accept
    css: reject
  - name: extend-optional
    input: |-
      a
        @extend b !optional
    sass: accept
    css: reject
  - name: unknown-without-children
    input: '@layer a, b'
    sass: accept
    css: accept
  - name: unknown-with-children
    input: |-
      @font-face
        a: b
    sass: accept
    css: accept
  - name: unknown-with-semicolon
    input: '@layer a;'
    sass: accept
    css: accept
  - name: use-and-forward
    input: |-
      @use "a" as b
      @forward "c" show d, e
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: document
    input: |-
      @-moz-document url-prefix()
        a
          b: c
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: else-indented-too-far
    input: |-
      @if $a
        $b: 1
        @else
          $b: 2
    sass: reject
    css: reject
  - name: else-indented-too-little
    input: |-
      a
        @if $b
          c: d
      @else
        e: f
    sass: reject
    css: reject
  - name: else-after-comment
    input: |-
      @if $a
        $b: 1
      // c
      @else
        $b: 2
    sass: reject
    css: reject
  - name: else-on-the-same-line
    input: '@if $a @else'
    sass: reject
    css: reject
  - name: else-with-condition
    input: |-
      @if $a
      @else $b
    sass: reject
    css: reject
  - name: if-with-braces
    input: '@if $a {}'
    sass: reject
    css: reject
  - name: if-with-semicolon
    input: '@if $a;'
    sass: reject
    css: reject
  - name: media-with-semicolon
    input: '@media print;'
    sass: reject
    css: reject
  - name: media-without-query
    input: |-
      @media
        a
          b: c
    sass: reject
    css: reject
  - name: declaration-in-function
    input: |-
      @function f()
        a: b
    sass: reject
    css: reject
  - name: return-outside-function
    input: '@return 1'
    sass: reject
    css: reject
  - name: use-after-rule
    input: |-
      a
        b: c
      @use "d"
    sass: reject
    css: reject
  - name: unknown-with-braces
    input: '@tide {a: b}'
    sass: reject
    css: accept
  - name: unknown-with-only-a-semicolon
    input: '@tide;'
    sass: reject
    css: accept
  - name: elseif-is-an-unknown-rule-so-else-strays
    input: |-
      @if $a
      @elseif $b
      @else
    sass: reject
    css: reject
  - name: import-runs-on-into-open-interpolation
    input: '@import#{a'
    sass: reject
    css: reject
  - name: unquoted-import-takes-in-a-comment
    input: |-
      =m
        @import print.css //b
    sass: reject
    css: reject
  - name: escape-in-extend-takes-a-line-break
    input: "=m\n  @extend #{a}\"\\a\n\""
    sass: accept
    css: reject
