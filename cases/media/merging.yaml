# A query nested in another.
subject: media-query
cases:
  - name: features-join
    inside: '(color)'
    input: '(hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: feature-inside-type
    inside: 'screen'
    input: '(color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: type-inside-feature
    inside: '(color)'
    input: 'screen'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: same-type
    inside: 'screen'
    input: 'screen'
    sass: {output: 'screen'}
    css: {output: 'screen'}
  - name: same-type-with-features
    inside: 'screen and (color)'
    input: 'screen and (hover)'
    sass: {output: 'screen and (color) and (hover)'}
    css: {output: 'screen and (color) and (hover)'}
  - name: different-types-are-dropped
    inside: 'screen'
    input: 'print'
    sass: {output: ''}
    css: {output: ''}
  - name: types-compare-without-case
    inside: 'screen'
    input: 'SCREEN and (color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: outer-spelling-wins
    inside: 'Screen'
    input: 'screen'
    sass: {output: 'Screen'}
    css: {output: 'Screen'}
  - name: only-outside
    inside: 'only screen'
    input: 'screen and (color)'
    sass: {output: 'only screen and (color)'}
    css: {output: 'only screen and (color)'}
  - name: only-inside
    inside: 'screen and (color)'
    input: 'only screen'
    sass: {output: 'only screen and (color)'}
    css: {output: 'only screen and (color)'}
  - name: only-with-a-feature
    inside: 'only screen'
    input: '(color)'
    sass: {output: 'only screen and (color)'}
    css: {output: 'only screen and (color)'}
  - name: only-with-different-types
    inside: 'only screen'
    input: 'only print'
    sass: {output: ''}
    css: {output: ''}
  - name: outer-modifier-wins
    inside: 'only screen'
    input: 'mostly screen'
    sass: {output: 'only screen'}
    css: {output: 'only screen'}
  - name: all-outside
    inside: 'all'
    input: 'print'
    sass: {output: 'print'}
    css: {output: 'print'}
  - name: all-inside
    inside: 'print'
    input: 'all and (color)'
    sass: {output: 'print and (color)'}
    css: {output: 'print and (color)'}
  - name: all-twice
    inside: 'all and (color)'
    input: 'all and (hover)'
    sass: {output: 'all and (color) and (hover)'}
    css: {output: 'all and (color) and (hover)'}
  - name: all-inside-feature-is-omitted
    inside: '(color)'
    input: 'all and (hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: feature-inside-all
    inside: 'all and (color)'
    input: '(hover)'
    sass: {output: '(color) and (hover)'}
    css: {output: '(color) and (hover)'}
  - name: uppercase-all
    inside: 'ALL'
    input: 'print'
    sass: {output: 'print'}
    css: {output: 'print'}
  - name: type-inside-its-negation
    inside: 'not screen'
    input: 'screen'
    sass: {output: ''}
    css: {output: ''}
  - name: negation-inside-its-type
    inside: 'screen'
    input: 'not screen'
    sass: {output: ''}
    css: {output: ''}
  - name: type-inside-another-negation
    inside: 'not screen'
    input: 'print'
    sass: {output: 'print'}
    css: {output: 'print'}
  - name: negation-inside-another-type
    inside: 'screen and (color)'
    input: 'not print'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: uppercase-negation
    inside: 'NOT screen'
    input: 'screen'
    sass: {output: ''}
    css: {output: ''}
  - name: negation-covers-the-features
    inside: 'not screen and (color)'
    input: 'screen and (color) and (hover)'
    sass: {output: ''}
    css: {output: ''}
  - name: negation-overlaps-the-features
    inside: 'not screen and (color)'
    input: 'screen and (hover)'
    sass: {output: 'not screen and (color) { screen and (hover) }'}
    css: {output: 'not screen and (color) { screen and (hover) }'}
  - name: feature-inside-negated-type
    inside: 'not screen'
    input: '(color)'
    sass: {output: 'not screen { (color) }'}
    css: {output: 'not screen { (color) }'}
  - name: negated-type-inside-all
    inside: 'all'
    input: 'not screen'
    sass: {output: 'all { not screen }'}
    css: {output: 'all { not screen }'}
  - name: type-inside-not-all
    inside: 'not all'
    input: 'screen'
    sass: {output: 'not all { screen }'}
    css: {output: 'not all { screen }'}
  - name: same-negation-twice
    inside: 'not screen'
    input: 'not screen'
    sass: {output: 'not screen'}
    css: {output: 'not screen'}
  - name: different-negations-stay-nested
    inside: 'not screen'
    input: 'not print'
    sass: {output: 'not screen { not print }'}
    css: {output: 'not screen { not print }'}
  - name: negations-keep-the-longer
    inside: 'not screen and (color)'
    input: 'not screen and (color) and (hover)'
    sass: {output: 'not screen and (color) and (hover)'}
    css: {output: 'not screen and (color) and (hover)'}
  - name: negations-with-other-features-stay-nested
    inside: 'not screen and (color)'
    input: 'not screen and (hover)'
    sass: {output: 'not screen and (color) { not screen and (hover) }'}
    css: {output: 'not screen and (color) { not screen and (hover) }'}
  - name: negated-feature-joins
    inside: '(color)'
    input: 'not (hover)'
    sass: {output: '(color) and (not (hover))'}
    css: {output: '(color) and (not (hover))'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: negated-feature-inside-type
    inside: 'screen'
    input: 'not (hover)'
    sass: {output: 'screen and not (hover)'}
    css: {output: 'screen and not (hover)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: two-negated-features
    inside: 'not (color)'
    input: 'not (hover)'
    sass: {output: '(not (color)) and (not (hover))'}
    css: {output: '(not (color)) and (not (hover))'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: or-inside-stays-nested
    inside: 'screen'
    input: '(color) or (hover)'
    sass: {output: 'screen { (color) or (hover) }'}
    css: {output: 'screen { (color) or (hover) }'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: or-outside-stays-nested
    inside: '(color) or (hover)'
    input: '(grid)'
    sass: {output: '(color) or (hover) { (grid) }'}
    css: {output: '(color) or (hover) { (grid) }'}
    # There, the outer query is invalid, so there is no output.
    editions: {media-ranges: {sass: accept, css: accept}}
  - name: grouped-or-joins
    inside: 'screen'
    input: '((color) or (hover))'
    sass: {output: 'screen and ((color) or (hover))'}
    css: {output: 'screen and ((color) or (hover))'}
    editions: {media-logic-deprecation: {sass: {output: 'screen and (color)'}}, media-ranges: {sass: {output: 'screen and (color)'}}}
  - name: repeated-feature-is-kept
    inside: '(color)'
    input: '(color)'
    sass: {output: '(color) and (color)'}
    css: {output: '(color) and (color)'}
  - name: ranges-are-not-simplified
    inside: '(width > 10px)'
    input: '(width > 20px)'
    sass: {output: '(width > 10px) and (width > 20px)'}
    css: {output: '(width > 10px) and (width > 20px)'}
  - name: contradictory-ranges-are-kept
    inside: '(width > 20px)'
    input: '(width < 10px)'
    sass: {output: '(width > 20px) and (width < 10px)'}
    css: {output: '(width > 20px) and (width < 10px)'}
  - name: list-outside
    inside: 'screen, print'
    input: '(color)'
    sass: {output: 'screen and (color), print and (color)'}
    css: {output: 'screen and (color), print and (color)'}
  - name: list-inside
    inside: 'screen'
    input: '(color), (hover)'
    sass: {output: 'screen and (color), screen and (hover)'}
    css: {output: 'screen and (color), screen and (hover)'}
  - name: lists-multiply
    inside: '(a), (b)'
    input: '(c), (d)'
    sass: {output: '(a) and (c), (a) and (d), (b) and (c), (b) and (d)'}
    css: {output: '(a) and (c), (a) and (d), (b) and (c), (b) and (d)'}
  - name: impossible-pairs-leave-the-list
    inside: 'screen, print'
    input: 'print, tv'
    sass: {output: 'print'}
    css: {output: 'print'}
  - name: every-pair-is-impossible
    inside: 'screen, print'
    input: 'tv, speech'
    sass: {output: ''}
    css: {output: ''}
  - name: one-inexpressible-pair-keeps-all-nested
    inside: 'print, not screen'
    input: '(color)'
    sass: {output: 'print, not screen { (color) }'}
    css: {output: 'print, not screen { (color) }'}
  - name: evaluated-before-merging
    variables: {w: '9cm'}
    inside: 'print'
    input: '(max-width: $w + 1)'
    sass: {output: 'print and (max-width: 10cm)'}
    css: accept
  - name: outer-query-is-evaluated-too
    variables: {w: '5em'}
    inside: '(min-width: $w * 2)'
    input: '(color)'
    sass: {output: '(min-width: 10em) and (color)'}
    css: accept
  - name: interpolated-type-merges
    variables: {device: 'print'}
    inside: 'print and (color)'
    input: '#{$device}'
    sass: {output: 'print and (color)'}
    css: reject
