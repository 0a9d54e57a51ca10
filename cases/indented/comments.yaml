# Comments, which indentation ends.
subject: stylesheet
syntax: indented
cases:
  - name: silent
    input: |-
      // a
      b
        c: d
    sass: accept
    css: reject
  - name: silent-takes-indented-lines
    input: |-
      // a
        b ^ {
      c
        d: e
    sass: accept
    css: reject
  - name: silent-with-uneven-indentation
    input: |-
      // a
            b
        c
    sass: accept
    css: reject
  - name: silent-with-blank-line
    input: |-
      // a

        b ^
    sass: accept
    css: reject
  - name: silent-in-block
    input: |-
      a
        // b
          c ^
        d: e
    sass: accept
    css: reject
  - name: silent-after-value
    input: |-
      a
        b: c // d
    sass: accept
    css: reject
  - name: silent-after-selector
    input: |-
      a // b
        c: d
    sass: accept
    css: reject
  - name: silent-after-at-rule
    input: |-
      @if $a // b
        $c: 1
    sass: accept
    css: reject
  - name: silent-hides-interpolation
    input: '// #{'
    sass: accept
    css: reject
  - name: loud-closed
    input: |-
      /* a */
      b
        c: d
    sass: accept
    css: reject
  - name: loud-need-not-close
    input: |-
      /* a
      b
        c: d
    sass: accept
    css: reject
  - name: loud-takes-indented-lines
    input: |-
      /* a
        b ^
          c
      d
        e: f
    sass: accept
    css: reject
  - name: loud-begins-on-next-line
    input: |-
      /*
        a
    sass: accept
    css: reject
  - name: loud-closes-on-later-line
    input: |-
      /* a
       * b
       */
    sass: accept
    css: accept
  - name: loud-with-blank-line
    input: |-
      /* a

        b
    sass: accept
    css: reject
  - name: loud-with-interpolation
    input: |-
      /* #{1 +
      1}
    sass: accept
    css: reject
  - name: loud-then-silent
    input: '/* a */ // b'
    sass: accept
    css: reject
  - name: loud-then-loud
    input: '/* a */ /* b */'
    sass: accept
    css: accept
  - name: loud-then-indented-comment
    input: |-
      /* a */
        // b
    sass: accept
    css: reject
  - name: loud-in-value
    input: |-
      a
        b: c /* d */ e
    sass: accept
    css: reject
  - name: loud-in-selector
    input: |-
      a /* b */ c
        d: e
    sass: accept
    css: reject
  - name: silent-ends-at-dedent
    input: |-
      // a
      b ^
    sass: reject
    css: reject
  - name: silent-after-value-takes-no-lines
    input: |-
      $a: 1 // b
        c
    sass: reject
    css: reject
  - name: silent-with-mixed-indentation
    input: "// a\n \tb"
    sass: reject
    css: reject
  - name: comment-at-no-level
    input: |-
      a
          b: c
        // d
    sass: reject
    css: reject
  - name: loud-ends-at-dedent
    input: |-
      /* a
      b ^ */
    sass: reject
    css: accept
  - name: text-after-loud
    input: '/* a */ b'
    sass: reject
    css: reject
  - name: declaration-after-loud
    input: |-
      a
        /* b */ c: d
    sass: reject
    css: reject
  - name: indented-text-after-closed-loud
    input: |-
      /* a */
        b
    sass: reject
    css: reject
  - name: loud-with-empty-interpolation
    input: '/* #{}'
    sass: reject
    css: reject
  - name: loud-with-unclosed-interpolation
    input: '/* #{a'
    sass: reject
    css: reject
  - name: unclosed-loud-in-value
    input: |-
      a
        b: c /* d
    sass: reject
    css: reject
  - name: silent-comment-hides-the-end-of-a-pseudo
    input: ':tide(a//)'
    sass: reject
    css: reject
