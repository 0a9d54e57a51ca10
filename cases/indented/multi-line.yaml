# Where a statement may go on past the end of its line.
subject: stylesheet
syntax: indented
cases:
  - name: in-parentheses
    input: |-
      $a: (1
      2
      )
    sass: accept
    css: reject
  - name: in-map
    input: |-
      $a: (
        b: 1,
        c:
      2
      )
    sass: accept
    css: reject
  - name: in-brackets
    input: |-
      $a: [
      b
      c
      ]
    sass: accept
    css: reject
  - name: in-arguments
    input: |-
      $a: f(
      1,
          $b
      : 2
      )
    sass: accept
    css: reject
  - name: in-parameters
    input: |-
      @function f(
      $a,
            $b: 1
      )
        @return 1
    sass: accept
    css: reject
  - name: in-include-arguments
    input: |-
      a
        +m(1,
      2)
        b: c
    sass: accept
    css: reject
  - name: in-interpolation
    input: |-
      $a: #{
      1
      }
    sass: accept
    css: reject
  - name: in-url
    input: |-
      $a: url(
      b.png
      )
    sass: accept
    css: reject
  - name: in-css-if
    input: |-
      $a: if(
      media(print): 1;
      else: 2
      )
    sass: accept
    css: reject
  - name: mixed-indentation-inside-parentheses
    input: "$a: (1\n \t2)"
    sass: accept
    css: reject
  - name: escaped-line-break-in-string
    input: |-
      $a: "b\
      c"
    sass: accept
    css: reject
  - name: after-binary-operator
    input: |-
      $a: 1 +
        2
    sass: accept
    css: reject
  - name: after-operator-without-indentation
    input: |-
      $a: 1 *
      2
    sass: accept
    css: reject
  - name: after-comparison
    input: |-
      $a: 1 <
      2
    sass: accept
    css: reject
  - name: after-and
    input: |-
      $a: b and
      c
    sass: accept
    css: reject
  - name: after-not
    input: |-
      $a: not
      b
    sass: accept
    css: reject
  - name: after-unary-minus
    input: |-
      $a: -
      $b
    sass: accept
    css: reject
  - name: after-slash
    input: |-
      a
        b: 1 /
        2
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: after-modulo
    input: |-
      $a: 5 %
      2
    sass: accept
    css: reject
  - name: after-exclamation-mark
    input: |-
      a
        b: c !
        important
    sass: accept
    css: reject
  - name: comment-after-operator
    input: |-
      $a: 1 + // b
      2
    sass: accept
    css: reject
  - name: before-variable-colon
    input: |-
      $a
      : 1
    sass: accept
    css: reject
  - name: after-variable-colon
    input: |-
      $a:
        1
    sass: accept
    css: reject
  - name: after-debug
    input: |-
      @debug
        1
    sass: accept
    css: reject
  - name: after-warn
    input: |-
      @warn
      1
    sass: accept
    css: reject
  - name: after-error
    input: |-
      @error
        1
    sass: accept
    css: reject
  - name: after-return
    input: |-
      @function f()
        @return
          1
    sass: accept
    css: reject
  - name: after-if
    input: |-
      @if
        $a
        $b: 1
    sass: accept
    css: reject
  - name: after-else-if
    input: |-
      @if $a
      @else if
        $b
        $c: 1
    sass: accept
    css: reject
  - name: after-while
    input: |-
      @while
      $a
    sass: accept
    css: reject
  - name: throughout-each
    input: |-
      @each
      $a
      ,
      $b
      in
      $c
        $d: 1
    sass: accept
    css: reject
  - name: throughout-for
    input: |-
      @for
      $i
      from
      1
      through
      2
        $a: 1
    sass: accept
    css: reject
  - name: after-mixin
    input: |-
      @mixin
      m
        a: b
    sass: accept
    css: reject
  - name: after-function
    input: |-
      @function
      f()
        @return 1
    sass: accept
    css: reject
  - name: after-include
    input: |-
      @include
        m
    sass: accept
    css: reject
  - name: after-using
    input: |-
      +m using
      ($a)
        b: c
    sass: accept
    css: reject
  - name: after-extend
    input: |-
      a
        @extend
          b
    sass: accept
    css: reject
  - name: after-use-keywords
    input: |-
      @use
      "a" as
      b with
      ($c: 1)
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-forward-keywords
    input: |-
      @forward
      "a" as
      b-* show
      c,
      d
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: in-configuration
    input: |-
      @use "a" with (
        $b: 1,
        $c: 2
      )
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: in-media-feature
    input: |-
      @media (
      min-width:
      1px
      )
        a
          b: c
    sass: accept
    css: reject
  - name: in-media-group
    input: |-
      @media ((a) and
      (b))
        c
          d: e
    sass: accept
    css: reject
  - name: in-supports-group
    input: |-
      @supports ((a: b)
      and
      (c:
      d))
        e
          f: g
    sass: accept
    css: reject
  - name: in-supports-function
    input: |-
      @supports f(
      a
      )
        b
          c: d
    sass: accept
    css: reject
  - name: in-at-root-query
    input: |-
      a
        @at-root (
      with:
      rule
      )
          b: c
    sass: accept
    css: reject
  - name: in-import-function
    input: |-
      @import "a" layer(
      b
      )
    sass: accept
    css: accept
  - name: in-unknown-rule-parentheses
    input: |-
      @tide (
      a
      )
    sass: accept
    css: accept
  - name: before-binary-operator
    input: |-
      $a: 1
        + 2
    sass: reject
    css: reject
  - name: before-times
    input: |-
      $a: 1
      * 2
    sass: reject
    css: reject
  - name: after-comma-in-list
    input: |-
      $a: 1,
        2
    sass: reject
    css: reject
  - name: in-space-list
    input: |-
      $a: 1
        2
    sass: reject
    css: reject
  - name: after-comma-in-declaration
    input: |-
      a
        b: 1,
          2
    sass: reject
    css: reject
  - name: before-flag
    input: |-
      $a: 1
        !default
    sass: reject
    css: reject
  - name: in-string
    input: |-
      $a: "b
      c"
    sass: reject
    css: reject
  - name: operator-at-end-of-file
    input: "$a: 1 +\n"
    sass: reject
    css: reject
  - name: unclosed-parenthesis
    input: |-
      $a: (1
      $b: 2
    sass: reject
    css: reject
  - name: in-special-function
    input: |-
      $a: element(b
      c)
    sass: reject
    css: reject
  - name: before-mixin-parameters
    input: |-
      =m
      ($a)
    sass: reject
    css: reject
  - name: before-use-namespace
    input: |-
      @use "a"
        as b
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: before-use-configuration
    input: |-
      @use "a"
        with ($b: 1)
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: before-forward-comma
    input: |-
      @forward "a" show b
        , c
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: before-optional
    input: |-
      a
        @extend b
          !optional
    sass: reject
    css: reject
  - name: comma-ends-an-extend-rule
    input: |-
      a
        @extend a,
        b: c
    sass: accept
    css: reject
  - name: after-comma-in-extend
    input: |-
      a
        @extend a,
          b
    sass: reject
    css: reject
  - name: after-comma-in-interpolated-extend
    input: |-
      a
        @extend #{a},
          b
    sass: reject
    css: reject
  - name: after-media-and
    input: |-
      @media (a) and
        (b)
    sass: reject
    css: reject
  - name: after-media-comma
    input: |-
      @media print,
        tv
    sass: reject
    css: reject
  - name: after-media-not
    input: |-
      @media not
        (a)
    sass: reject
    css: reject
  - name: before-first-operator-in-media-group
    input: |-
      @media ((a)
      and (b))
    sass: accept
    css: reject
  - name: after-supports
    input: |-
      @supports
        (a: b)
    sass: reject
    css: reject
  - name: after-supports-and
    input: |-
      @supports (a: b) and
        (c: d)
    sass: reject
    css: reject
  - name: after-supports-not
    input: |-
      @supports not
        (a: b)
    sass: reject
    css: reject
  - name: before-import-modifier
    input: |-
      @import "a"
        print
    sass: reject
    css: accept
  - name: after-charset
    input: |-
      @charset
        "utf-8"
    sass: reject
    css: accept
  - name: before-comma
    input: |-
      $a: 1
      , 2
    sass: reject
    css: reject
  - name: before-and
    input: |-
      $a: b
        and c
    sass: reject
    css: reject
  - name: before-important
    input: |-
      a
        b: c
        !important
    sass: reject
    css: reject
  - name: between-flags
    input: |-
      $a: 1 !default
        !global
    sass: reject
    css: reject
  - name: inside-variable-name
    input: |-
      $
      a: 1
    sass: reject
    css: reject
  - name: after-namespace-dot
    input: |-
      $a: lib.
      $b
    sass: reject
    css: reject
  - name: before-content-arguments
    input: |-
      =m
        @content
          (1)
    sass: reject
    css: reject
  - name: before-forward-show
    input: |-
      @forward "a"
        show b
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-at-root-query-opens-without-closing
    input: |-
      a
        @at-root (with:
          b: c
    sass: reject
    css: reject
  - name: after-media-or
    input: |-
      @media (a) or
        (b)
    sass: reject
    css: reject
  - name: after-third-operator-in-media-group
    input: |-
      @media ((a) and (b)
      and (c))
    sass: accept
    css: reject
    erratum: {sass: a-line-break-within-nested-media-conditions}
  - name: in-single-quoted-string
    input: |-
      $a: 'b
      c'
    sass: reject
    css: reject
  - name: in-custom-property-string
    input: |-
      a
        --b: "c
        d"
    sass: reject
    css: reject
  - name: unclosed-bracket
    input: |-
      $a: [1
      $b: 2
    sass: reject
    css: reject
  - name: unclosed-interpolation
    input: |-
      $a: #{1
      $b: 2
    sass: reject
    css: reject
  - name: debug-at-end-of-file
    input: "@debug\n"
    sass: reject
    css: reject
  - name: if-at-end-of-file
    input: "@if\n"
    sass: reject
    css: reject
