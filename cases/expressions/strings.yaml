# Quoted and unquoted strings.
subject: expression
cases:
  - name: double-quoted
    input: '"tide"'
    sass: {output: '"tide"'}
    css: {output: '"tide"'}
  - name: single-quoted
    input: '''tide'''
    sass: {output: '"tide"'}
    css: {output: '"tide"'}
  - name: empty
    input: '""'
    sass: {output: '""'}
    css: {output: '""'}
  - name: empty-single-quoted
    input: ''''''
    sass: {output: '""'}
    css: {output: '""'}
  - name: apostrophe-in-double-quotes
    input: '"it''s"'
    sass: {output: '"it''s"'}
    css: {output: '"it''s"'}
  - name: double-quote-in-single-quotes
    input: '''a "b"'''
    sass: {output: '''a "b"'''}
    css: {output: '''a "b"'''}
  - name: escaped-double-quote
    input: '"a\"b"'
    sass: {output: '''a"b'''}
    css: {output: '''a"b'''}
  - name: escaped-single-quote
    input: '''a\''b'''
    sass: {output: '"a''b"'}
    css: {output: '"a''b"'}
  - name: both-quotes
    input: '"a''\"b"'
    sass: {output: '"a''\"b"'}
    css: {output: '"a''\"b"'}
  - name: escaped-backslash
    input: '"a\\"'
    sass: {output: '"a\\"'}
    css: {output: '"a\\"'}
  - name: hex-escape
    input: '"\74 ide"'
    sass: {output: '"tide"'}
    css: {output: '"tide"'}
  - name: escaped-line-feed
    input: '"a\a b"'
    sass: {output: '"a\a b"'}
    css: {output: '"a\a b"'}
  - name: line-continuation
    input: "\"a\\\nb\""
    sass: {output: '"ab"'}
    css: {output: '"ab"'}
  - name: line-continuation-with-crlf
    input: "\"a\\\r\nb\""
    sass: accept
    css: accept
  - name: line-continuation-in-single-quotes
    input: "'a\\\nb'"
    sass: accept
    css: accept
  - name: escape-beyond-unicode
    input: '"\110000"'
    sass: accept
    css: accept
  - name: comment-marks-are-text
    input: '"/* a */ // b"'
    sass: {output: '"/* a */ // b"'}
    css: {output: '"/* a */ // b"'}
  - name: braces-and-semicolon-are-text
    input: '"{;}"'
    sass: {output: '"{;}"'}
    css: {output: '"{;}"'}
  - name: hash-without-brace
    input: '"#1"'
    sass: {output: '"#1"'}
    css: {output: '"#1"'}
  - name: hash-in-single-quotes
    input: '''#'''
    sass: {output: '"#"'}
    css: {output: '"#"'}
  - name: escaped-interpolation
    input: '"\#{a}"'
    sass: {output: '"#{a}"'}
    css: {output: '"#{a}"'}
  - name: literal-tab
    input: "\"a\tb\""
    sass: accept
    css: accept
  - name: adjacent-strings
    input: '"a""b"'
    sass: {output: '"a" "b"'}
    css: {output: '"a" "b"'}
  - name: unquoted
    input: 'tide'
    sass: {output: 'tide'}
    css: {output: 'tide'}
  - name: keyword-as-prefix
    input: 'nullable'
    sass: accept
    css: accept
  - name: uppercase-keyword
    input: 'NULL'
    sass: accept
    css: accept
  - name: interpolation
    input: '"a#{1 + 1}b"'
    sass: {output: '"a2b"'}
    css: reject
  - name: interpolation-in-single-quotes
    input: '''a#{1 + 1}b'''
    sass: {output: '"a2b"'}
    css: reject
  - name: same-quotes-in-interpolation
    input: '"a#{"b"}c"'
    sass: {output: '"abc"'}
    css: reject
  - name: nested-interpolation
    input: '"a#{"b#{1}"}"'
    sass: {output: '"ab1"'}
    css: reject
  - name: line-break-in-interpolation
    input: "\"a#{\n1\n}\""
    sass: accept
    css: reject
  - name: brace-in-string-in-interpolation
    input: '"#{"}"}"'
    sass: accept
    css: reject
  - name: list-in-interpolation
    input: '"#{a, "b" c}"'
    sass: {output: '"a, b c"'}
    css: reject
  - name: unclosed-double-quote
    input: '"tide'
    sass: reject
    css: reject
  - name: unclosed-single-quote
    input: '''tide'
    sass: reject
    css: reject
  - name: mismatched-quotes
    input: '"tide'''
    sass: reject
    css: reject
  - name: closing-quote-is-escaped
    input: '"tide\"'
    sass: reject
    css: reject
  - name: line-feed
    input: "\"a\nb\""
    sass: reject
    css: reject
  - name: line-feed-in-single-quotes
    input: "'a\nb'"
    sass: reject
    css: reject
  - name: carriage-return
    input: "\"a\rb\""
    sass: reject
    css: reject
  - name: form-feed
    input: "\"a\fb\""
    sass: reject
    css: reject
  - name: three-quotes
    input: '"a"b"'
    sass: reject
    css: reject
  - name: empty-interpolation
    input: '"#{}"'
    sass: reject
    css: reject
  - name: unclosed-interpolation
    input: '"#{a"'
    sass: reject
    css: reject
  - name: invalid-expression-in-interpolation
    input: '''#{1 *}'''
    sass: reject
    css: reject
  - name: backticks
    input: '`tide`'
    sass: reject
    css: reject
  - name: tilde-before-string
    input: '~"tide"'
    sass: reject
    css: reject
  - name: apostrophe-in-single-quotes
    input: '''it''s'''
    sass: reject
    css: reject
  - name: closing-single-quote-is-escaped
    input: '''tide\'''
    sass: reject
    css: reject
  - name: crlf
    input: "\"a\r\nb\""
    sass: reject
    css: reject
  - name: carriage-return-in-single-quotes
    input: "'a\rb'"
    sass: reject
    css: reject
  - name: two-line-breaks-after-backslash
    input: "\"a\\\n\nb\""
    sass: reject
    css: reject
  - name: empty-interpolation-in-single-quotes
    input: '''#{}'''
    sass: reject
    css: reject
  - name: interpolation-swallows-the-quote
    input: '''#{a''}'
    sass: reject
    css: reject
