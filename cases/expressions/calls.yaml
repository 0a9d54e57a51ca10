# Function calls and their arguments.
subject: expression
cases:
  - name: no-arguments
    input: 'f()'
    sass: accept
    css: accept
  - name: one-argument
    input: 'f(1)'
    sass: accept
    css: accept
  - name: several-arguments
    input: 'f(1, a, "b")'
    sass: accept
    css: accept
  - name: space-list-argument
    input: 'f(1 2, 3 4)'
    sass: accept
    css: accept
  - name: nested-calls
    input: 'f(g(h(1)))'
    sass: accept
    css: accept
  - name: spaces-inside
    input: 'f( 1 , 2 )'
    sass: accept
    css: accept
  - name: line-breaks-inside
    input: "f(\n1,\n2\n)"
    sass: accept
    css: accept
  - name: custom-function-name
    input: '--half(4px)'
    sass: accept
    css: accept
  - name: named-like-a-colour
    input: 'tan(1)'
    sass: accept
    css: accept
  - name: named-like-a-keyword
    input: 'null(1)'
    sass: accept
    css: accept
  - name: call-touching-call
    input: 'f(1)g(2)'
    sass: accept
    css: accept
  - name: single-equals-in-argument
    input: 'alpha(opacity=50)'
    sass: accept
    css: accept
  - name: single-equals-with-spaces
    input: 'f(a = b, c = d)'
    sass: accept
    css: accept
  - name: important-as-argument
    input: 'f(!important)'
    sass: accept
    css: accept
  - name: var-with-fallback
    input: 'var(--a, 1px)'
    sass: accept
    css: accept
  - name: var-with-empty-fallback
    input: 'var(--a,)'
    sass: accept
    css: accept
  - name: uppercase-var-with-empty-fallback
    input: 'VAR(--a, )'
    sass: accept
    css: accept
  - name: type-inside-attr
    input: 'attr(data-n type(<number>), 0)'
    sass: accept
    css: accept
  - name: only-a-space
    input: 'f( )'
    sass: accept
    css: reject
  - name: trailing-comma
    input: 'f(1,)'
    sass: accept
    css: reject
  - name: keyword-argument
    input: 'f($a: 1)'
    sass: accept
    css: reject
  - name: keyword-with-spaces
    input: 'f($a : 1)'
    sass: accept
    css: reject
  - name: positional-then-keyword
    input: 'f(1, $b: 2, $c: 3)'
    sass: accept
    css: reject
  - name: keyword-with-trailing-comma
    input: 'f($a: 1,)'
    sass: accept
    css: reject
  - name: keyword-with-single-equals
    input: 'f($a: b=c)'
    sass: accept
    css: reject
  - name: rest-argument
    input: 'f($list...)'
    sass: accept
    css: reject
  - name: rest-after-space
    input: 'f($list ...)'
    sass: accept
    css: reject
  - name: rest-of-a-number
    input: 'f(1...)'
    sass: accept
    css: reject
  - name: rest-of-an-identifier
    input: 'f(a...)'
    sass: accept
    css: reject
  - name: rest-of-a-space-list
    input: 'f(1 2...)'
    sass: accept
    css: reject
  - name: rest-after-positional
    input: 'f(1, $list...)'
    sass: accept
    css: reject
  - name: rest-after-keyword
    input: 'f($a: 1, $list...)'
    sass: accept
    css: reject
  - name: rest-with-trailing-comma
    input: 'f($list...,)'
    sass: accept
    css: reject
  - name: keyword-rest
    input: 'f($list..., $map...)'
    sass: accept
    css: reject
  - name: keyword-rest-with-trailing-comma
    input: 'f($list..., $map...,)'
    sass: accept
    css: reject
  - name: positional-after-rest
    input: 'f($list..., 1)'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: keyword-after-rest
    input: 'f($list..., $a: 1)'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: keywords-differ-in-case
    input: 'f($a: 1, $A: 2)'
    sass: accept
    css: reject
  - name: same-keyword-in-nested-call
    input: 'f($a: g($a: 1))'
    sass: accept
    css: reject
  - name: map-argument
    input: 'f((a: 1))'
    sass: accept
    css: reject
  - name: namespaced
    input: 'math.div(1, 2)'
    sass: accept
    css: reject
  - name: namespaced-with-keyword
    input: 'sea.depth($at: 1)'
    sass: accept
    css: reject
  - name: interpolated-name
    input: '#{$name}(1)'
    sass: accept
    css: reject
  - name: partly-interpolated-name
    input: 'translate#{$axis}(1px)'
    sass: accept
    css: reject
  - name: space-before-parenthesis-makes-a-list
    input: 'f (1)'
    sass: accept
    css: reject
  - name: unclosed
    input: 'f(1'
    sass: reject
    css: reject
  - name: comma-alone
    input: 'f(,)'
    sass: reject
    css: reject
  - name: leading-comma
    input: 'f(, 1)'
    sass: reject
    css: reject
  - name: doubled-comma
    input: 'f(1,, 2)'
    sass: reject
    css: reject
  - name: semicolon-between-arguments
    input: 'f(1; 2)'
    sass: reject
    css: reject
  - name: keyword-without-dollar
    input: 'f(a: 1)'
    sass: reject
    css: reject
  - name: keyword-without-value
    input: 'f($a:)'
    sass: reject
    css: reject
  - name: keyword-without-value-before-comma
    input: 'f($a: , 1)'
    sass: reject
    css: reject
  - name: duplicate-keyword
    input: 'f($a: 1, $a: 2)'
    sass: reject
    css: reject
  - name: duplicate-keyword-through-underscore
    input: 'f($a-b: 1, $a_b: 2)'
    sass: reject
    css: reject
  - name: duplicate-keyword-through-escape
    input: 'f($a: 1, $\61: 2)'
    sass: reject
    css: reject
  - name: positional-after-keyword
    input: 'f($a: 1, 2)'
    sass: reject
    css: reject
  - name: keywords-without-comma
    input: 'f($a: 1 $b: 2)'
    sass: reject
    css: reject
  - name: expression-as-keyword
    input: 'f($a + 1: 2)'
    sass: reject
    css: reject
  - name: rest-of-a-keyword
    input: 'f($a: $list...)'
    sass: reject
    css: reject
  - name: three-rest-arguments
    input: 'f($a..., $b..., $c...)'
    sass: reject
    css: reject
  - name: positional-after-keyword-rest
    input: 'f($a..., $b..., 1)'
    sass: reject
    css: reject
  - name: keyword-after-keyword-rest
    input: 'f($a..., $b..., $c: 1)'
    sass: reject
    css: reject
  - name: rest-without-expression
    input: 'f(...)'
    sass: reject
    css: reject
  - name: rest-with-two-dots
    input: 'f($a..)'
    sass: reject
    css: reject
  - name: rest-with-four-dots
    input: 'f($a....)'
    sass: reject
    css: reject
  - name: rest-with-spaced-dots
    input: 'f($a. . .)'
    sass: reject
    css: reject
  - name: rest-before-expression
    input: 'f(...$a)'
    sass: reject
    css: reject
  - name: single-equals-with-no-right-operand
    input: 'f(a=)'
    sass: reject
    css: reject
  - name: single-equals-with-no-left-operand
    input: 'f(=a)'
    sass: reject
    css: reject
  - name: single-equals-inside-parentheses
    input: 'f((a=b))'
    sass: reject
    css: reject
  - name: single-equals-inside-brackets
    input: 'f([a=b])'
    sass: reject
    css: reject
  - name: var-with-two-empty-arguments
    input: 'var(--a,,)'
    sass: reject
    css: reject
  - name: private-function-with-hyphen
    input: 'sea.-depth()'
    sass: reject
    css: reject
  - name: private-function-with-underscore
    input: 'sea._depth()'
    sass: reject
    css: reject
  - name: two-namespaces
    input: 'a.b.c()'
    sass: reject
    css: reject
  - name: interpolated-member
    input: 'sea.#{depth}()'
    sass: reject
    css: reject
  - name: space-before-namespaced-arguments
    input: 'sea.depth ()'
    sass: reject
    css: reject
  - name: braces-as-argument
    input: 'f({a})'
    sass: reject
    css: reject
  - name: flag-as-argument
    input: 'f(1 !default)'
    sass: reject
    css: reject
  - name: extra-closing-parenthesis
    input: 'f(1))'
    sass: reject
    css: reject
  - name: closed-by-bracket
    input: 'f(1]'
    sass: reject
    css: reject
  - name: two-trailing-commas
    input: 'f(1,,)'
    sass: reject
    css: reject
  - name: keyword-with-two-colons
    input: 'f($a: b: c)'
    sass: reject
    css: reject
  - name: quoted-keyword
    input: 'f("$a": 1)'
    sass: reject
    css: reject
  - name: parenthesized-keyword
    input: 'f(($a): 1)'
    sass: reject
    css: reject
  - name: positional-between-keywords
    input: 'f($a: 1, 2, $b: 3)'
    sass: reject
    css: reject
  - name: positional-after-keyword-and-rest
    input: 'f($a: 1, $b..., 2)'
    sass: reject
    css: reject
  - name: duplicate-keyword-after-rest
    input: 'f($a: 1, $b..., $a: 2)'
    sass: reject
    css: reject
  - name: rest-without-comma
    input: 'f($a... $b)'
    sass: reject
    css: reject
  - name: var-with-comma-alone
    input: 'var(,)'
    sass: reject
    css: reject
  - name: var-with-raw-fallback
    input: 'var(--a, ^)'
    sass: reject
    css: reject
  - name: interpolated-name-with-bad-arguments
    input: '#{f}(,)'
    sass: reject
    css: reject
  - name: namespaced-with-bad-arguments
    input: 'lib.f(,)'
    sass: reject
    css: reject
  - name: namespaced-special-function
    input: 'lib.element(^)'
    sass: reject
    css: reject
  - name: namespaced-url
    input: 'lib.url(a.png)'
    sass: reject
    css: reject
  - name: special-function-through-escape
    input: '\65lement(^)'
    sass: accept
    css: accept
  - name: prefix-with-escape
    input: '-\6f -element(^)'
    sass: accept
    css: accept
