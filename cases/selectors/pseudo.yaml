# Pseudo-classes and pseudo-elements.
subject: selector
cases:
  - name: class
    input: ':hover'
    sass: accept
    css: accept
  - name: element
    input: '::before'
    sass: accept
    css: accept
  - name: vendor-prefixed-element
    input: '::-webkit-scrollbar'
    sass: accept
    css: accept
  - name: chained
    input: 'a:hover:focus::after'
    sass: accept
    css: accept
  - name: identifier-argument
    input: ':lang(fr)'
    sass: accept
    css: accept
  - name: string-argument
    input: ':label("two words")'
    sass: accept
    css: accept
  - name: arbitrary-argument
    input: ':shape(1 ^ [2] ?)'
    sass: accept
    css: accept
  - name: empty-argument
    input: ':shape()'
    sass: accept
    css: accept
  - name: element-with-argument
    input: '::part(tab active)'
    sass: accept
    css: accept
  - name: nth-of-type-takes-anything
    input: ':nth-of-type(whatever)'
    sass: accept
    css: accept
  - name: not
    input: ':not(.a)'
    sass: accept
    css: accept
  - name: not-with-list
    input: ':not(.a, b > c)'
    sass: accept
    css: accept
  - name: is
    input: ':is(h1, h2)'
    sass: accept
    css: accept
  - name: matches
    input: ':matches(h1, h2)'
    sass: accept
    css: accept
  - name: where
    input: ':where(h1, h2)'
    sass: accept
    css: accept
  - name: any
    input: ':any(h1, h2)'
    sass: accept
    css: accept
  - name: current
    input: ':current(p)'
    sass: accept
    css: accept
  - name: has
    input: ':has(img)'
    sass: accept
    css: accept
  - name: has-with-leading-combinator
    input: ':has(> img)'
    sass: accept
    css: accept
  - name: host
    input: ':host(.dark)'
    sass: accept
    css: accept
  - name: host-without-argument
    input: ':host'
    sass: accept
    css: accept
  - name: host-context
    input: ':host-context(.dark)'
    sass: accept
    css: accept
  - name: slotted
    input: '::slotted(span)'
    sass: accept
    css: accept
  - name: prefixed-selector-pseudo
    input: ':-moz-any(h1, h2)'
    sass: accept
    css: accept
  - name: nested-selector-pseudos
    input: ':not(:is(a, :has(b)))'
    sass: accept
    css: accept
  - name: spaces-in-selector-argument
    input: ':not( .a )'
    sass: accept
    css: accept
  - name: not-without-argument
    input: ':not'
    sass: accept
    css: accept
  - name: not-as-element-takes-anything
    input: '::not(1)'
    sass: accept
    css: accept
  - name: slotted-as-class-takes-anything
    input: ':slotted(1)'
    sass: accept
    css: accept
  - name: uppercase-not-takes-anything
    input: ':NOT(1)'
    sass: accept
    css: accept
  - name: longer-name-takes-anything
    input: ':nothing(1)'
    sass: accept
    css: accept
  - name: trailing-combinator-in-argument
    input: ':is(a >)'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: colon-alone
    input: 'a:'
    sass: reject
    css: reject
  - name: two-colons-alone
    input: 'a::'
    sass: reject
    css: reject
  - name: three-colons
    input: ':::before'
    sass: reject
    css: reject
  - name: space-after-colon
    input: ': hover'
    sass: reject
    css: reject
  - name: space-between-colons
    input: ': :before'
    sass: reject
    css: reject
  - name: name-begins-with-digit
    input: ':1st'
    sass: reject
    css: reject
  - name: space-before-argument
    input: ':lang (fr)'
    sass: reject
    css: reject
  - name: unclosed-argument
    input: ':lang(fr'
    sass: reject
    css: reject
  - name: mismatched-bracket-in-argument
    input: ':shape([a)'
    sass: reject
    css: reject
  - name: semicolon-in-argument
    input: ':shape(a; b)'
    sass: reject
    css: reject
  - name: two-argument-lists
    input: ':lang(fr)(de)'
    sass: reject
    css: reject
  - name: not-with-nothing
    input: ':not()'
    sass: reject
    css: reject
  - name: not-with-number
    input: ':not(1)'
    sass: reject
    css: reject
  - name: not-with-string
    input: ':not("a")'
    sass: reject
    css: reject
  - name: not-with-leading-comma
    input: ':not(, a)'
    sass: reject
    css: reject
  - name: not-with-trailing-comma
    input: ':not(a,)'
    sass: reject
    css: reject
  - name: is-with-number
    input: ':is(1)'
    sass: reject
    css: reject
  - name: matches-with-number
    input: ':matches(1)'
    sass: reject
    css: reject
  - name: where-with-nothing
    input: ':where()'
    sass: reject
    css: reject
  - name: any-with-number
    input: ':any(1)'
    sass: reject
    css: reject
  - name: current-with-number
    input: ':current(1)'
    sass: reject
    css: reject
  - name: has-with-nothing
    input: ':has()'
    sass: reject
    css: reject
  - name: host-with-number
    input: ':host(1)'
    sass: reject
    css: reject
  - name: host-context-with-number
    input: ':host-context(1)'
    sass: reject
    css: reject
  - name: slotted-with-number
    input: '::slotted(1)'
    sass: reject
    css: reject
  - name: prefixed-any-with-number
    input: ':-webkit-any(1)'
    sass: reject
    css: reject
  - name: prefixed-slotted-with-number
    input: '::-x-slotted(1)'
    sass: reject
    css: reject
  - name: escaped-not-with-number
    input: ':\6e ot(1)'
    sass: reject
    css: reject
  - name: name-of-one-hyphen
    input: 'a:-'
    sass: reject
    css: reject
  - name: quoted-name
    input: ':"hover"'
    sass: reject
    css: reject
  - name: argument-without-name
    input: ':(a)'
    sass: reject
    css: reject
  - name: comment-after-colon
    input: ':/**/hover'
    sass: reject
    css: reject
  - name: unclosed-string-in-argument
    input: ':label("a)'
    sass: reject
    css: reject
  - name: not-with-only-a-space
    input: ':not( )'
    sass: reject
    css: reject
  - name: not-with-comma-alone
    input: ':not(,)'
    sass: reject
    css: reject
  - name: not-with-invalid-second-selector
    input: ':not(a, 1)'
    sass: reject
    css: reject
  - name: invalid-selector-two-levels-down
    input: ':is(:not(1))'
    sass: reject
    css: reject
  - name: has-with-parenthesized-selector
    input: ':has((a))'
    sass: reject
    css: reject
  - name: slotted-with-nothing
    input: '::slotted()'
    sass: reject
    css: reject
  - name: host-with-nothing
    input: ':host()'
    sass: reject
    css: reject
  - name: bad-url
    input: ":tide(url(/*\\\n*/))"
    sass: reject
    css: reject
  - name: url-after-an-escape-in-a-name
    input: ':tide(a\ url([))'
    sass: reject
    css: reject
