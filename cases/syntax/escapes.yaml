# One escape, as read inside a name.
subject: escape
cases:
  - name: two-hex-digits
    input: '\6b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: uppercase-hex-digits
    input: '\4B'
    sass: {output: 'K'}
    css: {output: 'K'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: three-hex-digits
    input: '\06b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: four-hex-digits
    input: '\006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: five-hex-digits
    input: '\0006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: six-hex-digits
    input: '\00006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: non-hex-letter
    input: '\k'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: digit
    input: '\37'
    sass: {output: '7'}
    css: {output: '7'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: hyphen
    input: '\-'
    sass: {output: '-'}
    css: {output: '-'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: underscore
    input: '\5f'
    sass: {output: '_'}
    css: {output: '_'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: latin-letter
    input: '\f1'
    sass: {output: 'ñ'}
    css: {output: 'ñ'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: literal-non-ascii
    input: '\ñ'
    sass: {output: 'ñ'}
    css: {output: 'ñ'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: beyond-the-basic-plane
    input: '\1f30a'
    sass: {output: '🌊'}
    css: {output: '🌊'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: punctuation
    input: '\!'
    sass: {output: '\!'}
    css: {output: '\!'}
  - name: hex-punctuation
    input: '\21'
    sass: {output: '\!'}
    css: {output: '\!'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: backslash
    input: '\\'
    sass: {output: '\\'}
    css: {output: '\\'}
  - name: hex-backslash
    input: '\5c'
    sass: {output: '\\'}
    css: {output: '\\'}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: quote
    input: '\"'
    sass: {output: '\"'}
    css: {output: '\"'}
  - name: opening-parenthesis
    input: '\('
    sass: {output: '\('}
    css: {output: '\('}
  - name: semicolon
    input: '\;'
    sass: {output: '\;'}
    css: {output: '\;'}
  - name: tab-stays-hex
    input: '\9'
    sass: {output: '\9 '}
    css: {output: '\9 '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: line-feed-stays-hex
    input: '\a'
    sass: {output: '\a '}
    css: {output: '\a '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: form-feed-stays-hex
    input: '\C'
    sass: {output: '\c '}
    css: {output: '\c '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: carriage-return-stays-hex
    input: '\00000d'
    sass: {output: '\d '}
    css: {output: '\d '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: unit-separator-stays-hex
    input: '\1F'
    sass: {output: '\1f '}
    css: {output: '\1f '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: delete-stays-hex
    input: '\7f'
    sass: {output: '\7f '}
    css: {output: '\7f '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: largest-code-point
    input: '\10ffff'
    sass: accept
    css: accept
  - name: zero-stays-hex
    input: '\0'
    sass: {output: '\0 '}
    css: {output: '\0 '}
    editions:
      sass-2: {sass: accept, css: accept}
  - name: surrogate
    input: '\d800'
    sass: accept
    css: accept
  - name: line-feed
    input: "\\\n"
    sass: reject
    css: reject
  - name: carriage-return
    input: "\\\r"
    sass: reject
    css: reject
  - name: form-feed
    input: "\\\f"
    sass: reject
    css: reject
  - name: just-beyond-unicode
    input: '\110000'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: largest-six-digits
    input: '\ffffff'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: followed-by-punctuation
    input: '\6b^'
    sass: reject
    css: reject
