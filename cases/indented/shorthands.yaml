# `=`, `+` and unquoted imports.
subject: stylesheet
syntax: indented
cases:
  - name: mixin
    input: |-
      =m
        a: b
    sass: accept
    css: reject
  - name: mixin-with-parameters
    input: |-
      =m($a, $b: 1)
        c: $a
    sass: accept
    css: reject
  - name: mixin-with-space
    input: |-
      = m
        a: b
    sass: accept
    css: reject
  - name: mixin-name-on-next-line
    input: |-
      =
        m
        a: b
    sass: accept
    css: reject
  - name: mixin-without-children
    input: '=m'
    sass: accept
    css: reject
  - name: long-forms-still-work
    input: |-
      @mixin m
        a: b
      c
        @include m
    sass: accept
    css: reject
  - name: include
    input: |-
      a
        +m
    sass: accept
    css: reject
  - name: include-at-top-level
    input: '+m'
    sass: accept
    css: reject
  - name: include-with-arguments
    input: |-
      a
        +m(1, $b: 2)
    sass: accept
    css: reject
  - name: include-namespaced
    input: '+lib.m'
    sass: accept
    css: reject
  - name: include-with-block
    input: |-
      +m
        a: b
    sass: accept
    css: reject
  - name: include-using
    input: |-
      +m(1) using ($a)
        b: $a
    sass: accept
    css: reject
  - name: include-using-without-children
    input: '+m using ($a)'
    sass: accept
    css: reject
  - name: include-with-semicolon
    input: '+m;'
    sass: accept
    css: reject
  - name: content
    input: |-
      =m
        @content(1)
    sass: accept
    css: reject
  - name: unquoted-import
    input: '@import lib'
    sass: accept
    css: reject
  - name: unquoted-import-with-path
    input: '@import ../ui/lib.sass'
    sass: accept
    css: reject
  - name: unquoted-imports
    input: '@import a, b'
    sass: accept
    css: reject
  - name: unquoted-import-beginning-with-url
    input: '@import urls'
    sass: accept
    css: reject
  - name: unquoted-css-import-in-mixin
    input: |-
      =m
        @import a.css
    sass: accept
    css: reject
  - name: quoted-import-with-media
    input: '@import "a" print'
    sass: accept
    css: accept
  - name: url-import
    input: '@import url(a.css)'
    sass: accept
    css: accept
  - name: mixin-without-name
    input: '='
    sass: reject
    css: reject
  - name: mixin-name-begins-with-two-hyphens
    input: '=--m'
    sass: reject
    css: reject
  - name: mixin-in-mixin
    input: |-
      =m
        =n
    sass: reject
    css: reject
  - name: mixin-in-if
    input: |-
      @if $a
        =m
    sass: reject
    css: reject
  - name: mixin-with-duplicate-parameter
    input: '=m($a, $a)'
    sass: reject
    css: reject
  - name: mixin-with-text-after-name
    input: '=m n'
    sass: reject
    css: reject
  - name: include-without-parentheses
    input: '+m 1'
    sass: reject
    css: reject
  - name: include-with-unclosed-arguments
    input: '+m(1'
    sass: reject
    css: reject
  - name: include-namespaced-private
    input: '+lib.-m'
    sass: reject
    css: reject
  - name: include-in-function
    input: |-
      @function f()
        +m
    sass: reject
    css: reject
  - name: include-using-without-parameters
    input: |-
      +m using
        a: b
    sass: reject
    css: reject
  - name: use-after-mixin
    input: |-
      =m
      @use "a"
    sass: reject
    css: reject
  - name: use-after-include
    input: |-
      +m
      @use "a"
    sass: reject
    css: reject
  - name: content-outside-mixin
    input: |-
      +m
        @content
    sass: reject
    css: reject
  - name: unquoted-import-in-mixin
    input: |-
      =m
        @import a
    sass: reject
    css: reject
  - name: unquoted-use
    input: '@use lib'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
