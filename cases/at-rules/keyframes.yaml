# `@keyframes`, whose rules have selectors of their own.
subject: stylesheet
cases:
  - name: from-and-to
    input: '@keyframes k {from {a: b} to {a: c}}'
    sass: accept
    css: accept
  - name: uppercase-keywords
    input: '@keyframes k {FROM, To {a: b}}'
    sass: accept
    css: accept
  - name: percentage
    input: '@keyframes k {50% {a: b}}'
    sass: accept
    css: accept
  - name: decimal-percentage
    input: '@keyframes k {12.5% {a: b}}'
    sass: accept
    css: accept
  - name: percentage-without-integer-part
    input: '@keyframes k {.5% {a: b}}'
    sass: accept
    css: accept
  - name: percentage-with-trailing-dot
    input: '@keyframes k {5.% {a: b}}'
    sass: accept
    css: accept
  - name: positive-percentage
    input: '@keyframes k {+5% {a: b}}'
    sass: accept
    css: accept
  - name: percentage-with-exponent
    input: '@keyframes k {1e2%, 1E-1%, 1e+1% {a: b}}'
    sass: accept
    css: accept
  - name: list
    input: '@keyframes k {from, 50% ,to {a: b}}'
    sass: accept
    css: accept
  - name: comment-in-list
    input: '@keyframes k {from /* a */, to {a: b}}'
    sass: accept
    css: accept
  - name: vendor-prefix
    input: '@-webkit-keyframes k {0% {a: b}}'
    sass: accept
    css: accept
  - name: quoted-name
    input: '@keyframes "k" {0% {a: b}}'
    sass: accept
    css: accept
  - name: in-style-rule
    input: 'a {@keyframes k {0% {b: c}}}'
    sass: accept
    css: accept
  - name: empty
    input: '@keyframes k {}'
    sass: accept
    css: accept
  - name: interpolated-name
    input: '@keyframes #{k} {0% {a: b}}'
    sass: accept
    css: reject
  - name: interpolated-percentage
    input: '@keyframes k {#{$n * 10%} {a: b}}'
    sass: accept
    css: reject
  - name: percentage-in-loop
    input: '@keyframes k {@each $a in b {50% {c: d}}}'
    sass: accept
    css: reject
  - name: percentage-in-mixin
    input: '@mixin frames {50% {a: b}}'
    sass: accept
    css: reject
  - name: number-without-percent
    input: '@keyframes k {50 {a: b}}'
    sass: reject
    css: reject
  - name: other-unit
    input: '@keyframes k {50px {a: b}}'
    sass: reject
    css: reject
  - name: negative-percentage
    input: '@keyframes k {-5% {a: b}}'
    sass: reject
    css: reject
  - name: space-before-percent
    input: '@keyframes k {5 % {a: b}}'
    sass: reject
    css: reject
  - name: exponent-without-digits
    input: '@keyframes k {1e% {a: b}}'
    sass: reject
    css: reject
  - name: trailing-comma
    input: '@keyframes k {from, {a: b}}'
    sass: reject
    css: reject
  - name: percentage-in-style-rule
    input: 'a {50% {b: c}}'
    sass: reject
    css: reject
  - name: percentage-in-other-at-rule
    input: '@frames k {50% {a: b}}'
    sass: reject
    css: reject
  - name: percentage-in-uppercase-keyframes
    input: '@KEYFRAMES k {50% {a: b}}'
    sass: reject
    css: reject
