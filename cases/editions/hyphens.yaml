# From release 1.106.0 on, an escaped hyphen counts as one.
subject: stylesheet
cases:
  - name: opens-a-vendor-prefix
    input: 'a {b: \-c-calc(^)}'
    sass: reject
    css: reject
    editions: {sass-1.106: {sass: accept, css: accept}}
  - name: both-ends-of-a-vendor-prefix
    input: 'a {b: \2d c\00002dcalc(^)}'
    sass: reject
    css: reject
    editions: {sass-1.106: {sass: accept, css: accept}}
  - name: opens-a-mixin-name
    input: '@mixin \--a {}'
    sass: accept
    css: reject
    editions: {sass-1.106: {sass: reject}}
  - name: second-in-a-mixin-name
    input: '@mixin -\2d {}'
    sass: accept
    css: reject
    editions: {sass-1.106: {sass: reject}}
  - name: another-escape-in-a-mixin-name
    input: '@mixin -\2da {}'
    sass: accept
    css: reject
  - name: opens-a-document-rule
    input: '@\-moz-document host(a) {b {c: d}}'
    sass: accept
    css: accept
    editions:
      sass-1.106: {sass: reject, css: reject}
      sass-2: {sass: accept, css: accept}
