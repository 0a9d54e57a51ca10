# `and`, `or` and `not` between conditions.
subject: media-query
cases:
  - name: and-of-two
    input: '(color) and (hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: and-of-three
    input: '(color) and (hover) and (grid)'
    sass: {output: '(color) and (hover) and (grid)'}
    css: {output: '(color) and (hover) and (grid)'}
  - name: or-of-two
    input: '(color) or (hover)'
    sass: {output: '(color) or (hover)'}
    css: {output: '(color) or (hover)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: or-of-three
    input: '(color) or (hover) or (grid)'
    sass: {output: '(color) or (hover) or (grid)'}
    css: {output: '(color) or (hover) or (grid)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: negation
    input: 'not (color)'
    sass: {output: 'not (color)'}
    css: {output: 'not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: uppercase-and
    input: '(color) AND (hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: uppercase-or
    input: '(color) OR (hover) Or (grid)'
    sass: {output: '(color) or (hover) or (grid)'}
    css: {output: '(color) or (hover) or (grid)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: uppercase-not
    input: 'NOT (color)'
    sass: {output: 'not (color)'}
    css: {output: 'not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: negation-in-parentheses
    input: '(not (color))'
    sass: {output: 'not (color)'}
    css: {output: 'not (color)'}
    editions: {media-logic-deprecation: {sass: {output: '(false)'}}, media-ranges: {sass: {output: '(false)'}, css: accept}}
  - name: uppercase-negation-in-parentheses
    input: '(NOT (color)) and (grid)'
    sass: {output: '(not (color)) and (grid)'}
    css: {output: '(NOT (color)) and (grid)'}
    editions: {media-logic-deprecation: {sass: {output: '(NOT color) and (grid)'}}, media-ranges: {sass: {output: '(NOT color) and (grid)'}}}
  - name: double-negation
    input: 'not (not (color))'
    sass: {output: 'not (not (color))'}
    css: {output: 'not (not (color))'}
    editions: {media-logic-deprecation: {sass: {output: 'not (false)'}}, media-ranges: {sass: reject, css: reject}}
  - name: redundant-parentheses
    input: '(((color)))'
    sass: {output: '(((color)))'}
    css: {output: '(((color)))'}
    editions: {media-logic-deprecation: {sass: {output: '(color)'}}, media-ranges: {sass: {output: '(color)'}}}
  - name: and-grouped-inside-or
    input: '((color) and (hover)) or (grid)'
    sass: {output: '((color) and (hover)) or (grid)'}
    css: {output: '((color) and (hover)) or (grid)'}
    editions: {media-logic-deprecation: {sass: {output: '(hover) or (grid)'}}, media-ranges: {sass: reject, css: reject}}
  - name: or-grouped-inside-and
    input: '(grid) and ((color) or (hover))'
    sass: {output: '(grid) and ((color) or (hover))'}
    css: {output: '(grid) and ((color) or (hover))'}
    editions: {media-logic-deprecation: {sass: {output: '(grid) and (color)'}}, media-ranges: {sass: {output: '(grid) and (color)'}}}
  - name: three-operands-in-group
    input: '((a) or (b) or (c)) and ((d) and (e) and (f))'
    sass: {output: '((a) or (b) or (c)) and ((d) and (e) and (f))'}
    css: {output: '((a) or (b) or (c)) and ((d) and (e) and (f))'}
    editions: {media-logic-deprecation: {sass: {output: '(a) and (f)'}}, media-ranges: {sass: {output: '(a) and (f)'}}}
  - name: negated-group
    input: 'not ((color) or (hover))'
    sass: {output: 'not ((color) or (hover))'}
    css: {output: 'not ((color) or (hover))'}
    editions: {media-logic-deprecation: {sass: {output: 'not (color)'}}, media-ranges: {sass: reject, css: reject}}
  - name: negation-as-operand
    input: '(not (color)) or (not (hover))'
    sass: {output: '(not (color)) or (not (hover))'}
    css: {output: '(not (color)) or (not (hover))'}
    editions: {media-logic-deprecation: {sass: {output: '(false) or (false)'}}, media-ranges: {sass: reject, css: reject}}
  - name: group-after-type
    input: 'screen and ((color) or (hover))'
    sass: {output: 'screen and ((color) or (hover))'}
    css: {output: 'screen and ((color) or (hover))'}
    editions: {media-logic-deprecation: {sass: {output: 'screen and (color)'}}, media-ranges: {sass: {output: 'screen and (color)'}}}
  - name: no-space-before-and
    input: '(color)and (hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: no-space-before-or
    input: '(color)or (hover)'
    sass: {output: '(color) or (hover)'}
    css: {output: '(color) or (hover)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: comment-after-and
    input: '(color) and/**/(hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: comment-after-or
    input: '(color) or/**/(hover)'
    sass: {output: '(color) or (hover)'}
    css: {output: '(color) or (hover)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: comment-after-not
    input: 'not/**/(color)'
    sass: {output: 'not (color)'}
    css: {output: 'not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: tab-after-and
    input: "(color) and\t(hover)"
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: spaces-inside-group
    input: '( (color)  and  (hover) )'
    sass: {output: '((color) and (hover))'}
    css: accept
    editions: {media-logic-deprecation: {sass: {output: '(hover)'}}, media-ranges: {sass: {output: '(hover)'}}}
  - name: feature-that-begins-with-not
    input: '(notch)'
    sass: {output: '(notch)'}
    css: {output: '(notch)'}
  - name: hyphenated-feature-that-begins-with-not
    input: '(not-wide: 1)'
    sass: {output: '(not-wide: 1)'}
    css: {output: '(not-wide: 1)'}
  - name: and-then-or
    input: '(color) and (hover) or (grid)'
    sass: reject
    css: reject
  - name: or-then-and
    input: '(color) or (hover) and (grid)'
    sass: reject
    css: reject
  - name: and-touching-parenthesis
    input: '(color) and(hover)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: or-touching-parenthesis
    input: '(color) or(hover)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: second-and-touching-parenthesis
    input: '(color) and (hover) and(grid)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: second-or-touching-parenthesis
    input: '(color) or (hover) or(grid)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: not-touching-parenthesis
    input: 'not(color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: negation-then-and
    input: 'not (color) and (hover)'
    sass: reject
    css: reject
  - name: negation-then-or
    input: 'not (color) or (hover)'
    sass: reject
    css: reject
  - name: and-then-bare-negation
    input: '(color) and not (hover)'
    sass: reject
    css: reject
  - name: or-then-bare-negation
    input: '(color) or not (hover)'
    sass: reject
    css: reject
  - name: not-twice-without-parentheses
    input: 'not not (color)'
    sass: reject
    css: reject
  - name: and-with-no-right-operand
    input: '(color) and'
    sass: reject
    css: reject
  - name: or-with-no-right-operand
    input: '(color) or'
    sass: reject
    css: reject
  - name: or-with-no-left-operand
    input: 'or (color)'
    sass: reject
    css: reject
  - name: not-with-no-operand
    input: 'not'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: unknown-operator
    input: '(color) xor (hover)'
    sass: reject
    css: reject
  - name: ampersands-as-operator
    input: '(color) && (hover)'
    sass: reject
    css: reject
  - name: or-then-type
    input: '(color) or print'
    sass: reject
    css: reject
  - name: unclosed-group
    input: '((color) and (hover)'
    sass: reject
    css: reject
  - name: extra-closing-parenthesis
    input: '(color))'
    sass: reject
    css: reject
  - name: mixed-operators-in-group
    input: '((color) and (hover) or (grid))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: or-then-and-in-group
    input: '((color) or (hover) and (grid))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: not-before-bare-name-in-parentheses
    input: '(not color)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: not-touching-parenthesis-in-group
    input: '(not(color))'
    sass: reject
    css: accept
    editions: {media-logic-draft-1: {sass: accept}, media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: and-touching-parenthesis-in-group
    input: '((color) and(hover))'
    sass: reject
    css: accept
    editions: {media-logic-draft-1: {sass: accept}, media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: or-touching-parenthesis-in-group
    input: '((color) or(hover))'
    sass: reject
    css: accept
    editions: {media-logic-draft-1: {sass: accept}, media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: negation-then-and-in-group
    input: '(not (color) and (hover))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: bare-name-as-operand-in-group
    input: '((color) and hover)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: group-without-operator
    input: '((color) (hover))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: uppercase-not-before-bare-name
    input: '(NOT color)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: uppercase-and-then-or
    input: '(a) AND (b) OR (c)'
    sass: reject
    css: reject
  - name: and-runs-into-a-name
    input: '(color) andhover'
    sass: reject
    css: reject
  - name: doubled-or
    input: '(color) or or (hover)'
    sass: reject
    css: reject
  - name: and-or-together
    input: '(color) and or (hover)'
    sass: reject
    css: reject
  - name: negation-of-two-groups
    input: 'not (color) (hover)'
    sass: reject
    css: reject
  - name: empty-operand
    input: '(color) and ()'
    sass: reject
    css: reject
  - name: empty-negated-operand
    input: 'not ()'
    sass: reject
    css: reject
  - name: dangling-and-in-group
    input: '((color) and)'
    sass: reject
    css: accept
  - name: dangling-or-in-group
    input: '((color) or )'
    sass: reject
    css: accept
  - name: not-alone-in-parentheses
    input: '(not)'
    sass: reject
    css: accept
  - name: and-then-bare-negation-in-group
    input: '((color) and not (hover))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: not-twice-in-group
    input: '(not not (color))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: empty-inner-group
    input: '(())'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: escaped-not-before-bare-name
    input: '(\6eot color)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
