# Bugs of LibSass 3.6.5. README.md says what happens in each.
subject: stylesheet
cases:
  - name: error-cuts-a-multibyte-character
    input: "@mixin m {$a: 😀aaaaaaaaaaa*\n;}"
    sass: reject
    css: reject
  - name: uppercase-important
    input: 'a {b: c !IMPORTANT}'
    sass: accept
    css: accept
  - name: uppercase-import-url
    input: '@import URL(a);'
    sass: accept
    css: accept
  - name: comment-after-variable-name
    input: '$a/**/: b;'
    sass: accept
    css: reject
  - name: comment-after-include
    input: '@mixin m {} @include/**/m;'
    sass: accept
    css: reject
  - name: two-hyphens-as-identifier
    input: 'a {b: --}'
    sass: accept
    css: accept
  - name: empty-media-query
    input: '@media {a {b: c}}'
    sass: reject
    css: reject
  - name: import-without-a-blank
    syntax: indented
    input: '@import#{a'
    sass: reject
    css: reject
