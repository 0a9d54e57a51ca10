# Unary and binary operators.
subject: expression
cases:
  - name: addition
    input: '1 + 2'
    sass: {output: '3'}
    css: reject
  - name: addition-without-spaces
    input: '1+2'
    sass: {output: '3'}
    css: reject
  - name: subtraction
    input: '5 - 2'
    sass: {output: '3'}
    css: reject
  - name: subtraction-without-spaces
    input: '5-2'
    sass: {output: '3'}
    css: reject
  - name: multiplication
    input: '2 * 3'
    sass: {output: '6'}
    css: reject
  - name: multiplication-without-spaces
    input: '2*3'
    sass: {output: '6'}
    css: reject
  - name: modulo
    input: '7 % 4'
    sass: {output: '3'}
    css: reject
  - name: slash
    input: '6 / 3'
    sass: {output: '6/3'}
    css: {output: '6/3'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: slash-chain
    input: '1/2/3'
    sass: {output: '1/2/3'}
    css: {output: '1/2/3'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: slash-between-identifiers
    input: 'auto/span'
    sass: {output: 'auto/span'}
    css: {output: 'auto/span'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: division-in-parentheses
    input: '(6 / 4)'
    sass: {output: '1.5'}
    css: reject
    editions:
      sass-2: {sass: accept}
  - name: equality
    input: '1 == 1.0'
    sass: {output: 'true'}
    css: reject
  - name: inequality
    input: 'a != b'
    sass: {output: 'true'}
    css: reject
  - name: less-than
    input: '1 < 2'
    sass: {output: 'true'}
    css: reject
  - name: less-or-equal
    input: '2 <= 2'
    sass: {output: 'true'}
    css: reject
  - name: greater-than
    input: '1 > 2'
    sass: {output: 'false'}
    css: reject
  - name: greater-or-equal
    input: '1>=2'
    sass: {output: 'false'}
    css: reject
  - name: and
    input: 'true and false'
    sass: {output: 'false'}
    css: {output: 'true and false'}
  - name: or
    input: 'false or 3'
    sass: {output: '3'}
    css: {output: 'false or 3'}
  - name: not
    input: 'not true'
    sass: {output: 'false'}
    css: {output: 'not true'}
  - name: not-twice
    input: 'not not 1'
    sass: {output: 'true'}
    css: {output: 'not not 1'}
  - name: not-touching-parenthesis
    input: 'not(true)'
    sass: accept
    css: accept
  - name: precedence-ladder
    input: '1 + 2 * 3 == 7 and 1 < 2 or null'
    sass: {output: 'true'}
    css: reject
  - name: comparison-binds-tighter-than-equality
    input: 'true == 1 < 2'
    sass: {output: 'true'}
    css: reject
  - name: chained-comparison
    input: '1 < 2 < 3'
    sass: accept
    css: reject
  - name: unary-minus-before-variable
    input: '-$a'
    sass: accept
    css: reject
  - name: unary-plus-before-variable
    input: '+$a'
    sass: accept
    css: reject
  - name: unary-minus-with-space
    input: '- 1'
    sass: {output: '-1'}
    css: reject
  - name: unary-plus-before-identifier
    input: '+a'
    sass: {output: '+a'}
    css: reject
  - name: unary-slash
    input: '/a'
    sass: {output: '/a'}
    css: {output: '/a'}
  - name: unary-minus-before-parenthesis
    input: '-(1 + 2)'
    sass: {output: '-3'}
    css: reject
  - name: stacked-unary-operators
    input: '- + 1'
    sass: {output: '-1'}
    css: reject
  - name: negative-right-operand
    input: '1 - -2'
    sass: {output: '3'}
    css: reject
  - name: unary-after-multiplication
    input: '2 * -$a'
    sass: accept
    css: reject
  - name: space-then-negative-number-is-a-list
    input: '3 -1'
    sass: {output: '3 -1'}
    css: {output: '3 -1'}
  - name: space-then-hyphenated-name-is-a-list
    input: 'a -b'
    sass: {output: 'a -b'}
    css: {output: 'a -b'}
  - name: minus-touching-only-the-variable
    input: '$a -$b'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: plus-touching-only-the-number
    input: '3 +1'
    sass: {output: '4'}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: hyphen-belongs-to-the-variable
    input: '$a-1'
    sass: accept
    css: reject
  - name: line-break-around-operator
    input: "1\n+\n2"
    sass: accept
    css: reject
  - name: comments-around-operator
    input: '1/* a */*/* b */2'
    sass: accept
    css: reject
  - name: string-concatenation
    input: '"a" + b'
    sass: {output: '"ab"'}
    css: reject
  - name: minus-joins-strings
    input: 'a - b'
    sass: {output: 'a-b'}
    css: reject
  - name: percent-alone
    input: '%'
    sass: accept
    css: accept
  - name: and-after-percent-is-an-operand
    input: 'a % and(b: c)'
    sass: reject
    css: reject
  - name: percent-begins-a-list
    input: '% a'
    sass: accept
    css: accept
  - name: percent-ends-a-list
    input: 'a %'
    sass: accept
    css: reject
  - name: percent-as-argument
    input: 'f(%)'
    sass: accept
    css: accept
  - name: keyword-prefix-is-an-identifier
    input: 'a android orange'
    sass: accept
    css: accept
  - name: uppercase-and-is-an-identifier
    input: 'a AND'
    sass: accept
    css: accept
  - name: uppercase-not-is-an-identifier
    input: 'NOT'
    sass: accept
    css: accept
  - name: and-begins-an-expression
    input: 'and'
    sass: accept
    css: accept
  - name: and-with-no-right-operand
    input: 'a and'
    sass: reject
    css: accept
  - name: or-with-no-right-operand
    input: 'a or'
    sass: reject
    css: accept
  - name: not-with-no-operand
    input: 'not'
    sass: reject
    css: accept
  - name: mixed-case-and-is-an-operator
    input: 'a aND'
    sass: reject
    css: accept
  - name: mixed-case-or-is-an-operator
    input: 'a oR'
    sass: reject
    css: accept
  - name: plus-with-no-right-operand
    input: '1 +'
    sass: reject
    css: reject
  - name: minus-with-no-right-operand
    input: '1 -'
    sass: reject
    css: reject
  - name: times-with-no-right-operand
    input: '1 *'
    sass: reject
    css: reject
  - name: slash-with-no-right-operand
    input: '1 /'
    sass: reject
    css: reject
  - name: equality-with-no-right-operand
    input: '1 =='
    sass: reject
    css: reject
  - name: inequality-with-no-right-operand
    input: '1 !='
    sass: reject
    css: reject
  - name: less-than-with-no-right-operand
    input: '1 <'
    sass: reject
    css: reject
  - name: greater-or-equal-with-no-right-operand
    input: '1 >='
    sass: reject
    css: reject
  - name: times-with-no-left-operand
    input: '* 2'
    sass: reject
    css: reject
  - name: equality-with-no-left-operand
    input: '== 1'
    sass: reject
    css: reject
  - name: less-than-with-no-left-operand
    input: '< 1'
    sass: reject
    css: reject
  - name: plus-alone
    input: '+'
    sass: reject
    css: reject
  - name: slash-alone
    input: '/'
    sass: reject
    css: reject
  - name: single-equals
    input: 'a = b'
    sass: reject
    css: reject
  - name: three-equals
    input: 'a === b'
    sass: reject
    css: reject
  - name: strict-inequality
    input: 'a !== b'
    sass: reject
    css: reject
  - name: space-inside-equality
    input: 'a = = b'
    sass: reject
    css: reject
  - name: space-inside-inequality
    input: 'a ! = b'
    sass: reject
    css: reject
  - name: space-inside-less-or-equal
    input: '1 < = 2'
    sass: reject
    css: reject
  - name: diamond
    input: '1 <> 2'
    sass: reject
    css: reject
  - name: power
    input: '2 ** 3'
    sass: reject
    css: reject
  - name: caret
    input: '2 ^ 3'
    sass: reject
    css: reject
  - name: shift
    input: '1 << 2'
    sass: reject
    css: reject
  - name: double-pipe
    input: 'a || b'
    sass: reject
    css: reject
  - name: exclamation-as-not
    input: '!true'
    sass: reject
    css: reject
  - name: ternary
    input: 'a ? b : c'
    sass: reject
    css: reject
  - name: compound-assignment
    input: '$a += 1'
    sass: reject
    css: reject
  - name: postfix-increment
    input: '$a++'
    sass: reject
    css: reject
  - name: plus-then-times
    input: '1 + * 2'
    sass: reject
    css: reject
  - name: operator-after-comma
    input: '1, * 2'
    sass: reject
    css: reject
  - name: operator-before-comma
    input: '1 +, 2'
    sass: reject
    css: reject
  - name: not-before-times
    input: 'not * 2'
    sass: reject
    css: reject
  - name: and-before-times
    input: 'a and * 2'
    sass: reject
    css: reject
  - name: or-before-comma
    input: '(a or, b)'
    sass: reject
    css: reject
  - name: percent-before-times-is-a-string
    input: '1 % * 2'
    sass: accept
    css: reject
  - name: slash-then-times
    input: '1 / * 2'
    sass: reject
    css: reject
  - name: unary-minus-alone
    input: '-'
    sass: reject
    css: reject
  - name: unary-minus-before-comma
    input: '-, a'
    sass: reject
    css: reject
  - name: greater-than-with-no-right-operand
    input: '1 >'
    sass: reject
    css: reject
  - name: less-or-equal-with-no-right-operand
    input: '1 <='
    sass: reject
    css: reject
  - name: inequality-with-no-left-operand
    input: '!= 1'
    sass: reject
    css: reject
  - name: arrow
    input: 'a => b'
    sass: reject
    css: reject
  - name: single-pipe
    input: 'a | b'
    sass: reject
    css: reject
  - name: tilde
    input: 'a ~ b'
    sass: reject
    css: reject
  - name: operator-before-closing-parenthesis
    input: '(1 +)'
    sass: reject
    css: reject
  - name: operator-before-closing-bracket
    input: '[1 *]'
    sass: reject
    css: reject
  - name: operator-before-map-colon
    input: '(1 +: 2)'
    sass: reject
    css: reject
  - name: interpolation-continues-not
    input: 'not#{a}'
    sass: accept
    css: reject
  - name: minus-after-comment-subtracts
    input: '1/**/-2'
    sass: accept
    css: reject
