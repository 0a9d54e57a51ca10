# Where releases of Dart Sass from 1.106.0 on depart from the spec.
subject: media-query
cases:
  - name: backslash-ends-a-query
    input: 'a\'
    sass: reject
    css: reject
    editions: {sass-1.106: {erratum: {css: a-backslash-at-the-end}}}
  - name: escaped-hyphen-as-a-type
    input: '\-'
    sass: {output: '\-'}
    css: accept
    editions: {sass-1.106: {erratum: {sass: escapes-in-an-evaluated-query}, instead: {sass: {output: '\2d '}}}}
