subject: media-query
cases:
  - name: comment-opener-in-url-opens-nothing
    input: '(url(a/*) */))'
    sass: reject
    css: reject
  - name: bracket-in-uppercase-url
    input: '(URL([))'
    sass: accept
    css: accept
  - name: escape-and-bracket-in-url
    input: '(url(\61[))'
    sass: accept
    css: accept
  - name: silent-comment-after-a-type
    input: 'print //'
    sass: accept
    css: reject
    erratum: {css: a-silent-comment-in-the-second-parse}
  - name: escaped-url-is-no-url-token
    input: '(\75rl([))'
    sass: accept
    css: reject
    editions: {sass-1.106: {css: accept}}
