# Declarations and selectors in the indented syntax.
subject: stylesheet
syntax: indented
cases:
  - name: space-before-colon
    input: |-
      a
        b : c
    sass: accept
    css: reject
  - name: number-without-space
    input: |-
      a
        b:1px
    sass: accept
    css: reject
  - name: name-without-space-is-a-selector
    input: |-
      a
        b:hover
          c: d
    sass: accept
    css: reject
  - name: leading-colon-is-a-selector
    input: |-
      a
        :focus ~ b
          c: d
    sass: accept
    css: reject
  - name: backslash-forces-a-selector
    input: |-
      a
        \:hover
          b: c
    sass: accept
    css: reject
  - name: backslash-at-top-level
    input: |-
      \+ a
        b: c
    sass: accept
    css: reject
    editions: {sass-2: {erratum: {sass: dangling-combinators-in-version-2}}}
  - name: star-hack
    input: |-
      a
        *zoom: 1
    sass: accept
    css: reject
  - name: important
    input: |-
      a
        b: c !important
    sass: accept
    css: reject
  - name: nested-properties
    input: |-
      a
        font:
          size: 1em
    sass: accept
    css: reject
  - name: nested-properties-with-value
    input: |-
      a
        font: serif
          size: 1em
    sass: accept
    css: reject
  - name: nested-property-without-space
    input: |-
      a
        font:
          family:serif
    sass: accept
    css: reject
  - name: control-flow-in-nested-properties
    input: |-
      a
        b:
          @if $c
            d: e
          @else
            f: g
    sass: accept
    css: reject
  - name: custom-property
    input: |-
      a
        --b: ^ c
    sass: accept
    css: reject
  - name: empty-custom-property
    input: |-
      a
        --b:
        c: d
    sass: accept
    css: reject
  - name: custom-property-with-semicolon
    input: |-
      a
        --b: c;
    sass: accept
    css: reject
  - name: custom-property-across-lines-in-braces
    input: |-
      a
        --b: {
      c: d;
          }
    sass: accept
    css: reject
  - name: namespaced-variable
    input: 'lib.$a: 1'
    sass: accept
    css: reject
  - name: selector-list-across-lines
    input: |-
      a,
      b
        c: d
    sass: accept
    css: reject
  - name: selector-list-with-uneven-indentation
    input: |-
      a,
            b,
       c
        d: e
    sass: accept
    css: reject
  - name: nested-selector-list-across-lines
    input: |-
      a
        b,
        c
          d: e
    sass: accept
    css: reject
  - name: comment-after-selector-comma
    input: |-
      a, // b
      c
        d: e
    sass: accept
    css: reject
  - name: selector-across-lines-in-parentheses
    input: |-
      a:not(
      b
      )
        c: d
    sass: accept
    css: reject
  - name: selector-across-lines-in-brackets
    input: |-
      [a=
      b]
        c: d
    sass: accept
    css: reject
  - name: sibling-combinator-with-space
    input: |-
      a
        + b
          c: d
    sass: accept
    css: reject
  - name: sibling-combinator-touching-class
    input: |-
      a
        +.b
          c: d
    sass: accept
    css: reject
  - name: parent-suffix
    input: |-
      a
        &-b
          c: d
    sass: accept
    css: reject
  - name: keyframes
    input: |-
      @keyframes k
        from
          a: b
        50%
          a: c
    sass: accept
    css: accept
  - name: missing-value
    input: |-
      a
        b:
        c: d
    sass: reject
    css: reject
  - name: missing-value-at-end
    input: |-
      a
        b:
    sass: reject
    css: reject
  - name: value-on-next-line
    input: |-
      a
        b:
          c
    sass: reject
    css: reject
  - name: colon-on-next-line
    input: |-
      a
        b
        : c
    sass: reject
    css: reject
  - name: old-property-syntax
    input: |-
      a
        :width 1px
    sass: reject
    css: reject
  - name: name-without-space-must-be-a-selector
    input: |-
      a
        b:c 1px
    sass: reject
    css: reject
  - name: style-rule-beneath-declaration
    input: |-
      a
        b: c
          d
            e: f
    sass: reject
    css: reject
  - name: custom-property-in-nested-properties
    input: |-
      a
        b:
          --c: d
    sass: reject
    css: reject
  - name: shorthand-include-in-nested-properties
    input: |-
      a
        b:
          +m
    sass: reject
    css: reject
  - name: custom-property-with-unclosed-brace
    input: |-
      a
        --b: {
        c: d
    sass: reject
    css: reject
  - name: invalid-selector
    input: |-
      .1
        a: b
    sass: reject
    css: reject
  - name: comma-begins-next-line
    input: |-
      a
      , b
        c: d
    sass: reject
    css: reject
  - name: selector-with-unclosed-parenthesis
    input: |-
      a:not(b
        c: d
    sass: reject
    css: reject
  - name: custom-property-of-only-a-space
    input: "a\n  --b: \n  c: d"
    sass: reject
    css: reject
  - name: custom-property-with-text-after-semicolon
    input: |-
      a
        --b: c; d
    sass: reject
    css: reject
