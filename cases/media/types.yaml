# Media types and their modifiers.
subject: media-query
cases:
  - name: type-alone
    input: 'screen'
    sass: {output: 'screen'}
    css: {output: 'screen'}
  - name: unknown-type
    input: 'hologram'
    sass: {output: 'hologram'}
    css: {output: 'hologram'}
  - name: type-keeps-its-case
    input: 'ScReEn'
    sass: {output: 'ScReEn'}
    css: {output: 'ScReEn'}
  - name: only-modifier
    input: 'only screen'
    sass: {output: 'only screen'}
    css: {output: 'only screen'}
  - name: not-modifier
    input: 'not print'
    sass: {output: 'not print'}
    css: {output: 'not print'}
  - name: uppercase-not-modifier
    input: 'NOT print'
    sass: {output: 'NOT print'}
    css: {output: 'NOT print'}
  - name: any-identifier-is-a-modifier
    input: 'mostly print'
    sass: {output: 'mostly print'}
    css: {output: 'mostly print'}
  - name: type-and-feature
    input: 'screen and (color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: type-and-two-features
    input: 'screen and (color) and (hover)'
    sass: {output: 'screen and (color) and (hover)'}
    css: {output: 'screen and (color) and (hover)'}
  - name: modifier-type-and-feature
    input: 'only screen and (color)'
    sass: {output: 'only screen and (color)'}
    css: {output: 'only screen and (color)'}
  - name: negated-type-and-feature
    input: 'not screen and (color)'
    sass: {output: 'not screen and (color)'}
    css: {output: 'not screen and (color)'}
  - name: uppercase-and-after-type
    input: 'screen AND (color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: type-and-negation
    input: 'screen and not (color)'
    sass: {output: 'screen and not (color)'}
    css: {output: 'screen and not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: modifier-type-and-negation
    input: 'only screen and not (color)'
    sass: {output: 'only screen and not (color)'}
    css: {output: 'only screen and not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: mixed-case-negation-after-type
    input: 'screen And NoT (color)'
    sass: {output: 'screen and not (color)'}
    css: {output: 'screen and not (color)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: only-is-a-type-when-alone
    input: 'only'
    sass: {output: 'only'}
    css: {output: 'only'}
  - name: and-is-a-type-when-first
    input: 'and'
    sass: {output: 'and'}
    css: {output: 'and'}
  - name: or-is-a-type-after-a-modifier
    input: 'screen or'
    sass: {output: 'screen or'}
    css: {output: 'screen or'}
  - name: type-that-begins-with-not
    input: 'notebook'
    sass: {output: 'notebook'}
    css: {output: 'notebook'}
  - name: type-that-begins-with-and
    input: 'only android'
    sass: {output: 'only android'}
    css: {output: 'only android'}
  - name: custom-identifier-as-type
    input: '--narrow'
    sass: {output: '--narrow'}
    css: {output: '--narrow'}
  - name: escape-in-type
    input: '\73 creen'
    sass: {output: 'screen'}
    css: {output: 'screen'}
  - name: tab-escape-ends-type
    input: 'tv\9'
    sass: {output: 'tv\9 '}
    css: {output: 'tv\9 '}
  - name: null-escape-ends-type
    input: 'screen\0'
    sass: {output: 'screen\0 '}
    css: {output: 'screen\0 '}
    editions:
      sass-1.106: {sass: {output: "screen\ufffd"}, css: {output: "screen\ufffd"}}
  - name: comment-between-modifier-and-type
    input: 'only/**/screen'
    sass: {output: 'only screen'}
    css: {output: 'only screen'}
  - name: comment-after-not-modifier
    input: 'not/**/screen'
    sass: {output: 'not screen'}
    css: {output: 'not screen'}
  - name: comment-after-and
    input: 'screen and/**/(color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
  - name: line-break-between-words
    input: "only\nscreen\nand\n(color)"
    sass: {output: 'only screen and (color)'}
    css: {output: 'only screen and (color)'}
  - name: escaped-and
    input: 'screen \61nd (color)'
    sass: {output: 'screen and (color)'}
    css: {output: 'screen and (color)'}
    editions:
      sass-1.106: {erratum: {sass: an-escaped-media-operator-in-version-2}}
  - name: three-identifiers
    input: 'only color screen'
    sass: reject
    css: reject
  - name: type-and-nothing
    input: 'screen and'
    sass: reject
    css: reject
  - name: modifier-type-and-nothing
    input: 'only screen and'
    sass: reject
    css: reject
  - name: type-and-type
    input: 'screen and print'
    sass: reject
    css: reject
  - name: feature-then-type
    input: '(color) and screen'
    sass: reject
    css: reject
  - name: type-then-feature-without-and
    input: 'screen (color)'
    sass: reject
    css: reject
  - name: modifier-type-then-feature-without-and
    input: 'only screen (color)'
    sass: reject
    css: reject
  - name: type-or-feature
    input: 'screen or (color)'
    sass: reject
    css: reject
  - name: type-and-feature-or-feature
    input: 'screen and (color) or (hover)'
    sass: reject
    css: reject
  - name: and-touching-parenthesis-after-type
    input: 'screen and(color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: and-touching-parenthesis-after-modifier
    input: 'only screen and(color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: not-touching-parenthesis-after-type
    input: 'screen and not(color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: negation-after-type-continues
    input: 'screen and not (color) and (hover)'
    sass: reject
    css: reject
  - name: negation-after-first-feature
    input: 'screen and (color) and not (hover)'
    sass: reject
    css: reject
  - name: negated-type-after-and
    input: 'screen and not print'
    sass: reject
    css: reject
  - name: doubled-and
    input: 'screen and and (color)'
    sass: reject
    css: reject
  - name: only-before-feature
    input: 'only (color)'
    sass: reject
    css: reject
  - name: number-as-type
    input: '3d'
    sass: reject
    css: reject
  - name: string-as-type
    input: '"screen"'
    sass: reject
    css: reject
  - name: variable-as-type
    input: '$device'
    sass: reject
    css: reject
  - name: dot-in-type
    input: 'screen.wide'
    sass: reject
    css: reject
  - name: function-as-type
    input: 'screen(color)'
    sass: reject
    css: reject
  - name: hyphen-as-type
    input: '-'
    sass: reject
    css: reject
  - name: hash-as-type
    input: '#screen'
    sass: reject
    css: reject
  - name: bracketed-type
    input: '[screen]'
    sass: reject
    css: reject
  - name: colon-after-type
    input: 'screen: wide'
    sass: reject
    css: reject
  - name: escaped-and-needs-an-operand
    input: 'screen \61nd'
    sass: reject
    css: reject
    editions:
      sass-1.106: {erratum: {sass: an-escaped-media-operator-in-version-2}}
  - name: uppercase-and-needs-an-operand
    input: 'screen AND'
    sass: reject
    css: reject
  - name: uppercase-not-touching-parenthesis
    input: 'screen and NOT(color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}}
  - name: negation-after-type-without-operand
    input: 'screen and not'
    sass: reject
    css: reject
  - name: and-after-last-feature
    input: 'screen and (color) and'
    sass: reject
    css: reject
  - name: four-identifiers
    input: 'not only color screen'
    sass: reject
    css: reject
  - name: type-after-features
    input: 'screen and (color) print'
    sass: reject
    css: reject
  - name: escape-beyond-unicode
    input: 'screen\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: not-continued-by-escape
    input: 'not\65 book'
    sass: {output: 'notebook'}
    css: {output: 'notebook'}
