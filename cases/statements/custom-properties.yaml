# Custom properties, whose values are not SassScript.
subject: stylesheet
cases:
  - name: plain
    input: 'a {--b: c}'
    sass: accept
    css: accept
  - name: no-space
    input: 'a {--b:c}'
    sass: accept
    css: accept
  - name: empty
    input: 'a {--b:;}'
    sass: accept
    css: accept
  - name: empty-before-brace
    input: 'a {--b:}'
    sass: accept
    css: accept
  - name: only-a-space
    input: 'a {--b: ;}'
    sass: accept
    css: accept
  - name: name-of-two-hyphens
    input: 'a {--: c}'
    sass: accept
    css: accept
  - name: space-before-colon
    input: 'a {--b : c}'
    sass: accept
    css: accept
  - name: punctuation
    input: 'a {--b: ^ ? @ ! ~ `}'
    sass: accept
    css: accept
  - name: variable-is-text
    input: 'a {--b: $c + 1}'
    sass: accept
    css: accept
  - name: colons
    input: 'a {--b: c:d::e}'
    sass: accept
    css: accept
  - name: braces
    input: 'a {--b: {c: d; e: f}}'
    sass: accept
    css: accept
  - name: braces-after-text
    input: 'a {--b: c {d: e}}'
    sass: accept
    css: accept
  - name: looks-like-a-rule
    input: 'a {--b:hover {c: d}}'
    sass: accept
    css: accept
  - name: semicolon-in-brackets
    input: 'a {--b: [;] (;)}'
    sass: accept
    css: accept
  - name: brace-in-string
    input: 'a {--b: "}" ''{''}'
    sass: accept
    css: accept
  - name: brace-in-comment
    input: 'a {--b: /* } */}'
    sass: accept
    css: accept
  - name: escaped-brace
    input: 'a {--b: \}}'
    sass: accept
    css: accept
  - name: slashes-are-text
    input: 'a {--b: // c;}'
    sass: accept
    css: accept
  - name: url-with-comment-mark
    input: 'a {--b: url(/*)}'
    sass: accept
    css: accept
  - name: url-with-brace
    input: 'a {--b: url(})}'
    sass: accept
    css: accept
  - name: across-lines
    input: |-
      a {--b: c
        d}
    sass: accept
    css: accept
  - name: important
    input: 'a {--b: c !important}'
    sass: accept
    css: accept
  - name: hash-without-brace
    input: 'a {--b: #c}'
    sass: accept
    css: accept
  - name: hack-makes-an-ordinary-declaration
    input: 'a {*--b: c}'
    sass: accept
    css: accept
  - name: interpolation
    input: 'a {--b: #{1 + 1}}'
    sass: accept
    css: reject
  - name: interpolation-in-string
    input: 'a {--b: "#{1 + 1}"}'
    sass: accept
    css: reject
  - name: interpolation-in-url
    input: 'a {--b: url(#{$c})}'
    sass: accept
    css: reject
  - name: interpolated-name
    input: 'a {--#{$b}: ^}'
    sass: accept
    css: reject
  - name: interpolated-dashes-take-an-expression
    input: 'a {#{--b}: ^}'
    sass: reject
    css: reject
  - name: half-interpolated-dashes-take-an-expression
    input: 'a {-#{-b}: ^}'
    sass: reject
    css: reject
  - name: one-hyphen-takes-an-expression
    input: 'a {-b: ^}'
    sass: reject
    css: reject
  - name: hack-takes-an-expression
    input: 'a {*--b: ^}'
    sass: reject
    css: reject
  - name: unclosed-parenthesis
    input: 'a {--b: (c}'
    sass: reject
    css: reject
  - name: unclosed-bracket
    input: 'a {--b: [c;}'
    sass: reject
    css: reject
  - name: unclosed-brace
    input: 'a {--b: {c}'
    sass: reject
    css: reject
  - name: stray-parenthesis
    input: 'a {--b: c)}'
    sass: reject
    css: reject
  - name: stray-bracket
    input: 'a {--b: c]}'
    sass: reject
    css: reject
  - name: crossed-brackets
    input: 'a {--b: ([)]}'
    sass: reject
    css: reject
  - name: unclosed-string
    input: 'a {--b: "c}'
    sass: reject
    css: reject
  - name: apostrophe
    input: 'a {--b: it''s}'
    sass: reject
    css: reject
  - name: line-break-in-string
    input: |-
      a {--b: "c
      d"}
    sass: reject
    css: reject
  - name: unclosed-comment
    input: 'a {--b: /* c}'
    sass: reject
    css: reject
  - name: slashes-do-not-hide-a-bracket
    input: |-
      a {--b: c // (
      }
    sass: reject
    css: reject
  - name: escaped-line-break
    input: |-
      a {--b: c\
      d}
    sass: reject
    css: reject
  - name: empty-interpolation
    input: 'a {--b: #{}}'
    sass: reject
    css: reject
  - name: empty-interpolation-in-string
    input: 'a {--b: "#{}"}'
    sass: reject
    css: reject
  - name: missing-colon
    input: 'a {--b c;}'
    sass: reject
    css: reject
  - name: brace-touching-colon-ends-the-value
    input: 'a {--b:{c: d} e}'
    sass: reject
    css: reject
  - name: url-after-interpolation-is-part-of-a-name
    input: 'a {--b: #{c}url([)}'
    sass: reject
    css: reject
  - name: url-apart-from-interpolation
    input: 'a {--b: #{c} url([)}'
    sass: accept
    css: reject
