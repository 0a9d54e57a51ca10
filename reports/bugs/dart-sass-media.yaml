# Bugs of Dart Sass 1.102.0. README.md says what happens in each.
subject: media-query
cases:
  - name: comment-like-url
    input: '(a: url(/**/b))'
    sass: {output: '(a: url(/**/b))'}
    css: accept
