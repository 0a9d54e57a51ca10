# Variable declarations.
subject: stylesheet
cases:
  - name: plain
    input: '$a: 1;'
    sass: accept
    css: reject
  - name: without-semicolon
    input: '$a: 1'
    sass: accept
    css: reject
  - name: no-spaces
    input: '$a:1;$b:2;'
    sass: accept
    css: reject
  - name: space-before-colon
    input: '$a : 1;'
    sass: accept
    css: reject
  - name: comments-everywhere
    input: '$a /* b */ : /* c */ 1 /* d */ ;'
    sass: accept
    css: reject
  - name: list
    input: '$a: 1, 2 3;'
    sass: accept
    css: reject
  - name: list-with-trailing-comma
    input: '$a: 1, 2,;'
    sass: accept
    css: reject
  - name: map
    input: '$a: (b: 1, c: 2);'
    sass: accept
    css: reject
  - name: important-is-part-of-the-value
    input: '$a: 1 !important;'
    sass: accept
    css: reject
  - name: default
    input: '$a: 1 !default;'
    sass: accept
    css: reject
  - name: global
    input: '$a: 1 !global;'
    sass: accept
    css: reject
  - name: default-then-global
    input: '$a: 1 !default !global;'
    sass: accept
    css: reject
  - name: global-then-default
    input: '$a: 1 !global !default;'
    sass: accept
    css: reject
  - name: flags-without-spaces
    input: '$a: 1!default!global;'
    sass: accept
    css: reject
  - name: escaped-flag
    input: '$a: 1 !d\65 fault;'
    sass: accept
    css: reject
  - name: flag-after-important
    input: '$a: 1 !important !default;'
    sass: accept
    css: reject
  - name: flag-after-trailing-comma
    input: '$a: 1, !default;'
    sass: accept
    css: reject
  - name: private
    input: '$-a: 1; $_b: 2;'
    sass: accept
    css: reject
  - name: in-style-rule
    input: 'a {$b: 1}'
    sass: accept
    css: reject
  - name: in-media
    input: '@media print {$a: 1}'
    sass: accept
    css: reject
  - name: namespaced
    input: 'lib.$a: 1;'
    sass: accept
    css: reject
  - name: namespaced-with-default
    input: 'lib.$a: 1 !default;'
    sass: accept
    css: reject
  - name: namespaced-in-style-rule
    input: 'a {lib.$b: 1}'
    sass: accept
    css: reject
  - name: missing-value
    input: '$a:;'
    sass: reject
    css: reject
  - name: missing-value-before-flag
    input: '$a: !default;'
    sass: reject
    css: reject
  - name: missing-colon
    input: '$a 1;'
    sass: reject
    css: reject
  - name: name-alone
    input: '$a;'
    sass: reject
    css: reject
  - name: equals-for-colon
    input: '$a = 1;'
    sass: reject
    css: reject
  - name: missing-name
    input: '$: 1;'
    sass: reject
    css: reject
  - name: name-begins-with-digit
    input: '$1a: 1;'
    sass: reject
    css: reject
  - name: space-after-dollar
    input: '$ a: 1;'
    sass: reject
    css: reject
  - name: interpolated-name
    input: '$a#{b}: 1;'
    sass: reject
    css: reject
  - name: two-names
    input: '$a, $b: 1;'
    sass: reject
    css: reject
  - name: missing-semicolon
    input: |-
      $a: 1
      $b: 2;
    sass: reject
    css: reject
  - name: block-as-value
    input: '$a: {b: c};'
    sass: reject
    css: reject
  - name: block-after-value
    input: '$a: 1 {b: c}'
    sass: reject
    css: reject
  - name: unknown-flag
    input: '$a: 1 !local;'
    sass: reject
    css: reject
  - name: uppercase-default
    input: '$a: 1 !DEFAULT;'
    sass: reject
    css: reject
  - name: uppercase-global
    input: '$a: 1 !Global;'
    sass: reject
    css: reject
  - name: flag-with-suffix
    input: '$a: 1 !defaults;'
    sass: reject
    css: reject
  - name: space-inside-flag
    input: '$a: 1 ! default;'
    sass: reject
    css: reject
  - name: value-after-flag
    input: '$a: 1 !default 2;'
    sass: reject
    css: reject
  - name: important-after-flag
    input: '$a: 1 !default !important;'
    sass: reject
    css: reject
  - name: comma-between-flags
    input: '$a: 1 !default, !global;'
    sass: reject
    css: reject
  - name: flag-inside-parentheses
    input: '$a: (1 !default);'
    sass: reject
    css: reject
  - name: namespaced-with-global
    input: 'lib.$a: 1 !global;'
    sass: reject
    css: reject
  - name: namespaced-with-default-and-global
    input: 'lib.$a: 1 !default !global;'
    sass: reject
    css: reject
  - name: namespaced-private-with-hyphen
    input: 'lib.$-a: 1;'
    sass: reject
    css: reject
  - name: namespaced-private-with-underscore
    input: 'lib.$_a: 1;'
    sass: reject
    css: reject
  - name: space-after-namespace
    input: 'lib. $a: 1;'
    sass: reject
    css: reject
  - name: space-before-namespace-dot
    input: 'lib .$a: 1;'
    sass: reject
    css: reject
  - name: interpolated-namespace
    input: '#{lib}.$a: 1;'
    sass: reject
    css: reject
  - name: two-colons
    input: '$a:: 1;'
    sass: reject
    css: reject
  - name: chained-assignment
    input: '$a: $b: 1;'
    sass: reject
    css: reject
  - name: compound-assignment
    input: '$a += 1;'
    sass: reject
    css: reject
  - name: flag-before-colon
    input: '$a !default: 1;'
    sass: reject
    css: reject
  - name: interpolated-flag
    input: '$a: 1 !#{default};'
    sass: reject
    css: reject
  - name: flag-without-name
    input: '$a: 1 !;'
    sass: reject
    css: reject
  - name: two-namespaces
    input: 'a.b.$c: 1;'
    sass: reject
    css: reject
  - name: namespaced-without-value
    input: 'lib.$a:;'
    sass: reject
    css: reject
  - name: namespaced-private-in-function
    input: '@function f() {lib.$-a: 1}'
    sass: reject
    css: reject
  - name: namespaced-with-global-in-rule
    input: 'a {lib.$b: 1 !global}'
    sass: reject
    css: reject
