# Lists, parentheses and maps.
subject: expression
cases:
  - name: space-separated
    input: '1px solid teal'
    sass: {output: '1px solid teal'}
    css: {output: '1px solid teal'}
  - name: comma-separated
    input: 'serif, cursive'
    sass: {output: 'serif, cursive'}
    css: {output: 'serif, cursive'}
  - name: spaces-inside-commas
    input: 'a b, c d'
    sass: {output: 'a b, c d'}
    css: {output: 'a b, c d'}
  - name: trailing-comma
    input: 'a, b,'
    sass: accept
    css: accept
  - name: one-element-with-trailing-comma
    input: 'a,'
    sass: accept
    css: accept
  - name: items-without-spaces
    input: 'a"b"1'
    sass: accept
    css: accept
  - name: bracketed
    input: '[a b]'
    sass: {output: '[a b]'}
    css: {output: '[a b]'}
  - name: bracketed-with-commas
    input: '[a, b]'
    sass: {output: '[a, b]'}
    css: {output: '[a, b]'}
  - name: bracketed-single
    input: '[a]'
    sass: {output: '[a]'}
    css: {output: '[a]'}
  - name: empty-brackets
    input: '[]'
    sass: {output: '[]'}
    css: {output: '[]'}
  - name: brackets-with-a-space
    input: '[ ]'
    sass: accept
    css: accept
  - name: bracketed-with-trailing-comma
    input: '[a,]'
    sass: accept
    css: accept
  - name: nested-brackets
    input: '[[a] [b]]'
    sass: {output: '[[a] [b]]'}
    css: {output: '[[a] [b]]'}
  - name: grid-lines
    input: '[start] 1fr [end]'
    sass: {output: '[start] 1fr [end]'}
    css: {output: '[start] 1fr [end]'}
  - name: parenthesized
    input: '(a)'
    sass: {output: 'a'}
    css: reject
  - name: parenthesized-space-list
    input: '(a b)'
    sass: {output: 'a b'}
    css: reject
  - name: parenthesized-comma-list
    input: '(a, b)'
    sass: {output: 'a, b'}
    css: reject
  - name: empty-parentheses
    input: '()'
    sass: accept
    css: reject
  - name: parentheses-with-only-a-comment
    input: '(/* a */)'
    sass: accept
    css: reject
  - name: parenthesized-single-with-comma
    input: '(a,)'
    sass: accept
    css: reject
  - name: parenthesized-with-trailing-comma
    input: '(a, b,)'
    sass: accept
    css: reject
  - name: nested-parentheses
    input: '((a, b), (c, d))'
    sass: accept
    css: reject
  - name: adjacent-parentheses
    input: '(a)(b)'
    sass: accept
    css: reject
  - name: slash-in-parenthesized-list-stays
    input: '(1/2 3)'
    sass: {output: '1/2 3'}
    css: reject
    editions:
      sass-2: {sass: accept}
  - name: map
    input: '(a: 1)'
    sass: accept
    css: reject
  - name: map-with-two-pairs
    input: '(a: 1, b: 2)'
    sass: accept
    css: reject
  - name: map-with-trailing-comma
    input: '(a: 1,)'
    sass: accept
    css: reject
  - name: map-without-spaces
    input: '(a:1,b:2)'
    sass: accept
    css: reject
  - name: map-across-lines
    input: "(\n  a: 1,\n  b: 2\n)"
    sass: accept
    css: reject
  - name: nested-map
    input: '(a: (b: (c: 1)))'
    sass: accept
    css: reject
  - name: map-with-expression-keys
    input: '(1 + 1: a, "b": c, $d: e)'
    sass: accept
    css: reject
  - name: map-with-space-lists
    input: '(a b: c d)'
    sass: accept
    css: reject
  - name: map-with-list-key
    input: '((a, b): c)'
    sass: accept
    css: reject
  - name: map-with-duplicate-keys-is-still-syntax
    input: '(a: 1, a: 2)'
    sass: accept
    css: reject
  - name: map-with-silent-comment
    input: "(a: 1, // x\nb: 2)"
    sass: accept
    css: reject
  - name: leading-comma
    input: ', a'
    sass: reject
    css: reject
  - name: doubled-comma
    input: 'a,, b'
    sass: reject
    css: reject
  - name: two-trailing-commas
    input: 'a,,'
    sass: reject
    css: reject
  - name: comma-alone-in-parentheses
    input: '(,)'
    sass: reject
    css: reject
  - name: comma-alone-in-brackets
    input: '[,]'
    sass: reject
    css: reject
  - name: doubled-comma-in-parentheses
    input: '(a,, b)'
    sass: reject
    css: reject
  - name: doubled-comma-in-brackets
    input: '[a,, b]'
    sass: reject
    css: reject
  - name: unclosed-parenthesis
    input: '(a'
    sass: reject
    css: reject
  - name: unopened-parenthesis
    input: 'a)'
    sass: reject
    css: reject
  - name: unclosed-bracket
    input: '[a'
    sass: reject
    css: reject
  - name: unopened-bracket
    input: 'a]'
    sass: reject
    css: reject
  - name: parenthesis-closed-by-bracket
    input: '(a]'
    sass: reject
    css: reject
  - name: bracket-closed-by-parenthesis
    input: '[a)'
    sass: reject
    css: reject
  - name: semicolon-in-parentheses
    input: '(a; b)'
    sass: reject
    css: reject
  - name: spread-in-list
    input: '(a...)'
    sass: reject
    css: reject
  - name: map-without-value
    input: '(a:)'
    sass: reject
    css: reject
  - name: map-without-key
    input: '(: 1)'
    sass: reject
    css: reject
  - name: map-with-second-value-missing
    input: '(a: 1, b:)'
    sass: reject
    css: reject
  - name: map-then-list-item
    input: '(a: 1, b)'
    sass: reject
    css: reject
  - name: list-item-then-pair
    input: '(a, b: 1)'
    sass: reject
    css: reject
  - name: map-without-comma
    input: '(a: 1 b: 2)'
    sass: reject
    css: reject
  - name: map-with-two-colons
    input: '(a: b: c)'
    sass: reject
    css: reject
  - name: map-with-doubled-comma
    input: '(a: 1,, b: 2)'
    sass: reject
    css: reject
  - name: map-with-semicolons
    input: '(a: 1; b: 2)'
    sass: reject
    css: reject
  - name: map-in-brackets
    input: '[a: 1]'
    sass: reject
    css: reject
  - name: map-without-parentheses
    input: '1: 2'
    sass: reject
    css: reject
  - name: unclosed-map
    input: '(a: 1'
    sass: reject
    css: reject
  - name: leading-comma-in-parentheses
    input: '(, a)'
    sass: reject
    css: reject
  - name: leading-comma-in-brackets
    input: '[, a]'
    sass: reject
    css: reject
  - name: braces-in-parentheses
    input: '({})'
    sass: reject
    css: reject
  - name: semicolon-in-brackets
    input: '[a; b]'
    sass: reject
    css: reject
  - name: colon-alone-in-parentheses
    input: '(:)'
    sass: reject
    css: reject
  - name: map-with-leading-comma
    input: '(, a: 1)'
    sass: reject
    css: reject
  - name: map-with-second-key-missing
    input: '(a: 1, : 2)'
    sass: reject
    css: reject
  - name: map-with-equals
    input: '(a = 1)'
    sass: reject
    css: reject
  - name: map-with-spread
    input: '(a: 1, $rest...)'
    sass: reject
    css: reject
  - name: map-value-is-a-comma-list
    input: '(a: 1, 2, b: 3)'
    sass: reject
    css: reject
  - name: percent-after-comma
    input: 'a, % b'
    sass: reject
    css: reject
  - name: plus-after-comma
    input: '1, +2'
    sass: accept
    css: reject
