# Hex colours, and other tokens that begin with a hash.
subject: expression
cases:
  - name: three-digits
    input: '#0af'
    sass: {output: '#0af'}
    css: {output: '#0af'}
  - name: four-digits
    input: '#0af8'
    sass: accept
    css: accept
  - name: six-digits
    input: '#00aaff'
    sass: {output: '#00aaff'}
    css: {output: '#00aaff'}
  - name: eight-digits
    input: '#00aaff80'
    sass: accept
    css: accept
  - name: uppercase
    input: '#0AF'
    sass: {output: '#0AF'}
    css: {output: '#0AF'}
  - name: begins-with-letter
    input: '#fa0'
    sass: {output: '#fa0'}
    css: {output: '#fa0'}
  - name: six-digits-beginning-with-letter
    input: '#ffaa00'
    sass: accept
    css: accept
  - name: name
    input: 'rebeccapurple'
    sass: {output: 'rebeccapurple'}
    css: {output: 'rebeccapurple'}
  - name: id-that-is-not-hex
    input: '#stage'
    sass: accept
    css: accept
  - name: five-letters-are-an-id
    input: '#abcde'
    sass: accept
    css: accept
  - name: two-letters-are-an-id
    input: '#ab'
    sass: accept
    css: accept
  - name: hex-prefix-of-an-id
    input: '#abc-d'
    sass: accept
    css: accept
  - name: id-with-leading-hyphen
    input: '#-a'
    sass: accept
    css: accept
  - name: letter-after-digit-colour
    input: '#123x'
    sass: accept
    css: accept
  - name: ninth-digit-is-a-number
    input: '#123456789'
    sass: accept
    css: accept
  - name: interpolated-id
    input: '##{$id}'
    sass: accept
    css: reject
  - name: interpolation-after-letters
    input: '#ab#{$c}'
    sass: accept
    css: reject
  - name: hash-alone
    input: '#'
    sass: reject
    css: reject
  - name: one-digit
    input: '#1'
    sass: reject
    css: reject
  - name: two-digits
    input: '#12'
    sass: reject
    css: reject
  - name: five-digits
    input: '#12345'
    sass: reject
    css: reject
  - name: seven-digits
    input: '#1234567'
    sass: reject
    css: reject
  - name: non-hex-after-digit
    input: '#1g2'
    sass: reject
    css: reject
  - name: non-hex-sixth-digit
    input: '#12345g'
    sass: reject
    css: reject
  - name: space-after-hash
    input: '# fff'
    sass: reject
    css: reject
  - name: two-hashes
    input: '##fff'
    sass: reject
    css: reject
  - name: hyphen-and-digit
    input: '#-1'
    sass: reject
    css: reject
  - name: interpolation-after-digit
    input: '#1#{23}'
    sass: reject
    css: reject
