# Features in a range context.
subject: media-query
cases:
  - name: less-than
    input: '(width < 30em)'
    sass: {output: '(width < 30em)'}
    css: {output: '(width < 30em)'}
  - name: less-or-equal
    input: '(width <= 30em)'
    sass: {output: '(width <= 30em)'}
    css: {output: '(width <= 30em)'}
  - name: greater-than
    input: '(width > 30em)'
    sass: {output: '(width > 30em)'}
    css: {output: '(width > 30em)'}
  - name: greater-or-equal
    input: '(width >= 30em)'
    sass: {output: '(width >= 30em)'}
    css: {output: '(width >= 30em)'}
  - name: equal
    input: '(width = 30em)'
    sass: {output: '(width = 30em)'}
    css: {output: '(width = 30em)'}
  - name: value-first
    input: '(30em <= width)'
    sass: {output: '(30em <= width)'}
    css: {output: '(30em <= width)'}
  - name: ascending
    input: '(10em < width < 30em)'
    sass: {output: '(10em < width < 30em)'}
    css: {output: '(10em < width < 30em)'}
  - name: ascending-inclusive
    input: '(10em <= width <= 30em)'
    sass: {output: '(10em <= width <= 30em)'}
    css: {output: '(10em <= width <= 30em)'}
  - name: ascending-half-open
    input: '(10em <= width < 30em)'
    sass: {output: '(10em <= width < 30em)'}
    css: {output: '(10em <= width < 30em)'}
  - name: descending
    input: '(30em > width > 10em)'
    sass: {output: '(30em > width > 10em)'}
    css: {output: '(30em > width > 10em)'}
  - name: descending-inclusive
    input: '(30em >= width >= 10em)'
    sass: {output: '(30em >= width >= 10em)'}
    css: {output: '(30em >= width >= 10em)'}
  - name: descending-half-open
    input: '(30em > width >= 10em)'
    sass: {output: '(30em > width >= 10em)'}
    css: {output: '(30em > width >= 10em)'}
  - name: no-spaces
    input: '(10em<width<=30em)'
    sass: {output: '(10em < width <= 30em)'}
    css: {output: '(10em<width<=30em)'}
  - name: ratio-bounds
    input: '(4/3 < aspect-ratio < 16/9)'
    sass: {output: '(4/3 < aspect-ratio < 16/9)'}
    css: {output: '(4/3 < aspect-ratio < 16/9)'}
    editions:
      sass-2: {sass: accept}
  - name: negative-bound
    input: '(-1px < offset)'
    sass: {output: '(-1px < offset)'}
    css: {output: '(-1px < offset)'}
  - name: after-a-type
    input: 'print and (width >= 20cm)'
    sass: {output: 'print and (width >= 20cm)'}
    css: {output: 'print and (width >= 20cm)'}
  - name: joined-with-or
    input: '(width < 1px) or (height > 2px)'
    sass: {output: '(width < 1px) or (height > 2px)'}
    css: {output: '(width < 1px) or (height > 2px)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: negated
    input: 'not (width = 0)'
    sass: {output: 'not (width = 0)'}
    css: {output: 'not (width = 0)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: comments-around-operator
    input: '(width /* a */ < /* b */ 1px)'
    sass: {output: '(width < 1px)'}
    css: accept
  - name: comparison-in-parentheses-as-bound
    input: '(flag = (1 < 2))'
    sass: {output: '(flag = true)'}
    css: accept
    editions: {media-logic-draft-1: {sass: reject}}
  - name: comparison-in-call-as-bound
    input: '(width < pick(1 < 2))'
    sass: accept
    css: accept
  - name: comparison-in-brackets-as-bound
    input: '(width < [1 < 2])'
    sass: accept
    css: accept
  - name: comparison-in-map-as-bound
    input: '(width < (a: 1 > 2))'
    sass: accept
    css: accept
    editions: {media-logic-draft-1: {sass: reject}}
  - name: comparison-in-interpolation-as-bound
    input: '(width < #{1 < 2})'
    sass: accept
    css: accept
  - name: equality-as-bound
    input: '(flag = 1 == 1)'
    sass: {output: '(flag = true)'}
    css: accept
  - name: not-begins-a-later-bound
    input: '(flag = not true)'
    sass: accept
    css: accept
    editions: {media-logic-draft-1: {sass: reject}}
  - name: ascending-then-descending
    input: '(10em < width > 30em)'
    sass: reject
    css: accept
  - name: descending-then-ascending
    input: '(30em > width < 10em)'
    sass: reject
    css: accept
  - name: inclusive-change-of-direction
    input: '(10em <= width >= 30em)'
    sass: reject
    css: accept
  - name: two-equals-signs-apart
    input: '(1px = width = 1px)'
    sass: reject
    css: accept
  - name: equal-then-less
    input: '(1px = width < 2px)'
    sass: reject
    css: accept
  - name: less-then-equal
    input: '(1px < width = 2px)'
    sass: reject
    css: accept
  - name: three-comparisons
    input: '(1 < a < 2 < b)'
    sass: reject
    css: accept
  - name: three-descending-comparisons
    input: '(3 > a > 2 > b)'
    sass: reject
    css: accept
  - name: space-inside-less-or-equal
    input: '(width < = 1px)'
    sass: reject
    css: accept
  - name: space-inside-greater-or-equal
    input: '(width > = 1px)'
    sass: reject
    css: accept
  - name: reversed-less-or-equal
    input: '(width =< 1px)'
    sass: reject
    css: accept
  - name: reversed-greater-or-equal
    input: '(width => 1px)'
    sass: reject
    css: accept
  - name: diamond-operator
    input: '(width <> 1px)'
    sass: reject
    css: accept
  - name: missing-right-bound
    input: '(width <)'
    sass: reject
    css: accept
  - name: missing-left-bound
    input: '(< 1px)'
    sass: reject
    css: accept
  - name: missing-last-bound
    input: '(1px < width <)'
    sass: reject
    css: accept
  - name: colon-after-range
    input: '(1px < width: 2px)'
    sass: reject
    css: accept
  - name: first-bound-begins-with-parenthesis
    input: '((1px + 2px) < width)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: range-without-parentheses
    input: 'width < 1px'
    sass: reject
    css: reject
  - name: unclosed-range
    input: '(1px < width'
    sass: reject
    css: reject
  - name: doubled-less-than
    input: '(width << 1px)'
    sass: reject
    css: accept
  - name: three-equals-signs
    input: '(width === 1px)'
    sass: reject
    css: accept
  - name: descending-then-equal
    input: '(2px > width = 1px)'
    sass: reject
    css: accept
  - name: equal-then-greater
    input: '(2px = width > 1px)'
    sass: reject
    css: accept
  - name: space-inside-second-operator
    input: '(1px < width < = 2px)'
    sass: reject
    css: accept
  - name: first-bound-begins-with-not
    input: '(not a < 1px)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: operator-alone
    input: '(=)'
    sass: reject
    css: accept
  - name: missing-middle
    input: '(1px < < 2px)'
    sass: reject
    css: accept
  - name: comparison-after-list-item
    input: '(a b < c > d)'
    sass: reject
    css: accept
