# `@forward`.
subject: stylesheet
cases:
  - name: plain
    input: '@forward "lib";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: basename-need-not-be-an-identifier
    input: '@forward "3d";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: prefix
    input: '@forward "lib" as lib-*;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: prefix-without-hyphen
    input: '@forward "lib" as lib*;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show
    input: '@forward "lib" show a;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-mixed-members
    input: '@forward "lib" show a, $b, c;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: hide
    input: '@forward "lib" hide $a,b;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-touching-variable
    input: '@forward "lib" show$a;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: uppercase-keywords
    input: '@forward "lib" AS a-* HIDE b;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configured
    input: '@forward "lib" with ($a: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configured-with-default
    input: '@forward "lib" with ($a: 1 !default, $b: 2);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: default-then-trailing-comma
    input: '@forward "lib" with ($a: 1 !default ,);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: every-clause
    input: '@forward "lib" as l-* show l-a with ($b: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: member-named-with
    input: '@forward "lib" show with;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-use-and-variable
    input: '@use "a"; $b: 1; @forward "c";'
    sass: accept
    css: reject
  - name: without-url
    input: '@forward;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: unquoted-url
    input: '@forward lib;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: two-urls
    input: '@forward "a", "b";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: prefix-without-star
    input: '@forward "lib" as l;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: star-without-prefix
    input: '@forward "lib" as *;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: space-before-star
    input: '@forward "lib" as l- *;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: text-after-star
    input: '@forward "lib" as l-*-x;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-nothing
    input: '@forward "lib" show;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: hide-nothing
    input: '@forward "lib" hide;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-with-trailing-comma
    input: '@forward "lib" show a,;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-without-comma
    input: '@forward "lib" show a b;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-quoted-member
    input: '@forward "lib" show "a";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-star
    input: '@forward "lib" show *;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: space-after-dollar
    input: '@forward "lib" hide $ a;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-and-hide
    input: '@forward "lib" show a hide b;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-before-prefix
    input: '@forward "lib" show a as l-*;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-before-show
    input: '@forward "lib" with ($a: 1) show b;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: empty-configuration
    input: '@forward "lib" with ();'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-global
    input: '@forward "lib" with ($a: 1 !global);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-two-defaults
    input: '@forward "lib" with ($a: 1 !default !default);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-uppercase-default
    input: '@forward "lib" with ($a: 1 !DEFAULT);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: duplicate-configuration
    input: '@forward "lib" with ($a: 1, $a: 2 !default);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-style-rule
    input: 'a {} @forward "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-function
    input: '@function f() {} @forward "lib";'
    sass: reject
    css: reject
  - name: in-media
    input: '@media print {@forward "lib"}'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: invalid-url
    input: '@forward "a://[";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: quoted-prefix
    input: '@forward "lib" as "l-"*;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: prefix-begins-with-digit
    input: '@forward "lib" as 3d-*;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: hide-then-show
    input: '@forward "lib" hide a show b;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: hide-with-leading-comma
    input: '@forward "lib" hide , a;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: hide-namespaced-member
    input: '@forward "lib" hide l.a;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-call
    input: '@forward "lib" show a();'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-runs-into-member
    input: '@forward "lib" showa;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-space-inside-flag
    input: '@forward "lib" with ($a: 1 ! default);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: with-block
    input: '@forward "lib" {}'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-import
    input: '@import "a.css"; @forward "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
