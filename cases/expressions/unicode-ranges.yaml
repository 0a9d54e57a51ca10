# `U+` ranges.
subject: expression
cases:
  - name: single
    input: 'U+41'
    sass: accept
    css: accept
  - name: lowercase
    input: 'u+e9'
    sass: accept
    css: accept
  - name: six-digits
    input: 'U+10FFFF'
    sass: accept
    css: accept
  - name: interval
    input: 'U+20-7E'
    sass: accept
    css: accept
  - name: six-digit-interval
    input: 'U+000000-10FFFF'
    sass: accept
    css: accept
  - name: wildcard
    input: 'U+4??'
    sass: accept
    css: accept
  - name: only-wildcards
    input: 'U+??????'
    sass: accept
    css: accept
  - name: list
    input: 'U+20, U+30-39, U+1F??'
    sass: accept
    css: accept
  - name: identifier-after-wildcard
    input: 'U+4?x'
    sass: accept
    css: accept
  - name: space-before-plus-is-no-range
    input: 'u +1'
    sass: accept
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: no-digits
    input: 'U+'
    sass: reject
    css: reject
  - name: non-hex
    input: 'U+G1'
    sass: reject
    css: reject
  - name: seven-digits
    input: 'U+1234567'
    sass: reject
    css: reject
  - name: seven-wildcards
    input: 'U+???????'
    sass: reject
    css: reject
  - name: seven-digits-and-wildcards
    input: 'U+1234???'
    sass: reject
    css: reject
  - name: interval-without-end
    input: 'U+20-'
    sass: reject
    css: reject
  - name: interval-with-long-end
    input: 'U+20-1234567'
    sass: reject
    css: reject
  - name: interval-with-wildcard-end
    input: 'U+20-3?'
    sass: reject
    css: reject
  - name: interval-with-non-hex-end
    input: 'U+20-G'
    sass: reject
    css: reject
  - name: letter-after-digits
    input: 'U+20x'
    sass: reject
    css: reject
  - name: letter-after-interval
    input: 'U+20-7Ex'
    sass: reject
    css: reject
  - name: three-bounds
    input: 'U+1-2-3'
    sass: reject
    css: reject
  - name: space-after-plus
    input: 'U+ 20'
    sass: reject
    css: reject
  - name: interpolation
    input: 'U+#{20}'
    sass: reject
    css: reject
  - name: interpolation-after-digits
    input: 'U+2#{0}'
    sass: reject
    css: reject
  - name: wildcard-after-digit-after-wildcard
    input: 'U+?1?'
    sass: reject
    css: reject
