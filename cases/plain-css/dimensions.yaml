# A unit where a function wants a plain number is an error of evaluation, and none of syntax.
subject: expression
cases:
  - name: unit-in-exp
    input: 'exp(2px)'
    sass: accept
    css: accept
  - name: unit-in-log
    input: 'log(2px)'
    sass: accept
    css: accept
  - name: unit-in-asin
    input: 'asin(2px)'
    sass: accept
    css: accept
  - name: unit-in-acos
    input: 'acos(2px)'
    sass: accept
    css: accept
  - name: unit-in-atan
    input: 'atan(2px)'
    sass: accept
    css: accept
  - name: unit-in-exponent
    input: 'pow(2, 3px)'
    sass: accept
    css: accept
  - name: unit-in-uppercase-sqrt
    input: 'SQRT(4px)'
    sass: accept
    css: accept
  - name: unit-beside-a-variable
    input: 'pow(2px, var(--a))'
    sass: accept
    css: accept
  - name: plain-numbers
    input: 'pow(2, 3)'
    sass: accept
    css: accept
