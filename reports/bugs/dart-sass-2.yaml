# Bugs that are new in Dart Sass 2.1.0. README.md says what happens in each.
subject: stylesheet
cases:
  - name: backslash-at-the-end
    input: '$a: \'
    sass: reject
    css: reject
  - name: property-hack-in-a-css-function
    input: '@function --a() {*b: c}'
    sass: accept
    css: accept
  - name: error-after-a-comment-in-a-selector
    syntax: indented
    input: "[a=/**/\"b\"] ~\n  b: c"
    sass: accept
    css: reject
