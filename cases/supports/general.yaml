# Functions, and the form that holds anything.
subject: supports-condition
cases:
  - name: selector-function
    input: 'selector(a > b)'
    sass: {output: 'selector(a > b)'}
    css: {output: 'selector(a > b)'}
  - name: function-with-colon
    input: 'selector(:focus-within)'
    sass: {output: 'selector(:focus-within)'}
    css: {output: 'selector(:focus-within)'}
  - name: function-with-no-argument
    input: 'probe()'
    sass: {output: 'probe()'}
    css: {output: 'probe()'}
  - name: function-with-punctuation
    input: 'probe(^ ! ? @)'
    sass: {output: 'probe(^ ! ? @)'}
    css: {output: 'probe(^ ! ? @)'}
  - name: function-with-semicolon
    input: 'probe(a; b)'
    sass: {output: 'probe(a; b)'}
    css: {output: 'probe(a; b)'}
  - name: function-with-nested-brackets
    input: 'probe([a] {b} (c))'
    sass: {output: 'probe([a] {b} (c))'}
    css: {output: 'probe([a] {b} (c))'}
  - name: function-with-parenthesis-in-string
    input: 'probe(")")'
    sass: {output: 'probe(")")'}
    css: {output: 'probe(")")'}
  - name: function-with-url
    input: 'probe(url(a//b))'
    sass: {output: 'probe(url(a//b))'}
    css: {output: 'probe(url(a//b))'}
  - name: function-keeps-loud-comment
    input: 'probe(a /* b */)'
    sass: {output: 'probe(a /* b */)'}
    css: {output: 'probe(a /* b */)'}
  - name: function-is-not-evaluated
    input: 'probe(1 + $x)'
    sass: {output: 'probe(1 + $x)'}
    css: {output: 'probe(1 + $x)'}
  - name: function-name-begins-with-not
    input: 'notable(a)'
    sass: {output: 'notable(a)'}
    css: {output: 'notable(a)'}
  - name: function-named-and
    input: 'and(a)'
    sass: {output: 'and(a)'}
    css: {output: 'and(a)'}
  - name: negated-function
    input: 'not font-tech(color-svg)'
    sass: {output: 'not font-tech(color-svg)'}
    css: {output: 'not font-tech(color-svg)'}
  - name: functions-as-operands
    input: 'probe(a) and probe(b)'
    sass: {output: 'probe(a) and probe(b)'}
    css: {output: 'probe(a) and probe(b)'}
  - name: function-in-parentheses
    input: '(probe(a))'
    sass: {output: '(probe(a))'}
    css: {output: '(probe(a))'}
  - name: name-alone
    input: '(grid)'
    sass: {output: '(grid)'}
    css: {output: '(grid)'}
  - name: several-words
    input: '(tide is high)'
    sass: {output: '(tide is high)'}
    css: {output: '(tide is high)'}
  - name: name-then-punctuation
    input: '(tide ^ ! ?)'
    sass: {output: '(tide ^ ! ?)'}
    css: {output: '(tide ^ ! ?)'}
  - name: name-then-semicolon
    input: '(tide; high)'
    sass: {output: '(tide; high)'}
    css: {output: '(tide; high)'}
  - name: colon-inside-nested-brackets
    input: '(tide ^ [a: b])'
    sass: {output: '(tide ^ [a: b])'}
    css: {output: '(tide ^ [a: b])'}
  - name: name-then-number
    input: '(tide 12 34)'
    sass: {output: '(tide 12 34)'}
    css: {output: '(tide 12 34)'}
  - name: as-operand
    input: '(tide high) or (a: b)'
    sass: {output: '(tide high) or (a: b)'}
    css: {output: '(tide high) or (a: b)'}
  - name: custom-name-alone
    input: '(--accent)'
    sass: {output: '(--accent)'}
    css: {output: '(--accent)'}
  - name: interpolated-function-name
    variables: {f: 'selector'}
    input: '#{$f}(a)'
    sass: {output: 'selector(a)'}
    css: reject
  - name: partly-interpolated-function-name
    variables: {f: 'tech'}
    input: 'font-#{$f}(a)'
    sass: {output: 'font-tech(a)'}
    css: reject
  - name: interpolation-in-function
    variables: {s: '".a"'}
    input: 'selector(#{$s})'
    sass: {output: 'selector(.a)'}
    css: reject
  - name: interpolation-in-anything
    input: '(tide #{1 + 1})'
    sass: {output: '(tide 2)'}
    css: reject
  - name: interpolation-begins-anything
    variables: {t: 'tide'}
    input: '(#{$t} high)'
    sass: {output: '(tide high)'}
    css: reject
  - name: space-before-function-parenthesis
    input: 'selector (a)'
    sass: reject
    css: reject
  - name: unclosed-function
    input: 'selector(a'
    sass: reject
    css: reject
  - name: mismatched-bracket-in-function
    input: 'selector([a)'
    sass: reject
    css: reject
  - name: stray-brace-in-function
    input: 'probe(a])'
    sass: reject
    css: reject
  - name: unclosed-string-in-function
    input: 'probe("a)'
    sass: reject
    css: reject
  - name: function-name-begins-with-digit
    input: '3d(a)'
    sass: reject
    css: reject
  - name: namespaced-function
    input: 'lib.probe(a)'
    sass: reject
    css: reject
  - name: function-then-function
    input: 'probe(a) probe(b)'
    sass: reject
    css: reject
  - name: anything-begins-with-number
    input: '(12 tide)'
    sass: reject
    css: reject
  - name: anything-begins-with-string
    input: '("tide")'
    sass: reject
    css: reject
  - name: anything-begins-with-punctuation
    input: '(^ tide)'
    sass: reject
    css: reject
  - name: anything-begins-with-variable
    input: '($tide)'
    sass: reject
    css: reject
  - name: anything-with-top-level-colon
    input: '(tide ^ a: b)'
    sass: reject
    css: reject
  - name: anything-with-mismatched-bracket
    input: '(tide [a)'
    sass: reject
    css: reject
  - name: anything-begins-with-not
    input: '(not ? tide)'
    sass: reject
    css: reject
  - name: empty-interpolation-in-function
    input: 'probe(#{})'
    sass: reject
    css: reject
  - name: function-with-unclosed-comment
    input: 'probe(/* a)'
    sass: reject
    css: reject
  - name: function-with-two-argument-lists
    input: 'probe(a)(b)'
    sass: reject
    css: reject
  - name: function-with-escaped-line-break
    input: "probe(a\\\nb)"
    sass: reject
    css: reject
  - name: comment-before-function-parenthesis
    input: 'probe/**/(a)'
    sass: reject
    css: reject
  - name: anything-begins-with-bracket
    input: '([tide])'
    sass: reject
    css: reject
  - name: anything-begins-with-hash
    input: '(#tide)'
    sass: reject
    css: reject
  - name: anything-with-unclosed-string
    input: '(tide ")'
    sass: reject
    css: reject
  - name: anything-with-stray-bracket
    input: '(tide ])'
    sass: reject
    css: reject
  - name: anything-begins-with-uppercase-not
    input: '(NOT ? tide)'
    sass: reject
    css: reject
  - name: anything-with-colon-after-function
    input: '(tide(^) ^: a)'
    sass: reject
    css: reject
  - name: function-keeps-a-lone-space
    input: 'probe( )'
    sass: {output: 'probe( )'}
    css: {output: 'probe( )'}
  - name: anything-keeps-its-last-space
    input: '(tide  )'
    sass: {output: '(tide )'}
    css: {output: '(tide )'}
