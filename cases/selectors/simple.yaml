# Type, class, ID, placeholder and parent selectors.
subject: selector
cases:
  - name: type
    input: 'nav'
    sass: accept
    css: accept
  - name: custom-element
    input: 'sea-chart'
    sass: accept
    css: accept
  - name: universal
    input: '*'
    sass: accept
    css: accept
  - name: class
    input: '.dock'
    sass: accept
    css: accept
  - name: id
    input: '#dock'
    sass: accept
    css: accept
  - name: compound
    input: 'nav#dock.open[lang]:hover::after'
    sass: accept
    css: accept
  - name: class-with-leading-hyphen
    input: '.-dock'
    sass: accept
    css: accept
  - name: class-with-two-hyphens
    input: '.--dock'
    sass: accept
    css: accept
  - name: class-outside-ascii
    input: '.café'
    sass: accept
    css: accept
  - name: class-with-escaped-colon
    input: '.md\:flex'
    sass: accept
    css: accept
  - name: class-with-escaped-digit
    input: '.\32 xl'
    sass: accept
    css: accept
  - name: id-with-escaped-brackets
    input: '#row\[0\]'
    sass: accept
    css: accept
  - name: namespaced-type
    input: 'svg|circle'
    sass: accept
    css: accept
  - name: namespaced-universal
    input: 'svg|*'
    sass: accept
    css: accept
  - name: any-namespace
    input: '*|circle'
    sass: accept
    css: accept
  - name: any-namespace-universal
    input: '*|*'
    sass: accept
    css: accept
  - name: no-namespace
    input: '|circle'
    sass: accept
    css: accept
  - name: no-namespace-universal
    input: '|*'
    sass: accept
    css: accept
  - name: universal-then-class
    input: '*.dock'
    sass: accept
    css: accept
  - name: parent-alone
    input: '&'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-then-class
    input: '&.open'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-then-pseudo
    input: '&:hover'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-as-descendant
    input: '.dock &'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-twice
    input: '& + &'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-in-pseudo
    input: ':not(&)'
    sass: accept
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: placeholder
    input: '%dock'
    sass: accept
    css: reject
  - name: placeholder-after-type
    input: 'nav%dock'
    sass: accept
    css: reject
  - name: placeholder-in-pseudo
    input: ':is(%dock)'
    sass: accept
    css: reject
  - name: parent-with-hyphen-suffix
    input: '&-open'
    sass: accept
    css: reject
  - name: parent-with-underscore-suffix
    input: '&__item'
    sass: accept
    css: reject
  - name: parent-with-digit-suffix
    input: '&2'
    sass: accept
    css: reject
  - name: parent-after-class
    input: '.open&'
    sass: reject
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-after-type
    input: 'nav&'
    sass: reject
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-after-parent
    input: '&&'
    sass: reject
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-inside-compound
    input: '.a&.b'
    sass: reject
    css: accept
    editions: {plain-css-without-nesting: {css: reject}}
  - name: parent-with-suffix-after-class
    input: '.a&-b'
    sass: reject
    css: reject
  - name: dot-alone
    input: '.'
    sass: reject
    css: reject
  - name: hash-alone
    input: '#'
    sass: reject
    css: reject
  - name: percent-alone
    input: '%'
    sass: reject
    css: reject
  - name: class-begins-with-digit
    input: '.2xl'
    sass: reject
    css: reject
  - name: id-begins-with-digit
    input: '#1st'
    sass: reject
    css: reject
  - name: placeholder-begins-with-digit
    input: '%1st'
    sass: reject
    css: reject
  - name: type-begins-with-digit
    input: '1st'
    sass: reject
    css: reject
  - name: class-of-one-hyphen
    input: '.-'
    sass: reject
    css: reject
  - name: class-of-hyphen-and-digit
    input: '.-1'
    sass: reject
    css: reject
  - name: space-after-dot
    input: '. dock'
    sass: reject
    css: reject
  - name: space-after-hash
    input: '# dock'
    sass: reject
    css: reject
  - name: two-dots
    input: '..dock'
    sass: reject
    css: reject
  - name: trailing-dot
    input: 'nav.'
    sass: reject
    css: reject
  - name: namespace-without-name
    input: 'svg|'
    sass: reject
    css: reject
  - name: pipe-alone
    input: '|'
    sass: reject
    css: reject
  - name: any-namespace-without-name
    input: '*|'
    sass: reject
    css: reject
  - name: space-after-namespace
    input: 'svg| circle'
    sass: reject
    css: reject
  - name: namespaced-class
    input: 'svg|.dock'
    sass: reject
    css: reject
  - name: percentage
    input: '50%'
    sass: reject
    css: reject
  - name: string
    input: '"dock"'
    sass: reject
    css: reject
  - name: parenthesized
    input: '(nav)'
    sass: reject
    css: reject
  - name: call
    input: 'nav(a)'
    sass: reject
    css: reject
  - name: dollar-in-class
    input: '.a$b'
    sass: reject
    css: reject
  - name: at-sign-in-class
    input: '.a@b'
    sass: reject
    css: reject
  - name: exclamation-mark
    input: 'nav!'
    sass: reject
    css: reject
  - name: escape-beyond-unicode
    input: '.a\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: id-of-one-hyphen
    input: '#-'
    sass: reject
    css: reject
  - name: dot-then-hash
    input: '.#dock'
    sass: reject
    css: reject
  - name: hash-then-dot
    input: '#.dock'
    sass: reject
    css: reject
  - name: two-hashes
    input: '##dock'
    sass: reject
    css: reject
  - name: two-percent-signs
    input: '%%dock'
    sass: reject
    css: reject
  - name: comment-after-dot
    input: './**/dock'
    sass: reject
    css: reject
  - name: space-after-percent
    input: '% dock'
    sass: reject
    css: reject
  - name: class-of-universal
    input: '.*'
    sass: reject
    css: reject
  - name: quoted-class
    input: '."dock"'
    sass: reject
    css: reject
  - name: hyphen-as-type
    input: '-'
    sass: reject
    css: reject
  - name: namespace-begins-with-digit
    input: '1|a'
    sass: reject
    css: reject
  - name: escaped-line-break
    input: ".a\\\nb"
    sass: reject
    css: reject
  - name: question-mark
    input: 'nav?'
    sass: reject
    css: reject
  - name: variable
    input: 'nav $a'
    sass: reject
    css: reject
  - name: name-of-byte-order-marks
    input: "\ufeff\ufeff"
    sass: accept
    css: accept
