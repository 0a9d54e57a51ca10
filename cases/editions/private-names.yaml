subject: expression
cases:
  - name: six-digits-before-a-hex-letter
    input: 'a.$\00002db'
    sass: accept
    css: reject
    editions: {sass-1.106: {sass: reject}}
  - name: five-digits-take-a-hex-letter
    input: 'a.$\0002db'
    sass: accept
    css: reject
