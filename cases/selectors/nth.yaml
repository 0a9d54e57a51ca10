# `An+B` in `:nth-child()` and `:nth-last-child()`.
subject: selector
cases:
  - name: integer
    input: ':nth-child(3)'
    sass: accept
    css: accept
  - name: positive-integer
    input: ':nth-child(+3)'
    sass: accept
    css: accept
  - name: negative-integer
    input: ':nth-child(-3)'
    sass: accept
    css: accept
  - name: even
    input: ':nth-child(even)'
    sass: accept
    css: accept
  - name: odd
    input: ':nth-child(odd)'
    sass: accept
    css: accept
  - name: uppercase-keyword
    input: ':nth-child(ODD)'
    sass: accept
    css: accept
  - name: n-alone
    input: ':nth-child(n)'
    sass: accept
    css: accept
  - name: uppercase-n
    input: ':nth-child(2N)'
    sass: accept
    css: accept
  - name: negative-n
    input: ':nth-child(-n)'
    sass: accept
    css: accept
  - name: positive-n
    input: ':nth-child(+n)'
    sass: accept
    css: accept
  - name: step-and-offset
    input: ':nth-child(4n+1)'
    sass: accept
    css: accept
  - name: negative-offset
    input: ':nth-child(4n-1)'
    sass: accept
    css: accept
  - name: spaces-around-sign
    input: ':nth-child(4n - 1)'
    sass: accept
    css: accept
  - name: space-before-sign-only
    input: ':nth-child(4n +1)'
    sass: accept
    css: accept
  - name: space-after-sign-only
    input: ':nth-child(n- 1)'
    sass: accept
    css: accept
  - name: negative-step
    input: ':nth-child(-2n + 10)'
    sass: accept
    css: accept
  - name: spaces-inside-parentheses
    input: ':nth-child( 2n )'
    sass: accept
    css: accept
  - name: space-before-n
    input: ':nth-child(2 n)'
    sass: accept
    css: accept
  - name: escaped-n
    input: ':nth-child(2\6e)'
    sass: accept
    css: accept
  - name: comment-before-sign
    input: ':nth-child(2n/**/+1)'
    sass: accept
    css: accept
  - name: last-child
    input: ':nth-last-child(2n + 1)'
    sass: accept
    css: accept
  - name: of-selector
    input: ':nth-child(2n + 1 of .row)'
    sass: accept
    css: accept
  - name: of-list
    input: ':nth-child(odd of .row, li > a)'
    sass: accept
    css: accept
  - name: uppercase-of
    input: ':nth-child(n OF .row)'
    sass: accept
    css: accept
  - name: of-after-integer
    input: ':nth-child(2 of li)'
    sass: accept
    css: accept
  - name: of-touching-class
    input: ':nth-child(2n of.row)'
    sass: accept
    css: accept
  - name: last-child-of
    input: ':nth-last-child(even of li)'
    sass: accept
    css: accept
  - name: element-takes-anything
    input: '::nth-child(x)'
    sass: accept
    css: accept
  - name: without-argument
    input: ':nth-child'
    sass: accept
    css: accept
  - name: empty
    input: ':nth-child()'
    sass: reject
    css: reject
  - name: last-child-empty
    input: ':nth-last-child()'
    sass: reject
    css: reject
  - name: other-letter
    input: ':nth-child(2x)'
    sass: reject
    css: reject
  - name: other-keyword
    input: ':nth-child(first)'
    sass: reject
    css: reject
  - name: keyword-with-suffix
    input: ':nth-child(evens)'
    sass: reject
    css: reject
  - name: keyword-with-offset
    input: ':nth-child(odd + 1)'
    sass: reject
    css: reject
  - name: signed-keyword
    input: ':nth-child(-odd)'
    sass: reject
    css: reject
  - name: decimal
    input: ':nth-child(1.5)'
    sass: reject
    css: reject
  - name: decimal-step
    input: ':nth-child(1.5n)'
    sass: reject
    css: reject
  - name: decimal-offset
    input: ':nth-child(n + 1.5)'
    sass: reject
    css: reject
  - name: offset-first
    input: ':nth-child(1 + 2n)'
    sass: reject
    css: reject
  - name: sign-alone
    input: ':nth-child(+)'
    sass: reject
    css: reject
  - name: missing-offset
    input: ':nth-child(2n +)'
    sass: reject
    css: reject
  - name: two-signs
    input: ':nth-child(2n + -1)'
    sass: reject
    css: reject
  - name: offset-without-sign
    input: ':nth-child(2n 1)'
    sass: reject
    css: reject
  - name: space-after-leading-sign
    input: ':nth-child(- n)'
    sass: reject
    css: reject
  - name: space-between-sign-and-step
    input: ':nth-child(+ 2n)'
    sass: reject
    css: reject
  - name: multiplication
    input: ':nth-child(2 * n)'
    sass: reject
    css: reject
  - name: two-formulas
    input: ':nth-child(1, 2)'
    sass: reject
    css: reject
  - name: variable
    input: ':nth-child($n)'
    sass: reject
    css: reject
  - name: of-without-selector
    input: ':nth-child(2n of)'
    sass: reject
    css: reject
  - name: of-without-formula
    input: ':nth-child(of .row)'
    sass: reject
    css: reject
  - name: of-with-number
    input: ':nth-child(2n of 1)'
    sass: reject
    css: reject
  - name: of-runs-into-n
    input: ':nth-child(2nof li)'
    sass: reject
    css: reject
  - name: of-runs-into-type
    input: ':nth-child(2n ofli)'
    sass: reject
    css: reject
  - name: selector-without-of
    input: ':nth-child(2n .row)'
    sass: reject
    css: reject
  - name: prefixed-name-is-checked
    input: ':-moz-nth-child(x)'
    sass: reject
    css: reject
