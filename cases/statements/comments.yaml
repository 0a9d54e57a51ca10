# Loud and silent comments.
subject: stylesheet
cases:
  - name: loud
    input: '/* tide */'
    sass: accept
    css: accept
  - name: empty-loud
    input: '/**/'
    sass: accept
    css: accept
  - name: loud-with-stars
    input: '/*** a * b ***/'
    sass: accept
    css: accept
  - name: loud-across-lines
    input: |-
      /* a
       * b
       */
    sass: accept
    css: accept
  - name: loud-preserved
    input: '/*! licence */'
    sass: accept
    css: accept
  - name: loud-with-slashes
    input: '/* // a */'
    sass: accept
    css: accept
  - name: loud-with-quote
    input: '/* it''s */'
    sass: accept
    css: accept
  - name: loud-with-hash
    input: '/* #1 {x} */'
    sass: accept
    css: accept
  - name: loud-with-opening-mark
    input: '/* a /* b */'
    sass: accept
    css: accept
  - name: loud-in-block
    input: 'a {/* b */}'
    sass: accept
    css: accept
  - name: loud-between-declarations
    input: 'a {b: c; /* d */ e: f}'
    sass: accept
    css: accept
  - name: loud-before-colon
    input: 'a {b/* c */: d}'
    sass: accept
    css: accept
  - name: loud-after-colon
    input: 'a {b:/* c */d}'
    sass: accept
    css: accept
  - name: loud-before-semicolon
    input: 'a {b: c /* d */;}'
    sass: accept
    css: accept
  - name: loud-before-block
    input: 'a /* { */ {b: c}'
    sass: accept
    css: accept
  - name: interpolation-in-value-comment-is-text
    input: 'a {b: c /* #{ */}'
    sass: accept
    css: accept
  - name: interpolation-in-selector-comment-is-text
    input: 'a /* #{ */ {b: c}'
    sass: accept
    css: accept
  - name: loud-with-interpolation
    input: '/* #{1 + 1} */'
    sass: accept
    css: reject
  - name: closing-mark-in-interpolated-string
    input: '/* #{"*/"} */'
    sass: accept
    css: reject
  - name: silent
    input: '// tide'
    sass: accept
    css: reject
  - name: empty-silent
    input: '//'
    sass: accept
    css: reject
  - name: silent-with-three-slashes
    input: |-
      /// docs
      a {b: c}
    sass: accept
    css: reject
  - name: silent-run
    input: |-
      // a
        // b
      // c
    sass: accept
    css: reject
  - name: silent-hides-a-brace
    input: |-
      a { // }
      }
    sass: accept
    css: reject
  - name: silent-hides-interpolation
    input: '// #{'
    sass: accept
    css: reject
  - name: silent-hides-a-loud-opening
    input: |-
      // /*
      a {b: c}
    sass: accept
    css: reject
  - name: silent-ends-at-carriage-return
    input: "a { // b\r}"
    sass: accept
    css: reject
  - name: silent-ends-at-form-feed
    input: "a { // b\f}"
    sass: accept
    css: reject
  - name: silent-after-declaration
    input: |-
      a {b: c; // d
      }
    sass: accept
    css: reject
  - name: silent-before-colon
    input: |-
      a {b // c
      : d}
    sass: accept
    css: reject
  - name: silent-after-colon
    input: |-
      a {b: // c
      d}
    sass: accept
    css: reject
  - name: silent-before-block
    input: |-
      a // {
      {b: c}
    sass: accept
    css: reject
  - name: silent-in-at-rule-value
    input: |-
      @tide a // b
      ;
    sass: accept
    css: reject
  - name: silent-after-value
    input: |-
      a {b: c // ^
      }
    sass: accept
    css: reject
  - name: unclosed-loud
    input: '/* tide'
    sass: reject
    css: reject
  - name: loud-closed-by-its-own-star
    input: '/*/'
    sass: reject
    css: reject
  - name: loud-does-not-nest
    input: '/* a /* b */ c */'
    sass: reject
    css: reject
  - name: unclosed-loud-in-block
    input: 'a {/* b}'
    sass: reject
    css: reject
  - name: unclosed-loud-in-value
    input: 'a {b: c /* d}'
    sass: reject
    css: reject
  - name: unclosed-loud-in-selector
    input: 'a /* b {c: d}'
    sass: reject
    css: reject
  - name: stray-closing-mark
    input: '*/'
    sass: reject
    css: reject
  - name: space-in-closing-mark
    input: '/* a * /'
    sass: reject
    css: reject
  - name: loud-with-empty-interpolation
    input: '/* #{} */'
    sass: reject
    css: reject
  - name: loud-with-unclosed-interpolation
    input: '/* #{a */'
    sass: reject
    css: reject
  - name: loud-splits-a-variable
    input: '$a/**/b: 1;'
    sass: reject
    css: reject
  - name: silent-swallows-closing-brace
    input: 'a {b: c; // d}'
    sass: reject
    css: reject
  - name: silent-does-not-continue-on-indented-line
    input: |-
      // a
        b
    sass: reject
    css: reject
  - name: hash-is-no-comment
    input: |-
      # tide
      a {b: c}
    sass: reject
    css: reject
  - name: silent-comment-leaves-a-pseudo-argument-open
    input: ":a(//)\nb {c: d}"
    sass: reject
    css: reject
