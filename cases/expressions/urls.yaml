# `url()`, read raw where it can be and as a call otherwise.
subject: expression
cases:
  - name: unquoted
    input: 'url(img/sea.png)'
    sass: accept
    css: accept
  - name: absolute
    input: 'url(https://a.test/b?c=d&e=%20#f)'
    sass: accept
    css: accept
  - name: protocol-relative
    input: 'url(//a.test/b)'
    sass: accept
    css: accept
  - name: data-with-semicolon
    input: 'url(data:image/gif;base64,R0lG+/==)'
    sass: accept
    css: accept
  - name: fragment
    input: 'url(#clip)'
    sass: accept
    css: accept
  - name: exclamation-mark
    input: 'url(a!b)'
    sass: accept
    css: accept
  - name: braces-and-brackets
    input: 'url(a{b}[c])'
    sass: accept
    css: accept
  - name: comment-marks
    input: 'url(/*a)'
    sass: accept
    css: accept
  - name: outside-ascii
    input: 'url(île.png)'
    sass: accept
    css: accept
  - name: empty
    input: 'url()'
    sass: accept
    css: accept
  - name: only-spaces
    input: 'url(  )'
    sass: accept
    css: accept
  - name: padded
    input: 'url( a.png )'
    sass: accept
    css: accept
  - name: padded-with-line-breaks
    input: "url(\na/b.png\n)"
    sass: accept
    css: accept
  - name: escaped-parenthesis
    input: 'url(a\).png)'
    sass: accept
    css: accept
  - name: escaped-space
    input: 'url(a\ b.png)'
    sass: accept
    css: accept
  - name: uppercase
    input: 'URL(//a.test)'
    sass: accept
    css: accept
  - name: escaped-name
    input: '\75rl(//a.test)'
    sass: accept
    css: accept
  - name: vendor-prefixed
    input: '-moz-url(//a.test)'
    sass: accept
    css: accept
    editions:
      sass-2: {sass: reject, css: reject}
  - name: double-quoted
    input: 'url("a b.png")'
    sass: accept
    css: accept
  - name: single-quoted
    input: 'url(''a b.png'')'
    sass: accept
    css: accept
  - name: quoted-with-modifier
    input: 'url("a.png" cross-origin(anonymous))'
    sass: accept
    css: accept
  - name: two-words-make-a-call
    input: 'url(a b)'
    sass: accept
    css: accept
  - name: nested-call
    input: 'url(asset(a))'
    sass: accept
    css: accept
  - name: name-without-parentheses
    input: 'url'
    sass: accept
    css: accept
  - name: interpolation
    input: 'url(#{$base}/a.png)'
    sass: accept
    css: reject
  - name: interpolation-in-quotes
    input: 'url("#{$base}/a.png")'
    sass: accept
    css: reject
  - name: variable-makes-a-call
    input: 'url($path)'
    sass: accept
    css: reject
  - name: concatenation-makes-a-call
    input: 'url($base + "a.png")'
    sass: accept
    css: reject
  - name: unclosed
    input: 'url(a.png'
    sass: reject
    css: reject
  - name: space-inside-path
    input: 'url(a/b .png)'
    sass: reject
    css: reject
  - name: quote-inside-path
    input: 'url(a"b.png)'
    sass: reject
    css: reject
  - name: apostrophe-inside-path
    input: 'url(it''s.png)'
    sass: reject
    css: reject
  - name: parenthesis-inside-path
    input: 'url(a(1).png)'
    sass: reject
    css: reject
  - name: dollar-inside-path
    input: 'url(a.png?$)'
    sass: reject
    css: reject
  - name: unclosed-string
    input: 'url("a.png)'
    sass: reject
    css: reject
  - name: space-before-parenthesis
    input: 'url (a.png)'
    sass: reject
    css: reject
  - name: escaped-line-break
    input: "url(a\\\nb)"
    sass: reject
    css: reject
  - name: control-character
    input: "url(a\x01b)"
    sass: reject
    css: reject
  - name: empty-interpolation
    input: 'url(#{})'
    sass: reject
    css: reject
  - name: other-name-is-not-raw
    input: 'uri(a.png)'
    sass: reject
    css: reject
  - name: interpolated-name-is-not-raw
    input: '#{url}(a.png)'
    sass: reject
    css: reject
  - name: url-prefix-is-not-raw
    input: 'url-prefix(a:b)'
    sass: reject
    css: reject
  - name: two-paths
    input: 'url(a.png b.png)'
    sass: reject
    css: reject
  - name: text-after-string
    input: 'url("a" .png)'
    sass: reject
    css: reject
  - name: extra-closing-parenthesis
    input: 'url(a))'
    sass: reject
    css: reject
  - name: closing-parenthesis-is-escaped
    input: 'url(a.png\)'
    sass: reject
    css: reject
  - name: line-break-inside-path
    input: "url(a/\n.png)"
    sass: reject
    css: reject
  - name: delete-character
    input: "url(a\x7fb)"
    sass: reject
    css: reject
  - name: escape-beyond-unicode
    input: 'url(\110000)'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
  - name: semicolon-after-string
    input: 'url("a";)'
    sass: reject
    css: reject
  - name: backslash-before-a-line-break
    input: "url(//\\\n)"
    sass: reject
    css: reject
  - name: backslash-in-a-comment
    input: "url( /*\\\n*/)"
    sass: reject
    css: reject
  - name: escape-before-a-comment
    input: 'url(\+/* */)'
    sass: accept
    css: accept
  - name: bad-url-in-capitals
    input: "URL(//\\\n)"
    sass: reject
    css: reject
