# Names, which may begin with any identifier code point.
subject: name
cases:
  - name: letters
    input: 'reef'
    sass: {output: 'reef'}
    css: {output: 'reef'}
  - name: digits-only
    input: '2024'
    sass: {output: '2024'}
    css: {output: '2024'}
  - name: begins-with-digit
    input: '3d'
    sass: {output: '3d'}
    css: {output: '3d'}
  - name: hyphen-alone
    input: '-'
    sass: {output: '-'}
    css: {output: '-'}
  - name: hyphen-then-digit
    input: '-1'
    sass: {output: '-1'}
    css: {output: '-1'}
  - name: underscores
    input: '__reef__'
    sass: {output: '__reef__'}
    css: {output: '__reef__'}
  - name: outside-ascii
    input: 'ñandú'
    sass: {output: 'ñandú'}
    css: {output: 'ñandú'}
  - name: escaped-digit-at-start-is-unescaped
    input: '\33 d'
    sass: {output: '3d'}
    css: {output: '3d'}
    editions:
      sass-1.106: {sass: {output: '\33 d'}, css: {output: '\33 d'}}
  - name: escaped-hyphen-at-start-is-unescaped
    input: '\-reef'
    sass: {output: '-reef'}
    css: {output: '-reef'}
    editions:
      sass-1.106: {sass: {output: '\-reef'}, css: {output: '\-reef'}}
  - name: escaped-punctuation
    input: '50\%'
    sass: {output: '50\%'}
    css: {output: '50\%'}
  - name: hex-punctuation-is-shortened
    input: 'a\2e b'
    sass: {output: 'a\.b'}
    css: {output: 'a\.b'}
    editions:
      sass-1.106: {sass: {output: 'a\2e b'}, css: {output: 'a\2e b'}}
  - name: two-escapes
    input: '\61\62'
    sass: {output: 'ab'}
    css: {output: 'ab'}
    editions:
      sass-1.106: {sass: {output: '\61\62'}, css: {output: '\61\62'}}
  - name: escaped-line-feed
    input: 'a\a b'
    sass: {output: 'a\a b'}
    css: {output: 'a\a b'}
  - name: caret
    input: 'a^b'
    sass: reject
    css: reject
  - name: question-mark
    input: 'a?'
    sass: reject
    css: reject
  - name: at-sign
    input: '@a'
    sass: reject
    css: reject
  - name: backtick
    input: 'a`b'
    sass: reject
    css: reject
  - name: tilde
    input: '~a'
    sass: reject
    css: reject
  - name: closing-bracket
    input: 'a]'
    sass: reject
    css: reject
  - name: escaped-line-break
    input: "a\\\nb"
    sass: reject
    css: reject
  - name: control-character
    input: "a\x01b"
    sass: reject
    css: reject
  - name: unmatched-quote
    input: 'a''b'
    sass: reject
    css: reject
  - name: pipe
    input: 'a|b'
    sass: reject
    css: reject
  - name: escape-beyond-unicode
    input: 'a\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: escaped-form-feed
    input: "a\\\fb"
    sass: reject
    css: reject
  - name: delete-character
    input: "a\x7fb"
    sass: reject
    css: reject
