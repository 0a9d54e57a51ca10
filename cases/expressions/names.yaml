# Variables, keywords, the parent selector and `!important`.
subject: expression
cases:
  - name: variable
    input: '$depth'
    sass: accept
    css: reject
  - name: variable-with-hyphens
    input: '$max-depth'
    sass: accept
    css: reject
  - name: variable-with-leading-underscore
    input: '$_depth'
    sass: accept
    css: reject
  - name: variable-with-two-hyphens
    input: '$--depth'
    sass: accept
    css: reject
  - name: variable-outside-ascii
    input: '$größe'
    sass: accept
    css: reject
  - name: variable-with-escape
    input: '$a\.b'
    sass: accept
    css: reject
  - name: adjacent-variables
    input: '$a$b'
    sass: accept
    css: reject
  - name: namespaced-variable
    input: 'sea.$depth'
    sass: accept
    css: reject
  - name: namespace-with-hyphen
    input: 'deep-sea.$depth'
    sass: accept
    css: reject
  - name: namespace-named-like-a-keyword-prefix
    input: 'nullable.$depth'
    sass: accept
    css: reject
  - name: variable-then-interpolation
    input: '$a#{b}'
    sass: accept
    css: reject
  - name: true
    input: 'true'
    sass: {output: 'true'}
    css: {output: 'true'}
  - name: false
    input: 'false'
    sass: {output: 'false'}
    css: {output: 'false'}
  - name: null
    input: 'null'
    sass: accept
    css: accept
  - name: parent-selector
    input: '&'
    sass: accept
    css: reject
  - name: parent-selector-in-list
    input: 'a & b'
    sass: accept
    css: reject
  - name: parent-selector-twice
    input: '&&'
    sass: accept
    css: reject
  - name: parent-selector-in-interpolation
    input: '#{&}-open'
    sass: accept
    css: reject
  - name: important
    input: 'teal !important'
    sass: {output: 'teal !important'}
    css: {output: 'teal !important'}
  - name: important-alone
    input: '!important'
    sass: {output: '!important'}
    css: {output: '!important'}
  - name: uppercase-important
    input: 'teal !IMPORTANT'
    sass: {output: 'teal !important'}
    css: {output: 'teal !important'}
  - name: space-after-exclamation-mark
    input: 'teal ! important'
    sass: {output: 'teal !important'}
    css: {output: 'teal !important'}
  - name: important-touching-value
    input: '0!important'
    sass: {output: '0 !important'}
    css: {output: '0 !important'}
  - name: important-inside-a-list
    input: 'a !important b'
    sass: accept
    css: accept
  - name: comment-after-exclamation-mark-and-space
    input: 'a ! /* b */ important'
    sass: accept
    css: accept
  - name: comment-between-values
    input: 'a /* b */ c'
    sass: accept
    css: accept
  - name: dollar-alone
    input: '$'
    sass: reject
    css: reject
  - name: variable-begins-with-digit
    input: '$1'
    sass: reject
    css: reject
  - name: space-after-dollar
    input: '$ depth'
    sass: reject
    css: reject
  - name: two-dollars
    input: '$$depth'
    sass: reject
    css: reject
  - name: interpolated-variable-name
    input: '$#{depth}'
    sass: reject
    css: reject
  - name: variable-of-one-hyphen
    input: '$-'
    sass: reject
    css: reject
  - name: member-of-variable
    input: '$sea.depth'
    sass: reject
    css: reject
  - name: private-variable-with-hyphen
    input: 'sea.$-depth'
    sass: reject
    css: reject
  - name: private-variable-with-underscore
    input: 'sea.$_depth'
    sass: reject
    css: reject
  - name: space-after-namespace
    input: 'sea. $depth'
    sass: reject
    css: reject
  - name: space-before-namespace-dot
    input: 'sea .$depth'
    sass: reject
    css: reject
  - name: namespace-without-member
    input: 'sea.'
    sass: reject
    css: reject
  - name: namespaced-identifier
    input: 'sea.depth'
    sass: reject
    css: reject
  - name: two-namespaces
    input: 'a.b.$c'
    sass: reject
    css: reject
  - name: interpolated-namespace
    input: '#{sea}.$depth'
    sass: reject
    css: reject
  - name: keyword-as-namespace
    input: 'null.$depth'
    sass: reject
    css: reject
  - name: boolean-as-namespace-of-an-argument
    input: 'f(false.$a: 1)'
    sass: reject
    css: reject
  - name: colour-name-as-namespace
    input: 'teal.$depth'
    sass: accept
    css: reject
    erratum: {sass: a-colour-name-as-a-namespace}
  - name: exclamation-mark-alone
    input: 'a !'
    sass: reject
    css: reject
  - name: misspelled-important
    input: 'a !importan'
    sass: reject
    css: reject
  - name: important-with-suffix
    input: 'a !importantly'
    sass: reject
    css: reject
  - name: other-flag
    input: 'a !ie'
    sass: reject
    css: reject
  - name: two-exclamation-marks
    input: 'a !!important'
    sass: reject
    css: reject
  - name: interpolated-important
    input: 'a !#{important}'
    sass: reject
    css: reject
  - name: comment-touching-exclamation-mark
    input: 'a !/* b */important'
    sass: reject
    css: reject
  - name: at-sign
    input: '@depth'
    sass: reject
    css: reject
  - name: question-mark
    input: '?'
    sass: reject
    css: reject
