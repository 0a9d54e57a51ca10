# Calculations, the one place where plain CSS has operators.
subject: expression
cases:
  - name: sum
    input: 'calc(1px + 2%)'
    sass: accept
    css: accept
  - name: difference
    input: 'calc(100% - 2em)'
    sass: accept
    css: accept
  - name: product
    input: 'calc(2 * 1em)'
    sass: accept
    css: accept
  - name: quotient
    input: 'calc(100% / 3)'
    sass: accept
    css: accept
  - name: product-without-spaces
    input: 'calc(2*1em)'
    sass: accept
    css: accept
  - name: parentheses
    input: 'calc((1px + 2%) * 3)'
    sass: accept
    css: accept
  - name: nested
    input: 'calc(1px + calc(2% * 3))'
    sass: accept
    css: accept
  - name: uppercase
    input: 'CALC(1px + 2%)'
    sass: accept
    css: accept
  - name: custom-property
    input: 'calc(var(--a) * -1)'
    sass: accept
    css: accept
  - name: constant
    input: 'calc(pi * 1rad)'
    sass: accept
    css: accept
  - name: clamp
    input: 'clamp(1rem, 2vw + 1rem, 3rem)'
    sass: accept
    css: accept
  - name: min
    input: 'min(1px + 2%, 3em)'
    sass: accept
    css: accept
  - name: max
    input: 'max(1px, 2em * 2)'
    sass: accept
    css: accept
  - name: round-with-strategy
    input: 'round(up, 1px + 2%, 1px)'
    sass: accept
    css: accept
  - name: abs
    input: 'abs(1px - 2%)'
    sass: accept
    css: accept
  - name: trigonometry
    input: 'sin(45deg * 2)'
    sass: accept
    css: accept
  - name: hypot
    input: 'hypot(3px, 2px + 2px)'
    sass: accept
    css: accept
  - name: calc-size
    input: 'calc-size(auto, size + 1px)'
    sass: accept
    css: accept
  - name: inside-another-function
    input: 'translate(calc(1px + 2%))'
    sass: accept
    css: accept
  - name: line-breaks
    input: "calc(\n1px\n+\n2%\n)"
    sass: accept
    css: accept
  - name: variable
    input: 'calc($a + 1px)'
    sass: accept
    css: reject
  - name: interpolation
    input: 'calc(#{$a} + 1px)'
    sass: accept
    css: reject
  - name: namespaced-function
    input: 'calc(math.div(1, 2) * 1px)'
    sass: accept
    css: reject
  - name: modulo-is-left-to-evaluation
    input: 'calc(5px % 2)'
    sass: accept
    css: reject
  - name: comparison-is-left-to-evaluation
    input: 'calc(1 < 2)'
    sass: accept
    css: reject
  - name: unary-minus-is-left-to-evaluation
    input: 'calc(-(1px))'
    sass: accept
    css: reject
  - name: keyword-is-left-to-evaluation
    input: 'calc($a: 1)'
    sass: accept
    css: reject
  - name: empty-parentheses-inside
    input: 'calc(())'
    sass: accept
    css: reject
  - name: list-in-parentheses
    input: 'calc((1, 2))'
    sass: accept
    css: reject
  - name: operator-in-function-inside-calculation
    input: 'calc(f(1 + 2))'
    sass: accept
    css: reject
  - name: dangling-plus
    input: 'calc(1px +)'
    sass: reject
    css: reject
  - name: leading-times
    input: 'calc(* 2)'
    sass: reject
    css: reject
  - name: doubled-times
    input: 'calc(2 ** 3)'
    sass: reject
    css: reject
  - name: caret
    input: 'calc(2 ^ 3)'
    sass: reject
    css: reject
  - name: unclosed
    input: 'calc(1px + 2%'
    sass: reject
    css: reject
  - name: unclosed-inner-parenthesis
    input: 'calc((1px + 2%)'
    sass: reject
    css: reject
  - name: semicolon
    input: 'calc(1px; 2px)'
    sass: reject
    css: reject
  - name: empty-middle-argument
    input: 'clamp(1px, , 3px)'
    sass: reject
    css: reject
  - name: trailing-dot
    input: 'calc(1. + 2)'
    sass: reject
    css: reject
  - name: dangling-slash-in-min
    input: 'min(1px /, 2px)'
    sass: reject
    css: reject
  - name: comma-alone
    input: 'calc(,)'
    sass: reject
    css: reject
  - name: dangling-times-in-parentheses
    input: 'calc((1px *) + 2px)'
    sass: reject
    css: reject
  - name: colon
    input: 'calc(1px: 2)'
    sass: reject
    css: reject
  - name: braces
    input: 'calc({1px})'
    sass: reject
    css: reject
