# Combinators and lists.
subject: selector
cases:
  - name: descendant
    input: 'nav a'
    sass: accept
    css: accept
  - name: child
    input: 'nav > a'
    sass: accept
    css: accept
  - name: next-sibling
    input: 'h1 + p'
    sass: accept
    css: accept
  - name: later-sibling
    input: 'h1 ~ p'
    sass: accept
    css: accept
  - name: combinators-without-spaces
    input: 'a>b+c~d'
    sass: accept
    css: accept
  - name: line-break-as-descendant
    input: "nav\na"
    sass: accept
    css: accept
  - name: comment-between-compounds
    input: 'nav /* x */ a'
    sass: accept
    css: accept
  - name: comment-without-spaces
    input: 'nav/**/>/**/a'
    sass: accept
    css: accept
  - name: list
    input: 'h1, h2, h3'
    sass: accept
    css: accept
  - name: list-without-spaces
    input: 'h1,h2'
    sass: accept
    css: accept
  - name: list-across-lines
    input: "h1,\nh2"
    sass: accept
    css: accept
  - name: trailing-comma
    input: 'h1,'
    sass: accept
    css: accept
  - name: doubled-comma
    input: 'h1,, h2'
    sass: accept
    css: accept
  - name: doubled-combinator
    input: 'a > > b'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: different-combinators-in-a-row
    input: 'a + ~ b'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: type-touching-attribute
    input: '[lang]p'
    sass: accept
    css: accept
  - name: universal-after-class
    input: '.dock*'
    sass: accept
    css: accept
  - name: leading-combinator
    input: '> a'
    sass: accept
    css: reject
    editions:
      sass-2: {erratum: {sass: dangling-combinators-in-version-2}}
  - name: two-leading-combinators
    input: '+ > a'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: trailing-combinator
    input: 'a >'
    sass: accept
    css: reject
    editions:
      sass-2: {erratum: {sass: dangling-combinators-in-version-2}}
  - name: trailing-combinator-in-list
    input: 'a +, b'
    sass: accept
    css: reject
    editions:
      sass-2: {erratum: {sass: dangling-combinators-in-version-2}}
  - name: combinator-alone
    input: '~'
    sass: accept
    css: reject
    editions:
      sass-2: {erratum: {sass: dangling-combinators-in-version-2}}
  - name: silent-comment-in-list
    input: "h1, // x\nh2"
    sass: accept
    css: reject
  - name: interpolated-class
    input: '.#{$name}'
    sass: accept
    css: reject
  - name: interpolated-whole
    input: '#{$selector}'
    sass: accept
    css: reject
  - name: interpolated-combinator
    input: 'a #{$combinator} b'
    sass: accept
    css: reject
  - name: interpolation-defers-the-check
    input: '.#{$a}..b'
    sass: accept
    css: reject
  - name: interpolation-in-attribute
    input: '[#{$name}="#{$value}"]'
    sass: accept
    css: reject
  - name: interpolation-in-pseudo
    input: ':nth-child(#{$n})'
    sass: accept
    css: reject
  - name: leading-comma
    input: ', h1'
    sass: reject
    css: reject
  - name: comma-alone
    input: ','
    sass: reject
    css: reject
  - name: column-combinator
    input: 'col || td'
    sass: reject
    css: reject
  - name: deep-combinator
    input: 'a /deep/ b'
    sass: reject
    css: reject
  - name: slash
    input: 'a / b'
    sass: reject
    css: reject
  - name: less-than
    input: 'a < b'
    sass: reject
    css: reject
  - name: equals-sign
    input: 'a = b'
    sass: reject
    css: reject
  - name: caret
    input: 'a ^ b'
    sass: reject
    css: reject
  - name: invalid-second-selector
    input: 'h1, 2'
    sass: reject
    css: reject
  - name: stray-closing-parenthesis
    input: 'a)'
    sass: reject
    css: reject
  - name: stray-closing-bracket
    input: 'a]'
    sass: reject
    css: reject
  - name: empty-interpolation
    input: '.a#{}'
    sass: reject
    css: reject
  - name: interpolation-with-unbalanced-bracket
    input: '.#{$a}]'
    sass: reject
    css: reject
  - name: interpolation-with-mismatched-brackets
    input: '#{$a}:not([b)]'
    sass: reject
    css: reject
  - name: interpolation-with-exclamation-mark
    input: '#{$a} !b'
    sass: reject
    css: reject
  - name: two-leading-commas
    input: ',, h1'
    sass: reject
    css: reject
  - name: number-after-combinator
    input: 'a > 1'
    sass: reject
    css: reject
  - name: string-after-combinator
    input: 'a + "b"'
    sass: reject
    css: reject
  - name: parenthesized-group
    input: '(a, b) c'
    sass: reject
    css: reject
  - name: number-after-parent
    input: 'a & 1'
    sass: reject
    css: reject
  - name: unclosed-comment
    input: 'a /* b'
    sass: reject
    css: reject
  - name: unclosed-interpolation
    input: 'a #{b'
    sass: reject
    css: reject
  - name: interpolation-with-unclosed-string
    input: '#{$a} "b'
    sass: reject
    css: reject
  - name: interpolation-with-unclosed-comment
    input: '#{$a} /* b'
    sass: reject
    css: reject
