subject: stylesheet
cases:
  - name: repeated-default-warns
    input: '$a: 1 !default !default;'
    sass: {warning: duplicate-var-flags}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: repeated-global-warns
    input: '$a: 0; $a: 1 !global !default !global;'
    sass: {warning: duplicate-var-flags}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: two-different-flags-do-not-warn
    input: '$a: 0; $a: 1 !global !default;'
    sass: {warning: none}
    css: reject
  - name: elseif-warns
    input: '@if true {} @elseif false {}'
    sass: {warning: elseif}
    css: reject
    editions:
      sass-2: {sass: {warning: none}}
  - name: argument-after-rest-warns
    input: '@mixin a { b: c($d..., 1) }'
    sass: {warning: misplaced-rest}
    css: reject
    editions:
      sass-2: {sass: reject}
  - name: sass-import-warns
    input: '@mixin a {} @include a { @import "b" }'
    sass: {warning: import}
    css: reject
