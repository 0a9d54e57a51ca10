# `and`, `or`, `not` and interpolation.
subject: supports-condition
cases:
  - name: and-of-two
    input: '(a: b) and (c: d)'
    sass: {output: '(a: b) and (c: d)'}
    css: {output: '(a: b) and (c: d)'}
  - name: and-of-three
    input: '(a: b) and (c: d) and (e: f)'
    sass: {output: '(a: b) and (c: d) and (e: f)'}
    css: {output: '(a: b) and (c: d) and (e: f)'}
  - name: or-of-two
    input: '(a: b) or (c: d)'
    sass: {output: '(a: b) or (c: d)'}
    css: {output: '(a: b) or (c: d)'}
  - name: or-of-three
    input: '(a: b) or (c: d) or (e: f)'
    sass: {output: '(a: b) or (c: d) or (e: f)'}
    css: {output: '(a: b) or (c: d) or (e: f)'}
  - name: negation
    input: 'not (a: b)'
    sass: {output: 'not (a: b)'}
    css: {output: 'not (a: b)'}
  - name: uppercase-and
    input: '(a: b) AND (c: d)'
    sass: {output: '(a: b) and (c: d)'}
    css: {output: '(a: b) and (c: d)'}
  - name: uppercase-or
    input: '(a: b) OR (c: d)'
    sass: {output: '(a: b) or (c: d)'}
    css: {output: '(a: b) or (c: d)'}
  - name: uppercase-not
    input: 'NOT (a: b)'
    sass: {output: 'not (a: b)'}
    css: {output: 'not (a: b)'}
  - name: not-touching-parenthesis
    input: 'not(a: b)'
    sass: {output: 'not (a: b)'}
    css: {output: 'not (a: b)'}
  - name: and-touching-both-sides
    input: '(a: b)and(c: d)'
    sass: {output: '(a: b) and (c: d)'}
    css: {output: '(a: b) and (c: d)'}
  - name: or-touching-both-sides
    input: '(a: b)or(c: d)'
    sass: {output: '(a: b) or (c: d)'}
    css: {output: '(a: b) or (c: d)'}
  - name: redundant-parentheses
    input: '(((a: b)))'
    sass: {output: '(a: b)'}
    css: {output: '(a: b)'}
  - name: parenthesized-negation
    input: '(not (a: b))'
    sass: {output: 'not (a: b)'}
    css: {output: 'not (a: b)'}
  - name: double-negation
    input: 'not (not (a: b))'
    sass: {output: 'not (not (a: b))'}
    css: {output: 'not (not (a: b))'}
  - name: negated-group
    input: 'not ((a: b) or (c: d))'
    sass: {output: 'not ((a: b) or (c: d))'}
    css: {output: 'not ((a: b) or (c: d))'}
  - name: negation-as-operand
    input: '(not (a: b)) and (not (c: d))'
    sass: {output: '(not (a: b)) and (not (c: d))'}
    css: {output: '(not (a: b)) and (not (c: d))'}
  - name: and-grouped-inside-or
    input: '((a: b) and (c: d)) or (e: f)'
    sass: {output: '((a: b) and (c: d)) or (e: f)'}
    css: {output: '((a: b) and (c: d)) or (e: f)'}
  - name: or-grouped-inside-and
    input: '(a: b) and ((c: d) or (e: f))'
    sass: {output: '(a: b) and ((c: d) or (e: f))'}
    css: {output: '(a: b) and ((c: d) or (e: f))'}
  - name: group-with-the-same-operator
    input: '(a: b) and ((c: d) and (e: f))'
    sass: {output: '(a: b) and (c: d) and (e: f)'}
    css: {output: '(a: b) and (c: d) and (e: f)'}
  - name: comments-around-operator
    input: '(a: b)/* x */and/* y */(c: d)'
    sass: {output: '(a: b) and (c: d)'}
    css: {output: '(a: b) and (c: d)'}
  - name: space-before-closing-a-group
    input: '( (a: b) or (c: d) )'
    sass: {output: '(a: b) or (c: d)'}
    css: {output: '(a: b) or (c: d)'}
  - name: interpolation-alone
    variables: {c: '"(a: b)"'}
    input: '#{$c}'
    sass: {output: '(a: b)'}
    css: reject
  - name: interpolation-before-and
    variables: {c: '"(a: b)"'}
    input: '#{$c} and (c: d)'
    sass: {output: '(a: b) and (c: d)'}
    css: reject
  - name: interpolation-after-or
    variables: {c: '"(a: b)"'}
    input: '(c: d) or #{$c}'
    sass: {output: '(c: d) or (a: b)'}
    css: reject
  - name: interpolation-after-not
    variables: {c: '"(a: b)"'}
    input: 'not #{$c}'
    sass: {output: 'not (a: b)'}
    css: reject
  - name: interpolation-begins-and-group
    variables: {c: '"(a: b)"'}
    input: '(#{$c} and (c: d))'
    sass: {output: '(a: b) and (c: d)'}
    css: reject
  - name: interpolation-begins-or-group
    variables: {c: '"(a: b)"'}
    input: '(#{$c} or (c: d) or (e: f))'
    sass: {output: '(a: b) or (c: d) or (e: f)'}
    css: reject
  - name: interpolation-in-parentheses
    variables: {c: '"a: b"'}
    input: '(#{$c})'
    sass: {output: '(a: b)'}
    css: reject
  - name: interpolation-after-not-in-group
    input: '(not #{$c})'
    sass: accept
    css: reject
  - name: and-then-or
    input: '(a: b) and (c: d) or (e: f)'
    sass: reject
    css: reject
  - name: or-then-and
    input: '(a: b) or (c: d) and (e: f)'
    sass: reject
    css: reject
  - name: mixed-operators-in-group
    input: '((a: b) and (c: d) or (e: f))'
    sass: reject
    css: reject
  - name: mixed-operators-after-interpolation
    input: '#{$c} and (c: d) or (e: f)'
    sass: reject
    css: reject
  - name: mixed-operators-after-interpolation-in-group
    input: '(#{$c} or (c: d) and (e: f))'
    sass: reject
    css: reject
  - name: negation-then-and
    input: 'not (a: b) and (c: d)'
    sass: reject
    css: reject
  - name: negation-then-or-in-group
    input: '(not (a: b) or (c: d))'
    sass: reject
    css: reject
  - name: and-then-bare-negation
    input: '(a: b) and not (c: d)'
    sass: reject
    css: reject
  - name: or-then-not-as-function
    input: '(a: b) or not(c: d)'
    sass: reject
    css: reject
  - name: or-then-uppercase-not-as-function
    input: '(a: b) or NOT(c: d)'
    sass: reject
    css: reject
  - name: not-twice-without-parentheses
    input: 'not not (a: b)'
    sass: reject
    css: reject
  - name: not-with-no-operand
    input: 'not'
    sass: reject
    css: reject
  - name: not-with-no-operand-in-group
    input: '(not)'
    sass: reject
    css: reject
  - name: not-before-bare-name
    input: '(not grid)'
    sass: reject
    css: reject
  - name: not-before-declaration
    input: '(not a: b)'
    sass: reject
    css: reject
  - name: and-with-no-right-operand
    input: '(a: b) and'
    sass: reject
    css: reject
  - name: or-with-no-left-operand
    input: 'or (a: b)'
    sass: reject
    css: reject
  - name: no-operator
    input: '(a: b) (c: d)'
    sass: reject
    css: reject
  - name: no-operator-in-group
    input: '((a: b) (c: d))'
    sass: reject
    css: reject
  - name: comma-as-operator
    input: '(a: b), (c: d)'
    sass: reject
    css: reject
  - name: unknown-operator
    input: '(a: b) xor (c: d)'
    sass: reject
    css: reject
  - name: operator-runs-into-a-name
    input: '(a: b) andc(d)'
    sass: reject
    css: reject
  - name: bare-name-as-operand
    input: '(a: b) and grid'
    sass: reject
    css: reject
  - name: bare-name
    input: 'grid'
    sass: reject
    css: reject
  - name: variable-as-condition
    input: '$condition'
    sass: reject
    css: reject
  - name: string-as-condition
    input: '"(a: b)"'
    sass: reject
    css: reject
  - name: interpolation-with-suffix
    input: '#{$c}d'
    sass: reject
    css: reject
  - name: interpolation-with-prefix
    input: 'a#{$c}'
    sass: reject
    css: reject
  - name: two-interpolations
    input: '#{$a} #{$b}'
    sass: reject
    css: reject
  - name: interpolated-operator
    input: '(a: b) #{and} (c: d)'
    sass: reject
    css: reject
  - name: name-begins-with-parenthesis
    input: '((a): b)'
    sass: reject
    css: reject
  - name: doubled-and
    input: '(a: b) and and (c: d)'
    sass: reject
    css: reject
  - name: and-or-together
    input: '(a: b) and or (c: d)'
    sass: reject
    css: reject
  - name: uppercase-mixed-operators
    input: '(a: b) AND (c: d) OR (e: f)'
    sass: reject
    css: reject
  - name: or-with-no-right-operand
    input: '(a: b) or'
    sass: reject
    css: reject
  - name: dangling-and-in-group
    input: '((a: b) and)'
    sass: reject
    css: reject
  - name: dangling-and-after-interpolation
    input: '(#{$c} and)'
    sass: reject
    css: reject
  - name: bare-name-after-interpolation-and
    input: '(#{$c} and grid)'
    sass: reject
    css: reject
  - name: bare-negation-in-group
    input: '((a: b) and not (c: d))'
    sass: reject
    css: reject
  - name: not-twice-in-group
    input: '(not not (a: b))'
    sass: reject
    css: reject
  - name: negation-of-two-groups
    input: 'not (a: b) (c: d)'
    sass: reject
    css: reject
  - name: empty-operand
    input: '(a: b) or ()'
    sass: reject
    css: reject
  - name: empty-inner-group
    input: '(())'
    sass: reject
    css: reject
  - name: unclosed-group
    input: '((a: b) or (c: d)'
    sass: reject
    css: reject
  - name: ampersands-as-operator
    input: '(a: b) && (c: d)'
    sass: reject
    css: reject
  - name: exclamation-as-not
    input: '!(a: b)'
    sass: reject
    css: reject
  - name: space-after-negated-operand
    input: '(not (a: b) )'
    sass: reject
    css: reject
  - name: empty-interpolation
    input: '#{}'
    sass: reject
    css: reject
