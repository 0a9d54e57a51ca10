# Identifiers, with and without interpolation.
subject: identifier
cases:
  - name: letters
    input: 'harbour'
    sass: {output: 'harbour'}
    css: {output: 'harbour'}
  - name: uppercase-is-kept
    input: 'HarBour'
    sass: {output: 'HarBour'}
    css: {output: 'HarBour'}
  - name: one-letter
    input: 'q'
    sass: {output: 'q'}
    css: {output: 'q'}
  - name: digits-after-the-start
    input: 'h264'
    sass: {output: 'h264'}
    css: {output: 'h264'}
  - name: inner-hyphens
    input: 'sea-to-sky'
    sass: {output: 'sea-to-sky'}
    css: {output: 'sea-to-sky'}
  - name: trailing-hyphen
    input: 'sea-'
    sass: {output: 'sea-'}
    css: {output: 'sea-'}
  - name: leading-hyphen
    input: '-sea'
    sass: {output: '-sea'}
    css: {output: '-sea'}
  - name: two-leading-hyphens
    input: '--sea'
    sass: {output: '--sea'}
    css: {output: '--sea'}
  - name: two-hyphens-alone
    input: '--'
    sass: {output: '--'}
    css: {output: '--'}
  - name: three-hyphens
    input: '---'
    sass: {output: '---'}
    css: {output: '---'}
  - name: digit-after-two-hyphens
    input: '--9'
    sass: {output: '--9'}
    css: {output: '--9'}
  - name: leading-underscore
    input: '_sea'
    sass: {output: '_sea'}
    css: {output: '_sea'}
  - name: underscore-alone
    input: '_'
    sass: {output: '_'}
    css: {output: '_'}
  - name: hyphen-then-underscore
    input: '-_sea'
    sass: {output: '-_sea'}
    css: {output: '-_sea'}
  - name: vendor-prefix
    input: '-moz-appearance'
    sass: {output: '-moz-appearance'}
    css: {output: '-moz-appearance'}
  - name: accented-letter
    input: 'mañana'
    sass: {output: 'mañana'}
    css: {output: 'mañana'}
  - name: begins-outside-ascii
    input: 'été'
    sass: {output: 'été'}
    css: {output: 'été'}
  - name: ideographs
    input: '港口'
    sass: {output: '港口'}
    css: {output: '港口'}
  - name: beyond-the-basic-plane
    input: '🌊wave'
    sass: {output: '🌊wave'}
    css: {output: '🌊wave'}
  - name: escaped-letter-at-start
    input: '\73 ea'
    sass: {output: 'sea'}
    css: {output: 'sea'}
    editions:
      sass-1.106: {sass: {output: '\73 ea'}, css: {output: '\73 ea'}}
  - name: escaped-letter-inside
    input: 's\65 a'
    sass: {output: 'sea'}
    css: {output: 'sea'}
    editions:
      sass-1.106: {sass: {output: 's\65 a'}, css: {output: 's\65 a'}}
  - name: escape-ends-at-non-hex
    input: '\73ky'
    sass: {output: 'sky'}
    css: {output: 'sky'}
    editions:
      sass-1.106: {sass: {output: '\73ky'}, css: {output: '\73ky'}}
  - name: six-digit-escape-needs-no-space
    input: '\000073ea'
    sass: {output: 'sea'}
    css: {output: 'sea'}
    editions:
      sass-1.106: {sass: {output: '\000073ea'}, css: {output: '\000073ea'}}
  - name: escaped-digit-at-start-stays
    input: '\39 lives'
    sass: {output: '\39 lives'}
    css: {output: '\39 lives'}
  - name: escaped-digit-inside-is-unescaped
    input: 'cat\39 s'
    sass: {output: 'cat9s'}
    css: {output: 'cat9s'}
    editions:
      sass-1.106: {sass: {output: 'cat\39 s'}, css: {output: 'cat\39 s'}}
  - name: escaped-digit-after-hyphen-stays
    input: '-\39 lives'
    sass: {output: '-\39 lives'}
    css: {output: '-\39 lives'}
  - name: escaped-digit-after-two-hyphens-is-unescaped
    input: '--\39 lives'
    sass: {output: '--9lives'}
    css: {output: '--9lives'}
    editions:
      sass-1.106: {sass: {output: '--\39 lives'}, css: {output: '--\39 lives'}}
  - name: escaped-hyphen-at-start-stays
    input: '\-sea'
    sass: {output: '\-sea'}
    css: {output: '\-sea'}
  - name: hex-hyphen-at-start
    input: '\2d sea'
    sass: {output: '\-sea'}
    css: {output: '\-sea'}
    editions:
      sass-1.106: {sass: {output: '\2d sea'}, css: {output: '\2d sea'}}
  - name: escaped-hyphen-inside-is-unescaped
    input: 'sea\-side'
    sass: {output: 'sea-side'}
    css: {output: 'sea-side'}
    editions:
      sass-1.106: {sass: {output: 'sea\-side'}, css: {output: 'sea\-side'}}
  - name: escaped-underscore-at-start
    input: '\_sea'
    sass: {output: '_sea'}
    css: {output: '_sea'}
    editions:
      sass-1.106: {sass: {output: '\_sea'}, css: {output: '\_sea'}}
  - name: escaped-punctuation
    input: 'sm\:wide'
    sass: {output: 'sm\:wide'}
    css: {output: 'sm\:wide'}
  - name: hex-punctuation-is-shortened
    input: 'w-1\2f 2'
    sass: {output: 'w-1\/2'}
    css: {output: 'w-1\/2'}
    editions:
      sass-1.106: {sass: {output: 'w-1\2f 2'}, css: {output: 'w-1\2f 2'}}
  - name: escaped-space
    input: 'sea\ side'
    sass: {output: 'sea\ side'}
    css: {output: 'sea\ side'}
  - name: escaped-non-ascii
    input: '\e9 t\e9 s'
    sass: {output: 'étés'}
    css: {output: 'étés'}
    editions:
      sass-1.106: {sass: {output: '\e9 t\e9 s'}, css: {output: '\e9 t\e9 s'}}
  - name: escaped-control-character
    input: 'a\1 b'
    sass: {output: 'a\1 b'}
    css: {output: 'a\1 b'}
  - name: escaped-hash-is-not-interpolation
    input: 'a\#b'
    sass: {output: 'a\#b'}
    css: {output: 'a\#b'}
  - name: interpolation-alone
    input: '#{sea}'
    sass: {output: 'sea'}
    css: reject
  - name: interpolation-at-start
    input: '#{sea}side'
    sass: {output: 'seaside'}
    css: reject
  - name: interpolation-at-end
    input: 'sea#{side}'
    sass: {output: 'seaside'}
    css: reject
  - name: interpolation-inside
    input: 'a#{1 + 1}b'
    sass: {output: 'a2b'}
    css: reject
  - name: adjacent-interpolations
    input: '#{a}#{b}'
    sass: {output: 'ab'}
    css: reject
  - name: hyphen-then-interpolation
    input: '-#{moz}-box'
    sass: {output: '-moz-box'}
    css: reject
  - name: two-hyphens-then-interpolation
    input: '--#{sea}'
    sass: {output: '--sea'}
    css: reject
  - name: digit-after-interpolation
    input: '#{h}264'
    sass: {output: 'h264'}
    css: reject
  - name: escaped-digit-after-interpolation
    input: '#{h}\32 x'
    sass: {output: 'h2x'}
    css: reject
    editions:
      sass-1.106: {sass: {output: 'h\32 x'}}
  - name: quoted-string-in-interpolation
    input: 'a#{"b"}'
    sass: {output: 'ab'}
    css: reject
  - name: nested-interpolation
    input: 'a#{b#{c}}'
    sass: {output: 'abc'}
    css: reject
  - name: spaces-in-interpolation
    input: 'a#{ b }'
    sass: {output: 'ab'}
    css: reject
  - name: variable-in-interpolation
    variables: {n: '12'}
    input: 'col-#{$n}'
    sass: {output: 'col-12'}
    css: reject
  - name: comment-in-interpolation
    input: 'a#{/* b */ c}'
    sass: accept
    css: reject
  - name: empty-interpolation
    input: 'a#{}'
    sass: reject
    css: reject
  - name: blank-interpolation
    input: 'a#{ }'
    sass: reject
    css: reject
  - name: invalid-expression-in-interpolation
    input: 'a#{1 +}'
    sass: reject
    css: reject
  - name: statement-in-interpolation
    input: 'a#{b: c}'
    sass: reject
    css: reject
  - name: caret-inside
    input: 'sea^side'
    sass: reject
    css: reject
  - name: question-mark-at-end
    input: 'sea?'
    sass: reject
    css: reject
  - name: at-sign-inside
    input: 'sea@side'
    sass: reject
    css: reject
  - name: backtick-at-start
    input: '`sea'
    sass: reject
    css: reject
  - name: tilde-inside
    input: 'sea~side'
    sass: reject
    css: reject
  - name: pipe-inside
    input: 'sea|side'
    sass: reject
    css: reject
  - name: unmatched-parenthesis
    input: 'sea)'
    sass: reject
    css: reject
  - name: unmatched-quote
    input: 'sea"side'
    sass: reject
    css: reject
  - name: escaped-line-break
    input: "sea\\\nside"
    sass: reject
    css: reject
  - name: escaped-line-break-at-start
    input: "\\\nsea"
    sass: reject
    css: reject
  - name: delete-character
    input: "sea\x7fside"
    sass: reject
    css: reject
  - name: control-character
    input: "sea\x01side"
    sass: reject
    css: reject
  - name: hyphen-alone
    input: '-'
    sass: reject
    css: reject
  - name: hyphen-then-punctuation
    input: '-?'
    sass: reject
    css: reject
  - name: hash-at-end
    input: 'sea#'
    sass: reject
    css: reject
  - name: starts-with-digit
    input: '9lives'
    sass: reject
    css: reject
  - name: hyphen-then-digit
    input: '-9lives'
    sass: reject
    css: reject
  - name: escape-beyond-unicode
    input: 'sea\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: escape-beyond-unicode-at-start
    input: '\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: escaped-carriage-return
    input: "sea\\\rside"
    sass: reject
    css: reject
  - name: escaped-line-break-after-hyphen
    input: "-\\\nsea"
    sass: reject
    css: reject
  - name: space-inside-interpolation-mark
    input: 'a# {b}'
    sass: reject
    css: reject
  - name: unclosed-string-in-interpolation
    input: 'a#{"b}'
    sass: reject
    css: reject
  - name: semicolon-in-interpolation
    input: 'a#{b;}'
    sass: reject
    css: reject
  - name: comment-alone-in-interpolation
    input: 'a#{/* b */}'
    sass: reject
    css: reject
  - name: nested-empty-interpolation
    input: 'a#{#{}}'
    sass: reject
    css: reject
  - name: unmatched-bracket
    input: 'sea]'
    sass: reject
    css: reject
  - name: dollar-at-end
    input: 'sea$'
    sass: reject
    css: reject
  - name: punctuation-after-interpolation
    input: '#{sea}^'
    sass: reject
    css: reject
  - name: punctuation-after-two-hyphens
    input: '--?'
    sass: reject
    css: reject
  - name: null-character
    input: "sea\x00side"
    sass: reject
    css: reject
