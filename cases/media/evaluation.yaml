# The text that a query prints, after both parses.
subject: media-query
cases:
  - name: variable-as-value
    variables: {w: '40em'}
    input: '(min-width: $w)'
    sass: {output: '(min-width: 40em)'}
    css: accept
  - name: variable-as-name
    variables: {name: 'min-width'}
    input: '($name: 1px)'
    sass: {output: '(min-width: 1px)'}
    css: accept
  - name: variable-as-whole-feature
    variables: {feature: 'hover'}
    input: '($feature)'
    sass: {output: '(hover)'}
    css: accept
  - name: quoted-variable-loses-its-quotes
    variables: {t: '"dark"'}
    input: '(theme: $t)'
    sass: {output: '(theme: dark)'}
    css: accept
  - name: variable-holds-name-and-value
    variables: {feature: '"min-width: 1px"'}
    input: '($feature)'
    sass: {output: '(min-width: 1px)'}
    css: accept
  - name: underscore-matches-hyphen
    variables: {small-screen: '20em'}
    input: '(min-width: $small_screen)'
    sass: {output: '(min-width: 20em)'}
    css: accept
  - name: variable-defined-from-another
    variables: {a: '10px', b: '$a * 3'}
    input: '(min-width: $b)'
    sass: {output: '(min-width: 30px)'}
    css: accept
  - name: sum
    input: '(min-width: 10px + 5px)'
    sass: {output: '(min-width: 15px)'}
    css: accept
  - name: difference
    variables: {w: '768px'}
    input: '(max-width: $w - 1)'
    sass: {output: '(max-width: 767px)'}
    css: accept
  - name: fractional-difference
    variables: {w: '576px'}
    input: '(max-width: $w - 0.02px)'
    sass: {output: '(max-width: 575.98px)'}
    css: accept
  - name: product
    input: '(min-width: 2 * 8em)'
    sass: {output: '(min-width: 16em)'}
    css: accept
  - name: remainder
    input: '(min-width: 17px % 5)'
    sass: {output: '(min-width: 2px)'}
    css: accept
  - name: remainder-takes-sign-of-divisor
    input: '(offset: -17px % 5)'
    sass: {output: '(offset: 3px)'}
    css: accept
  - name: product-binds-tighter
    input: '(min-width: 1px + 2px * 3)'
    sass: {output: '(min-width: 7px)'}
    css: accept
  - name: parentheses-bind-tightest
    input: '(min-width: (1px + 2px) * 3)'
    sass: {output: '(min-width: 9px)'}
    css: accept
  - name: subtraction-is-left-associative
    input: '(min-width: 10px - 3px - 2px)'
    sass: {output: '(min-width: 5px)'}
    css: accept
  - name: negated-variable
    variables: {w: '4px'}
    input: '(offset: -$w)'
    sass: {output: '(offset: -4px)'}
    css: accept
  - name: compatible-lengths-convert
    input: '(min-width: 1in + 48px)'
    sass: {output: '(min-width: 1.5in)'}
    css: accept
  - name: compatible-resolutions-convert
    input: '(min-resolution: 1dppx + 96dpi)'
    sass: {output: '(min-resolution: 2dppx)'}
    css: accept
  - name: ten-decimal-places
    input: '(min-width: 1px * 0.123456789012)'
    sass: {output: '(min-width: 0.123456789px)'}
    css: accept
  - name: leading-zero-is-added
    input: '(min-width: .5em)'
    sass: {output: '(min-width: 0.5em)'}
    css: accept
  - name: trailing-zeros-are-dropped
    input: '(min-width: 1.500em)'
    sass: {output: '(min-width: 1.5em)'}
    css: accept
  - name: exponent-is-expanded
    input: '(min-width: 1e3px)'
    sass: {output: '(min-width: 1000px)'}
    css: accept
  - name: plus-sign-is-dropped
    input: '(min-width: +2px)'
    sass: {output: '(min-width: 2px)'}
    css: accept
  - name: literal-ratio-stays-a-ratio
    input: '(aspect-ratio: 4/3)'
    sass: {output: '(aspect-ratio: 4/3)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: ratio-of-variables-divides
    variables: {w: '3', h: '2'}
    input: '(aspect-ratio: $w/$h)'
    sass: {output: '(aspect-ratio: 1.5)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: parenthesized-ratio-divides
    input: '(aspect-ratio: (3/2))'
    sass: {output: '(aspect-ratio: 1.5)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: ratio-in-a-sum-divides
    input: '(aspect-ratio: 3/2 + 1)'
    sass: {output: '(aspect-ratio: 2.5)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: interpolated-ratio-stays-a-ratio
    variables: {w: '3', h: '2'}
    input: '(aspect-ratio: #{$w}/#{$h})'
    sass: {output: '(aspect-ratio: 3/2)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: ratio-stored-in-a-variable-divides
    variables: {r: '3/2'}
    input: '(aspect-ratio: $r)'
    sass: {output: '(aspect-ratio: 1.5)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: units-cancel
    input: '(scale: (30px / 10px))'
    sass: {output: '(scale: 3)'}
    css: accept
    editions:
      sass-2: {sass: accept}
  - name: comparison-as-value
    input: '(flag: 1px < 2px)'
    sass: {output: '(flag: true)'}
    css: accept
  - name: comparison-converts-units
    input: '(flag: (1in >= 97px))'
    sass: {output: '(flag: false)'}
    css: accept
  - name: equality-of-strings
    input: '(flag: "a" == a)'
    sass: {output: '(flag: true)'}
    css: accept
  - name: boolean-operators
    input: '(flag: true and not false)'
    sass: {output: '(flag: true)'}
    css: accept
  - name: or-gives-its-first-true-operand
    variables: {w: 'null'}
    input: '(min-width: $w or 1px)'
    sass: {output: '(min-width: 1px)'}
    css: accept
  - name: strings-concatenate
    variables: {axis: 'width'}
    input: '(min- + $axis: 1px)'
    sass: {output: '(min-width: 1px)'}
    css: accept
  - name: interpolated-unit
    variables: {n: '320'}
    input: '(min-width: #{$n}px)'
    sass: {output: '(min-width: 320px)'}
    css: accept
  - name: interpolation-inside-string
    variables: {axis: 'height'}
    input: '("min-#{$axis}": 1px)'
    sass: {output: '(min-height: 1px)'}
    css: accept
  - name: arithmetic-in-range-bounds
    variables: {w: '100px'}
    input: '($w - 1 < width <= $w * 2)'
    sass: {output: '(99px < width <= 200px)'}
    css: accept
  - name: interpolated-type
    variables: {device: 'print'}
    input: '#{$device} and (color)'
    sass: {output: 'print and (color)'}
    css: reject
  - name: interpolated-query
    variables: {q: '"only screen and (color)"'}
    input: '#{$q}'
    sass: {output: 'only screen and (color)'}
    css: reject
  - name: interpolated-list
    variables: {q: 'screen, print'}
    input: '#{$q}'
    sass: {output: 'screen, print'}
    css: reject
  - name: interpolated-conjunction
    variables: {rest: '"and (grid)"'}
    input: 'tv #{$rest}'
    sass: {output: 'tv and (grid)'}
    css: reject
  - name: interpolated-operand
    variables: {f: '"(hover)"'}
    input: '(color) or #{$f}'
    sass: {output: '(color) or (hover)'}
    css: reject
    editions: {media-ranges: {sass: reject}}
  - name: interpolated-negation
    variables: {f: '"(hover)"'}
    input: 'not #{$f}'
    sass: {output: 'not (hover)'}
    css: reject
    editions: {media-ranges: {sass: accept}}
  - name: second-parse-lowercases-operators
    variables: {q: '"(color) AND (hover)"'}
    input: '#{$q}'
    sass: {output: '(color) and (hover)'}
    css: reject
  - name: second-parse-tidies-commas
    variables: {q: '"tv  ,print"'}
    input: '#{$q}'
    sass: {output: 'tv, print'}
    css: reject
  - name: second-parse-keeps-feature-text
    variables: {q: '"(min-width:1px)"'}
    input: '#{$q}'
    sass: {output: '(min-width:1px)'}
    css: reject
  - name: second-parse-skips-arithmetic
    variables: {q: '"(width: 1px + 2px)"'}
    input: '#{$q}'
    sass: {output: '(width: 1px + 2px)'}
    css: reject
  - name: null-interpolates-as-nothing
    input: 'screen#{null}'
    sass: {output: 'screen'}
    css: reject
  - name: null-leaves-a-list
    input: '(shape: wide null tall)'
    sass: {output: '(shape: wide tall)'}
    css: accept
  - name: list-variable
    variables: {l: 'wide "tall"'}
    input: '(shape: $l)'
    sass: {output: '(shape: wide tall)'}
    css: accept
  - name: colour-keeps-its-spelling
    input: '(tint: #FA0)'
    sass: {output: '(tint: #FA0)'}
    css: accept
  - name: interpolation-after-not-is-a-type
    input: 'NOT #{print}'
    sass: {output: 'NOT print'}
    css: reject
    editions: {media-logic-draft-1: {sass: accept}}
  - name: comment-like-url
    input: '(a: url(/**/b))'
    sass: {output: '(a: url(/**/b))'}
    css: accept
    erratum: {sass: a-comment-at-the-start-of-a-url}
    instead: {sass: {output: '(a: url(b))'}}
  - name: evaluated-text-is-no-query
    variables: {q: '"a b c"'}
    input: '#{$q}'
    sass: {evaluation: fails}
    css: reject
  - name: evaluated-text-is-empty
    input: '#{null}'
    sass: {evaluation: fails}
    css: reject
  - name: evaluated-number-is-no-condition
    input: 'screen and #{1 + 1}'
    sass: {evaluation: fails}
    css: reject
  - name: evaluated-text-mixes-operators
    variables: {q: '"(b) or (c)"'}
    input: '(a) and #{$q}'
    sass: {evaluation: fails}
    css: reject
  - name: units-do-not-add
    input: '(width: 1px + 1em)'
    sass: {evaluation: fails}
    css: accept
  - name: escaped-private-use-character
    input: "\\\U000F0000"
    sass: accept
    css: {output: "\U000F0000"}
    erratum: {css: a-private-use-character-in-a-query}
    instead: {css: {output: '\\f0000'}}
  - name: brace-ends-a-line-of-a-query
    input: "( {\n})"
    sass: reject
    css: {output: "( {\n})"}
