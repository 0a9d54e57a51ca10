# `(name: value)`.
subject: supports-condition
cases:
  - name: property-and-value
    input: '(display: grid)'
    sass: {output: '(display: grid)'}
    css: {output: '(display: grid)'}
  - name: no-space-after-colon
    input: '(display:grid)'
    sass: {output: '(display: grid)'}
    css: {output: '(display: grid)'}
  - name: spaces-everywhere
    input: '( display : grid )'
    sass: {output: '(display: grid)'}
    css: {output: '(display: grid)'}
  - name: comments-everywhere
    input: '(/* a */ display /* b */ : /* c */ grid /* d */)'
    sass: {output: '(display: grid)'}
    css: {output: '(display: grid)'}
  - name: line-breaks-inside
    input: "(\ndisplay:\ngrid\n)"
    sass: {output: '(display: grid)'}
    css: {output: '(display: grid)'}
  - name: vendor-prefixed-property
    input: '(-webkit-box-flex: 1)'
    sass: {output: '(-webkit-box-flex: 1)'}
    css: {output: '(-webkit-box-flex: 1)'}
  - name: space-list-value
    input: '(margin: 0 auto)'
    sass: {output: '(margin: 0 auto)'}
    css: {output: '(margin: 0 auto)'}
  - name: comma-list-value
    input: '(font-family: serif, cursive)'
    sass: {output: '(font-family: serif, cursive)'}
    css: {output: '(font-family: serif, cursive)'}
  - name: quoted-value-keeps-its-quotes
    input: '(content: "x")'
    sass: {output: '(content: "x")'}
    css: {output: '(content: "x")'}
  - name: slash-in-value
    input: '(grid-row: 1/3)'
    sass: {output: '(grid-row: 1/3)'}
    css: {output: '(grid-row: 1/3)'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: function-in-value
    input: '(rotate: turn(1deg))'
    sass: accept
    css: accept
  - name: calculation-in-value
    input: '(width: calc(1px + 2%))'
    sass: accept
    css: accept
  - name: important-in-value
    input: '(color: red !important)'
    sass: {output: '(color: red !important)'}
    css: {output: '(color: red !important)'}
  - name: quoted-name
    input: '("display": grid)'
    sass: {output: '("display": grid)'}
    css: {output: '("display": grid)'}
  - name: number-as-name
    input: '(1: 2)'
    sass: {output: '(1: 2)'}
    css: {output: '(1: 2)'}
  - name: custom-property
    input: '(--accent: teal)'
    sass: {output: '(--accent: teal)'}
    css: {output: '(--accent: teal)'}
  - name: custom-property-without-space
    input: '(--accent:teal)'
    sass: {output: '(--accent:teal)'}
    css: {output: '(--accent:teal)'}
  - name: custom-property-with-only-a-space
    input: '(--accent: )'
    sass: {output: '(--accent: )'}
    css: {output: '(--accent: )'}
  - name: custom-property-with-punctuation
    input: '(--accent: ^ ? !)'
    sass: {output: '(--accent: ^ ? !)'}
    css: {output: '(--accent: ^ ? !)'}
  - name: custom-property-with-braces
    input: '(--accent: {a: b; c: d})'
    sass: {output: '(--accent: {a: b; c: d})'}
    css: {output: '(--accent: {a: b; c: d})'}
  - name: custom-property-with-colons
    input: '(--accent: a:b:c)'
    sass: {output: '(--accent: a:b:c)'}
    css: {output: '(--accent: a:b:c)'}
  - name: custom-property-is-not-evaluated
    input: '(--accent: 1 + $x)'
    sass: {output: '(--accent: 1 + $x)'}
    css: {output: '(--accent: 1 + $x)'}
  - name: variable-as-value
    variables: {mode: 'flex'}
    input: '(display: $mode)'
    sass: {output: '(display: flex)'}
    css: reject
  - name: variable-as-name
    variables: {name: 'inset'}
    input: '($name: 0)'
    sass: {output: '(inset: 0)'}
    css: reject
  - name: arithmetic-in-value
    input: '(width: 2px * 3)'
    sass: {output: '(width: 6px)'}
    css: reject
  - name: arithmetic-in-name
    input: '(grid + -gap: 0)'
    sass: {output: '(grid-gap: 0)'}
    css: reject
  - name: interpolated-name
    variables: {side: 'border'}
    input: '(#{$side}-width: 0)'
    sass: {output: '(border-width: 0)'}
    css: reject
  - name: interpolated-value
    variables: {mode: 'flex'}
    input: '(display: inline-#{$mode})'
    sass: {output: '(display: inline-flex)'}
    css: reject
  - name: interpolation-in-custom-property
    input: '(--accent: #{1 + 2})'
    sass: {output: '(--accent: 3)'}
    css: reject
  - name: interpolated-custom-property-name
    variables: {name: 'accent'}
    input: '(--#{$name}: ^)'
    sass: {output: '(--accent: ^)'}
    css: reject
  - name: map-as-value
    input: '(a: (b: c))'
    sass: accept
    css: reject
  - name: silent-comment-before-name
    input: "(// why\ndisplay: grid)"
    sass: accept
    css: reject
  - name: missing-value
    input: '(display:)'
    sass: reject
    css: reject
  - name: only-a-space-as-value
    input: '(display: )'
    sass: reject
    css: reject
  - name: missing-name
    input: '(: grid)'
    sass: reject
    css: reject
  - name: custom-property-with-no-value
    input: '(--accent:)'
    sass: reject
    css: reject
  - name: custom-property-with-semicolon
    input: '(--accent: a; b)'
    sass: reject
    css: reject
  - name: custom-property-with-unbalanced-bracket
    input: '(--accent: [)'
    sass: reject
    css: reject
  - name: two-colons
    input: '(display: grid: flex)'
    sass: reject
    css: reject
  - name: semicolon-after-value
    input: '(display: grid;)'
    sass: reject
    css: reject
  - name: two-declarations
    input: '(display: grid; gap: 0)'
    sass: reject
    css: reject
  - name: punctuation-in-value
    input: '(display: ^)'
    sass: reject
    css: reject
  - name: punctuation-in-name
    input: '(dis^play: grid)'
    sass: reject
    css: reject
  - name: quoted-custom-name-takes-an-expression
    input: '("--accent": ^)'
    sass: reject
    css: reject
  - name: interpolated-dashes-take-an-expression
    input: '(#{--accent}: ^)'
    sass: reject
    css: reject
  - name: no-parentheses
    input: 'display: grid'
    sass: reject
    css: reject
  - name: unclosed
    input: '(display: grid'
    sass: reject
    css: reject
  - name: extra-closing-parenthesis
    input: '(display: grid))'
    sass: reject
    css: reject
  - name: empty-parentheses
    input: '()'
    sass: reject
    css: reject
  - name: brackets-for-parentheses
    input: '[display: grid]'
    sass: reject
    css: reject
  - name: dangling-operator
    input: '(width: 1px *)'
    sass: reject
    css: reject
  - name: value-with-flag
    input: '(a: b !default)'
    sass: reject
    css: reject
  - name: value-with-braces
    input: '(a: {b})'
    sass: reject
    css: reject
  - name: value-with-single-equals
    input: '(a: b = c)'
    sass: reject
    css: reject
  - name: value-with-doubled-comma
    input: '(a: b,, c)'
    sass: reject
    css: reject
  - name: value-with-unclosed-string
    input: '(a: "b)'
    sass: reject
    css: reject
  - name: value-with-unclosed-comment
    input: '(a: b /*)'
    sass: reject
    css: reject
  - name: value-with-empty-interpolation
    input: '(a: #{})'
    sass: reject
    css: reject
  - name: custom-property-with-unclosed-string
    input: '(--a: ")'
    sass: reject
    css: reject
  - name: custom-property-with-stray-brace
    input: '(--a: ])'
    sass: reject
    css: reject
  - name: custom-property-with-empty-interpolation
    input: '(--a: #{})'
    sass: reject
    css: reject
  - name: one-hyphen-takes-an-expression
    input: '(-a: ^)'
    sass: reject
    css: reject
  - name: star-hack
    input: '(*zoom: 1)'
    sass: reject
    css: reject
  - name: word-after-declaration
    input: '(a: b) c'
    sass: reject
    css: reject
