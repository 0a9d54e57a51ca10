# Cause: identifier-start code point
# The compiler: gives "@media #{\"a\"} {.a {b: c}}"
# To reproduce: sass-conform run cases/findings/wrong-output-80225b7e.yaml --mode css --command ./fake --protocol cli
subject: media-query
cases:
  - name: wrong-output
    about: 'identifier-start code point'
    input: 'a'
    sass: accept
    css: {output: 'a'}
    generated: true
