# Each outcome is that of the edition's release of Dart Sass. No release has
# `media-logic-draft-1`, whose outcomes come from the draft's own grammar.
subject: media-query
cases:
  - name: type-and-feature
    input: 'screen and (min-width: 1px)'
    sass: accept
    css: accept
  - name: modifier-and-type
    input: 'not screen and (color)'
    sass: {warning: none}
    css: accept
  - name: range
    input: '(1px < width <= 2px)'
    sass: accept
    css: accept
  - name: range-changes-direction
    input: '(1px < width > 2px)'
    sass: reject
    css: accept
  - name: features-joined-by-and
    input: '(a) and (b) and (c)'
    sass: accept
    css: accept
  - name: features-joined-by-or
    input: '(a) or (b)'
    sass: accept
    css: accept
    editions:
      media-ranges: {sass: reject, css: reject}
  - name: uppercase-or
    input: '(a) OR (b) OR (c)'
    sass: accept
    css: accept
    editions:
      media-ranges: {sass: reject, css: reject}
  - name: and-mixed-with-or
    input: '(a) and (b) or (c)'
    sass: reject
    css: reject
  - name: or-after-a-type
    input: 'screen or (a)'
    sass: reject
    css: reject
  - name: or-in-a-list
    input: 'print, (a) or (b)'
    sass: accept
    css: accept
    editions:
      media-ranges: {sass: reject, css: reject}
  - name: not-before-a-feature
    input: 'not (a)'
    sass: {warning: none}
    css: accept
    editions:
      media-ranges: {sass: reject, css: reject}
  - name: not-after-a-type
    input: 'screen and not (a)'
    sass: {warning: none}
    css: accept
    editions:
      media-ranges: {sass: reject, css: reject}
  - name: not-before-interpolation
    input: 'not #{$a}'
    sass: accept
    css: reject
  - name: not-alone
    input: 'not'
    sass: reject
    css: reject
    editions:
      media-ranges: {sass: accept, css: accept}
      media-logic-draft-1: {sass: accept, css: accept}
  - name: not-as-a-type-before-and
    input: 'not and (a)'
    sass: {warning: none}
    css: accept
  - name: not-touching-a-feature
    input: 'not(a)'
    sass: reject
    css: reject
    editions:
      media-logic-draft-1: {sass: {warning: none}, css: accept}
  - name: and-touching-a-feature
    input: 'a and(b)'
    sass: reject
    css: reject
    editions:
      media-ranges: {sass: accept, css: accept}
      media-logic-draft-1: {sass: accept, css: accept}
  - name: and-touching-after-a-feature
    input: '(a) and(b)'
    sass: reject
    css: reject
    editions:
      media-ranges: {sass: accept, css: accept}
      media-logic-draft-1: {sass: accept, css: accept}
  - name: or-touching-a-feature
    input: '(a) or(b)'
    sass: reject
    css: reject
    editions:
      media-logic-draft-1: {sass: accept, css: accept}
  - name: interpolation-after-and
    input: '(a) and #{$b}'
    sass: accept
    css: reject
  - name: interpolation-after-or
    input: '(a) or #{$b}'
    sass: accept
    css: reject
    editions:
      media-ranges: {sass: reject}
  - name: interpolation-before-and
    input: '#{$a} and (b)'
    sass: accept
    css: reject
  - name: interpolation-before-or
    input: '#{$a} or (b)'
    sass: reject
    css: reject
    editions:
      media-logic-draft-1: {sass: accept}
  - name: two-interpolations-around-or
    input: '#{$a} or #{$b}'
    sass: reject
    css: reject
    editions:
      media-logic-draft-1: {sass: accept}
  - name: arithmetic-opens-with-parenthesis
    input: '((1 + 2) * 3)'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: comparison-opens-with-parenthesis
    input: '((1 + 2) < width)'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: parenthesized-name
    input: '((a): 1px)'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: parenthesized-right-operand
    input: '(width > (1px + 2px))'
    sass: accept
    css: accept
    editions:
      media-logic-draft-1: {sass: reject}
  - name: not-as-right-operand
    input: '(width > not a)'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-draft-1: {sass: reject}
  - name: parenthesized-value
    input: '(width: (1px + 2px))'
    sass: accept
    css: accept
  - name: not-in-a-value
    input: '(a: not b)'
    sass: {warning: none}
    css: accept
  - name: not-before-a-name
    input: '(not a)'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: uppercase-not-before-a-name
    input: '(NOT a)'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: name-that-begins-with-not
    input: '(notable)'
    sass: {warning: none}
    css: accept
  - name: interpolated-not
    input: '(#{not a})'
    sass: {warning: none}
    css: accept
  - name: negated-feature
    input: '(not (a))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: grouped-and
    input: '((a) and (b))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: grouped-or
    input: '((a) or (b))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: grouped-mixture
    input: '((a) and (b) or (c))'
    sass: reject
    css: accept
    editions:
      media-ranges: {sass: {warning: none}}
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: doubled-parentheses
    input: '((a))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: group-after-a-type
    input: 'screen and ((a) or (b))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: grouped-name-and-value
    input: '((a: b) and (c))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: grouped-range
    input: '((1px < a < 2px) or (b))'
    sass: {warning: none}
    css: accept
    editions:
      media-logic-deprecation: {sass: {warning: media-logic}}
  - name: empty-parentheses
    input: '()'
    sass: reject
    css: reject
