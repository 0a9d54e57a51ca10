# Bugs of sasso 0.21.0 in syntax. README.md says what happens in each.
subject: stylesheet
cases:
  - name: digit-as-a-rule-name
    input: '@1;'
    sass: reject
    css: reject
  - name: digit-as-a-property
    input: 'a {1:b}'
    sass: reject
    css: reject
  - name: property-without-a-name
    input: 'a {: b}'
    sass: reject
    css: reject
  - name: brace-in-a-property
    input: 'a {b}:c;}'
    sass: reject
    css: reject
  - name: global-flag-on-a-module-variable
    input: '@use "sass:math"; @mixin m {math.$pi: 1 !global}'
    sass: reject
    css: reject
