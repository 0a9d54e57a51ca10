# One escape, as read inside a name.
subject: escape
cases:
  - name: two-hex-digits
    input: '\6b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\6b'}, css: {output: '\6b'}}
  - name: uppercase-hex-digits
    input: '\4B'
    sass: {output: 'K'}
    css: {output: 'K'}
    editions:
      sass-1.106: {sass: {output: '\4B'}, css: {output: '\4B'}}
  - name: three-hex-digits
    input: '\06b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\06b'}, css: {output: '\06b'}}
  - name: four-hex-digits
    input: '\006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\006b'}, css: {output: '\006b'}}
  - name: five-hex-digits
    input: '\0006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\0006b'}, css: {output: '\0006b'}}
  - name: six-hex-digits
    input: '\00006b'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\00006b'}, css: {output: '\00006b'}}
  - name: non-hex-letter
    input: '\k'
    sass: {output: 'k'}
    css: {output: 'k'}
    editions:
      sass-1.106: {sass: {output: '\k'}, css: {output: '\k'}}
  - name: digit
    input: '\37'
    sass: {output: '7'}
    css: {output: '7'}
    editions:
      sass-1.106: {sass: {output: '\37'}, css: {output: '\37'}}
  - name: hyphen
    input: '\-'
    sass: {output: '-'}
    css: {output: '-'}
    editions:
      sass-1.106: {sass: {output: '\-'}, css: {output: '\-'}}
  - name: underscore
    input: '\5f'
    sass: {output: '_'}
    css: {output: '_'}
    editions:
      sass-1.106: {sass: {output: '\5f'}, css: {output: '\5f'}}
  - name: latin-letter
    input: '\f1'
    sass: {output: 'ñ'}
    css: {output: 'ñ'}
    editions:
      sass-1.106: {sass: {output: '\f1'}, css: {output: '\f1'}}
  - name: literal-non-ascii
    input: '\ñ'
    sass: {output: 'ñ'}
    css: {output: 'ñ'}
    editions:
      sass-1.106: {sass: {output: "\\\u00f1"}, css: {output: "\\\u00f1"}}
  - name: beyond-the-basic-plane
    input: '\1f30a'
    sass: {output: '🌊'}
    css: {output: '🌊'}
    editions:
      sass-1.106: {sass: {output: '\1f30a'}, css: {output: '\1f30a'}}
  - name: punctuation
    input: '\!'
    sass: {output: '\!'}
    css: {output: '\!'}
  - name: hex-punctuation
    input: '\21'
    sass: {output: '\!'}
    css: {output: '\!'}
    editions:
      sass-1.106: {sass: {output: '\21'}, css: {output: '\21'}}
  - name: backslash
    input: '\\'
    sass: {output: '\\'}
    css: {output: '\\'}
  - name: hex-backslash
    input: '\5c'
    sass: {output: '\\'}
    css: {output: '\\'}
    editions:
      sass-1.106: {sass: {output: '\5c'}, css: {output: '\5c'}}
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
      sass-1.106: {sass: {output: '\9'}, css: {output: '\9'}}
  - name: line-feed-stays-hex
    input: '\a'
    sass: {output: '\a '}
    css: {output: '\a '}
    editions:
      sass-1.106: {sass: {output: '\a'}, css: {output: '\a'}}
  - name: form-feed-stays-hex
    input: '\C'
    sass: {output: '\c '}
    css: {output: '\c '}
    editions:
      sass-1.106: {sass: {output: '\C'}, css: {output: '\C'}}
  - name: carriage-return-stays-hex
    input: '\00000d'
    sass: {output: '\d '}
    css: {output: '\d '}
    editions:
      sass-1.106: {sass: {output: '\00000d'}, css: {output: '\00000d'}}
  - name: unit-separator-stays-hex
    input: '\1F'
    sass: {output: '\1f '}
    css: {output: '\1f '}
    editions:
      sass-1.106: {sass: {output: '\1F'}, css: {output: '\1F'}}
  - name: delete-stays-hex
    input: '\7f'
    sass: {output: '\7f '}
    css: {output: '\7f '}
    editions:
      sass-1.106: {sass: {output: '\7f'}, css: {output: '\7f'}}
  - name: largest-code-point
    input: '\10ffff'
    sass: accept
    css: accept
  - name: zero-stays-hex
    input: '\0'
    sass: {output: '\0 '}
    css: {output: '\0 '}
    editions:
      sass-1.106: {sass: {output: '\0'}, css: {output: '\0'}}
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
      sass-1.106: {sass: accept, css: accept}
  - name: largest-six-digits
    input: '\ffffff'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: followed-by-punctuation
    input: '\6b^'
    sass: reject
    css: reject
