# What a pair of parentheses may hold.
subject: media-query
cases:
  - name: boolean-feature
    input: '(monochrome)'
    sass: {output: '(monochrome)'}
    css: {output: '(monochrome)'}
  - name: name-and-length
    input: '(min-width: 40em)'
    sass: {output: '(min-width: 40em)'}
    css: {output: '(min-width: 40em)'}
  - name: name-and-keyword
    input: '(pointer: coarse)'
    sass: {output: '(pointer: coarse)'}
    css: {output: '(pointer: coarse)'}
  - name: no-space-after-colon
    input: '(min-width:40em)'
    sass: {output: '(min-width: 40em)'}
    css: {output: '(min-width:40em)'}
  - name: space-before-colon
    input: '(min-width : 40em)'
    sass: {output: '(min-width: 40em)'}
    css: {output: '(min-width : 40em)'}
  - name: spaces-inside-parentheses
    input: '( min-width: 40em )'
    sass: {output: '(min-width: 40em)'}
    css: {output: '( min-width: 40em )'}
  - name: comment-before-colon
    input: '(pointer /* kind */ : fine)'
    sass: {output: '(pointer: fine)'}
    css: {output: '(pointer /* kind */ : fine)'}
  - name: ratio
    input: '(aspect-ratio: 16/9)'
    sass: {output: '(aspect-ratio: 16/9)'}
    css: {output: '(aspect-ratio: 16/9)'}
    editions:
      sass-2: {sass: accept}
  - name: ratio-with-spaces
    input: '(aspect-ratio: 16 / 9)'
    sass: {output: '(aspect-ratio: 16/9)'}
    css: {output: '(aspect-ratio: 16 / 9)'}
    editions:
      sass-2: {sass: accept}
  - name: vendor-prefixed-name
    input: '(-webkit-min-device-pixel-ratio: 1.5)'
    sass: {output: '(-webkit-min-device-pixel-ratio: 1.5)'}
    css: {output: '(-webkit-min-device-pixel-ratio: 1.5)'}
  - name: custom-media-name
    input: '(--narrow)'
    sass: {output: '(--narrow)'}
    css: {output: '(--narrow)'}
  - name: uppercase-name
    input: '(MIN-WIDTH: 1PX)'
    sass: {output: '(MIN-WIDTH: 1PX)'}
    css: {output: '(MIN-WIDTH: 1PX)'}
  - name: space-list-as-value
    input: '(shape: wide tall)'
    sass: {output: '(shape: wide tall)'}
    css: {output: '(shape: wide tall)'}
  - name: comma-list-as-value
    input: '(shape: wide, tall)'
    sass: {output: '(shape: wide, tall)'}
    css: {output: '(shape: wide, tall)'}
  - name: quoted-value
    input: '(theme: "dark")'
    sass: {output: '(theme: dark)'}
    css: {output: '(theme: "dark")'}
  - name: quoted-whole-feature
    input: '("min-width: 1px")'
    sass: {output: '(min-width: 1px)'}
    css: {output: '("min-width: 1px")'}
  - name: function-as-whole-feature
    input: '(breakpoint(small))'
    sass: accept
    css: accept
  - name: calculation-as-value
    input: '(min-width: calc(1em + 2px))'
    sass: accept
    css: accept
  - name: comparison-as-value
    input: '(flag: 1 < 2)'
    sass: accept
    css: accept
  - name: parenthesized-value
    input: '(min-width: (1px + 2px))'
    sass: accept
    css: accept
  - name: not-begins-the-value
    input: '(flag: not true)'
    sass: accept
    css: accept
  - name: undefined-variable-is-still-syntax
    input: '(min-width: $nowhere)'
    sass: accept
    css: accept
  - name: namespaced-variable
    input: '(min-width: grid.$small)'
    sass: accept
    css: accept
  - name: map-as-value
    input: '(a: (b: c))'
    sass: accept
    css: accept
  - name: bracketed-list
    input: '([a b])'
    sass: accept
    css: accept
  - name: equality-operator
    input: '(1 == 1)'
    sass: accept
    css: accept
  - name: inequality-operator
    input: '(1 != 2)'
    sass: accept
    css: accept
  - name: number-as-name
    input: '(1: 2)'
    sass: accept
    css: accept
  - name: url-as-value
    input: '(source: url(a/b.png))'
    sass: accept
    css: accept
  - name: line-breaks-inside-parentheses
    input: "(\nmin-width:\n1px\n)"
    sass: {output: '(min-width: 1px)'}
    css: accept
  - name: empty-parentheses
    input: '()'
    sass: reject
    css: reject
  - name: unclosed-parenthesis
    input: '(color'
    sass: reject
    css: reject
  - name: unopened-parenthesis
    input: 'color)'
    sass: reject
    css: reject
  - name: semicolon-inside
    input: '(color; hover)'
    sass: reject
    css: reject
  - name: unclosed-string
    input: '(theme: "dark)'
    sass: reject
    css: reject
  - name: mismatched-bracket
    input: '(a: [b)'
    sass: reject
    css: reject
  - name: stray-closing-bracket
    input: '(a])'
    sass: reject
    css: reject
  - name: feature-without-parentheses
    input: 'min-width: 1px'
    sass: reject
    css: reject
  - name: brackets-for-parentheses
    input: '[color]'
    sass: reject
    css: reject
  - name: unclosed-comment
    input: '(color /* more)'
    sass: reject
    css: reject
  - name: only-a-space-inside
    input: '( )'
    sass: reject
    css: accept
  - name: missing-value
    input: '(min-width:)'
    sass: reject
    css: accept
  - name: missing-name
    input: '(: 1px)'
    sass: reject
    css: accept
  - name: two-colons
    input: '(a: b: c)'
    sass: reject
    css: accept
  - name: name-begins-with-parenthesis
    input: '((min-width): 1px)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: arithmetic-begins-with-parenthesis
    input: '((1 + 2) * 3)'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
  - name: arbitrary-punctuation
    input: '(a ^ b ? c)'
    sass: reject
    css: accept
  - name: at-sign-in-value
    input: '(min-width: @small)'
    sass: reject
    css: accept
  - name: braces-inside
    input: '(a {b})'
    sass: reject
    css: accept
  - name: semicolon-inside-nested-brackets
    input: '(a [b; c])'
    sass: reject
    css: accept
  - name: dangling-operator-in-value
    input: '(min-width: 1px +)'
    sass: reject
    css: accept
  - name: flag-in-value
    input: '(min-width: 1px !default)'
    sass: reject
    css: accept
  - name: crossed-brackets
    input: '(a: [(]))'
    sass: reject
    css: reject
  - name: unclosed-call
    input: '(min-width: calc(1px)'
    sass: reject
    css: reject
  - name: trailing-dot-in-value
    input: '(min-width: 1.px)'
    sass: reject
    css: accept
  - name: short-colour-in-value
    input: '(tint: #12)'
    sass: reject
    css: accept
  - name: doubled-comma-in-value
    input: '(a: b,, c)'
    sass: reject
    css: accept
  - name: ratio-without-denominator
    input: '(aspect-ratio: 16/)'
    sass: reject
    css: accept
  - name: ratio-with-colon
    input: '(aspect-ratio: 16:9)'
    sass: reject
    css: accept
  - name: single-equals-in-value
    input: '(a: b = c)'
    sass: reject
    css: accept
  - name: escape-in-url
    input: '(a: url(b\)c))'
    sass: accept
    css: accept
  - name: escape-in-string
    input: '(a: "b\"c")'
    sass: accept
    css: accept
  - name: name-ends-in-url
    input: '(a: curl(b))'
    sass: accept
    css: accept
  - name: name-ending-in-url-holds-brackets
    input: '(a: curl([))'
    sass: reject
    css: reject
  - name: url-holds-a-bracket
    input: '(^ url([))'
    sass: reject
    css: accept
