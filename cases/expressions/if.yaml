# The CSS `if()`, and the older Sass function of that name.
subject: expression
cases:
  - name: legacy
    input: 'if($a, 1, 2)'
    sass: accept
    css: reject
  - name: legacy-with-keywords
    input: 'if($condition: $a, $if-true: 1, $if-false: 2)'
    sass: accept
    css: reject
  - name: legacy-with-rest
    input: 'if($arguments...)'
    sass: accept
    css: reject
  - name: one-branch
    input: 'if(media(print): 1)'
    sass: accept
    css: accept
  - name: else-branch
    input: 'if(media(print): 1; else: 2)'
    sass: accept
    css: accept
  - name: else-alone
    input: 'if(else: 1)'
    sass: accept
    css: accept
  - name: else-first
    input: 'if(else: 1; media(print): 2)'
    sass: accept
    css: accept
  - name: trailing-semicolon
    input: 'if(media(print): 1;)'
    sass: accept
    css: accept
  - name: uppercase
    input: 'IF(media(print): 1; ELSE: 2)'
    sass: accept
    css: accept
  - name: spaces-everywhere
    input: 'if( media(print) : 1 ; else : 2 )'
    sass: accept
    css: accept
  - name: line-breaks
    input: "if(\n  media(print): 1;\n  else: 2\n)"
    sass: accept
    css: accept
  - name: comma-list-as-value
    input: 'if(media(print): a, b; else: c)'
    sass: accept
    css: accept
  - name: nested-in-value
    input: 'if(media(print): if(else: 1))'
    sass: accept
    css: accept
  - name: arbitrary-function-argument
    input: 'if(style(--a: ^; b): 1)'
    sass: accept
    css: accept
  - name: empty-function-argument
    input: 'if(probe(): 1)'
    sass: accept
    css: accept
  - name: negation
    input: 'if(not media(print): 1)'
    sass: accept
    css: accept
  - name: and
    input: 'if(a(1) and b(2) and c(3): 1)'
    sass: accept
    css: accept
  - name: or
    input: 'if(a(1) or b(2) or c(3): 1)'
    sass: accept
    css: accept
  - name: uppercase-operators
    input: 'if(NOT (a(1) AND b(2)): 1)'
    sass: accept
    css: accept
  - name: parenthesized
    input: 'if((a(1)): 1)'
    sass: accept
    css: accept
  - name: grouped-operators
    input: 'if((a(1) or b(2)) and (not c(3)): 1)'
    sass: accept
    css: accept
  - name: substitution-alone
    input: 'if(var(--test): 1)'
    sass: accept
    css: accept
  - name: substitution-before-group
    input: 'if(var(--not) a(1): 1)'
    sass: accept
    css: accept
  - name: substitution-after-group
    input: 'if(a(1) var(--rest): 1)'
    sass: accept
    css: accept
  - name: substitution-as-operator
    input: 'if(a(1) attr(op) b(2): 1)'
    sass: accept
    css: accept
  - name: custom-function-as-substitution
    input: 'if(a(1) --op() b(2): 1)'
    sass: accept
    css: accept
  - name: if-as-substitution
    input: 'if(a(1) if(else: and) b(2): 1)'
    sass: accept
    css: accept
  - name: substitution-within-and
    input: 'if(a(1) and b(2) var(--c) and d(4): 1)'
    sass: accept
    css: accept
  - name: substitution-within-or
    input: 'if(a(1) or var(--b) c(3) or d(4): 1)'
    sass: accept
    css: accept
  - name: two-substitutions
    input: 'if(var(--a) var(--b) c(3): 1)'
    sass: accept
    css: accept
  - name: uppercase-sass-is-a-css-function
    input: 'if(SASS(^): 1)'
    sass: accept
    css: accept
  - name: sass-condition
    input: 'if(sass($a > 1): 1; else: 2)'
    sass: accept
    css: reject
  - name: sass-condition-with-spaces
    input: 'if(sass( $a ): 1)'
    sass: accept
    css: reject
  - name: negated-sass-condition
    input: 'if(not sass($a): 1)'
    sass: accept
    css: reject
  - name: sass-and-css-conditions
    input: 'if(sass($a) and media(print): 1)'
    sass: accept
    css: reject
  - name: interpolated-condition
    input: 'if(#{$test}: 1)'
    sass: accept
    css: reject
  - name: interpolated-operand
    input: 'if(a(1) or #{$test}: 1)'
    sass: accept
    css: reject
  - name: interpolated-operator
    input: 'if(a(1) #{$op} b(2): 1)'
    sass: accept
    css: reject
  - name: interpolated-function-name
    input: 'if(#{$name}(1): 1)'
    sass: accept
    css: reject
  - name: interpolation-in-function-argument
    input: 'if(media(#{$query}): 1)'
    sass: accept
    css: reject
  - name: arithmetic-in-value
    input: 'if(else: $a + 1)'
    sass: accept
    css: reject
  - name: uppercase-is-never-legacy
    input: 'IF(a, 1, 2)'
    sass: reject
    css: reject
  - name: missing-value
    input: 'if(media(print):)'
    sass: reject
    css: reject
  - name: missing-condition
    input: 'if(: 1)'
    sass: reject
    css: reject
  - name: missing-colon
    input: 'if(media(print) 1; else: 2)'
    sass: reject
    css: reject
  - name: branch-without-condition
    input: 'if(media(print): 1; 2)'
    sass: reject
    css: reject
  - name: comma-between-branches
    input: 'if(media(print): 1, else: 2)'
    sass: reject
    css: reject
  - name: doubled-semicolon
    input: 'if(media(print): 1;; else: 2)'
    sass: reject
    css: reject
  - name: semicolon-alone
    input: 'if(;)'
    sass: reject
    css: reject
  - name: bare-name-as-condition
    input: 'if(print: 1)'
    sass: reject
    css: reject
  - name: number-as-condition
    input: 'if(1: 1)'
    sass: reject
    css: reject
  - name: variable-as-condition-with-else
    input: 'if($a: 1; else: 2)'
    sass: reject
    css: reject
  - name: declaration-as-condition
    input: 'if((a: b): 1)'
    sass: reject
    css: reject
  - name: empty-group
    input: 'if((): 1)'
    sass: reject
    css: reject
  - name: space-before-function-parenthesis
    input: 'if(media (print): 1)'
    sass: reject
    css: reject
  - name: and-then-or
    input: 'if(a(1) and b(2) or c(3): 1)'
    sass: reject
    css: reject
  - name: or-then-and
    input: 'if(a(1) or b(2) and c(3): 1)'
    sass: reject
    css: reject
  - name: and-then-or-around-substitution
    input: 'if(a(1) and var(--b) c(3) or d(4): 1)'
    sass: reject
    css: reject
  - name: negation-then-and
    input: 'if(not a(1) and b(2): 1)'
    sass: reject
    css: reject
  - name: and-then-bare-negation
    input: 'if(a(1) and not b(2): 1)'
    sass: reject
    css: reject
  - name: not-twice
    input: 'if(not not a(1): 1)'
    sass: reject
    css: reject
  - name: not-touching-parenthesis
    input: 'if(not(a(1)): 1)'
    sass: reject
    css: reject
  - name: and-touching-parenthesis
    input: 'if(a(1) and(b(2)): 1)'
    sass: reject
    css: reject
  - name: or-touching-parenthesis
    input: 'if(a(1) or(b(2)): 1)'
    sass: reject
    css: reject
  - name: and-touching-parenthesis-after-substitution
    input: 'if(var(--a) b(2) and(c(3)): 1)'
    sass: reject
    css: reject
  - name: or-touching-parenthesis-after-substitution
    input: 'if(var(--a) b(2) or(c(3)): 1)'
    sass: reject
    css: reject
  - name: function-named-and
    input: 'if(and(1): 1)'
    sass: reject
    css: reject
  - name: function-named-or
    input: 'if(OR(1): 1)'
    sass: reject
    css: reject
  - name: operand-named-not
    input: 'if(a(1) and not(2): 1)'
    sass: reject
    css: reject
  - name: and-with-no-right-operand
    input: 'if(a(1) and: 1)'
    sass: reject
    css: reject
  - name: two-groups-without-operator
    input: 'if(a(1) b(2): 1)'
    sass: reject
    css: reject
  - name: two-groups-after-substitution
    input: 'if(var(--a) b(2) c(3): 1)'
    sass: reject
    css: reject
  - name: negated-else
    input: 'if(not else: 1)'
    sass: reject
    css: reject
  - name: parenthesized-else
    input: 'if((else): 1)'
    sass: reject
    css: reject
  - name: else-as-operand
    input: 'if(else and a(1): 1)'
    sass: reject
    css: reject
  - name: empty-sass-condition
    input: 'if(sass(): 1)'
    sass: reject
    css: reject
  - name: invalid-sass-condition
    input: 'if(sass(^): 1)'
    sass: reject
    css: reject
  - name: sass-condition-before-substitution
    input: 'if(sass($a) var(--b): 1)'
    sass: reject
    css: reject
  - name: sass-condition-after-substitution
    input: 'if(var(--a) sass($b): 1)'
    sass: reject
    css: reject
  - name: nested-sass-condition-beside-substitution
    input: 'if((not sass($a)) var(--b) c(3): 1)'
    sass: reject
    css: reject
  - name: unclosed
    input: 'if(else: 1'
    sass: reject
    css: reject
  - name: else-is-no-function-name
    input: 'if(else(1): 2)'
    sass: reject
    css: reject
  - name: not-is-no-function-name
    input: 'if(NOT(1): 2)'
    sass: reject
    css: reject
  - name: space-after-substitution-name
    input: 'if(a(1) var (--b): 1)'
    sass: reject
    css: reject
  - name: interpolation-after-a-test-ends-before-an-operator
    input: 'if(c() #{a}or d(): e)'
    sass: accept
    css: reject
  - name: interpolation-after-a-substitution-starts-a-name
    input: 'if(var(--c) #{a}or d(): e)'
    sass: reject
    css: reject
