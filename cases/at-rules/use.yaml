# `@use`.
subject: stylesheet
cases:
  - name: built-in-module
    input: '@use "sass:math";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: single-quotes
    input: '@use ''lib'';'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: touching-string
    input: '@use"lib";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: path-with-extension
    input: '@use "../ui/_lib.scss";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: namespace
    input: '@use "lib" as l;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: no-namespace
    input: '@use "lib" as *;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: star-touching-as
    input: '@use "lib"as*;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: uppercase-keywords
    input: '@use "lib" AS l WITH ($a: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: namespace-rescues-a-bad-basename
    input: '@use "3d" as three;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configured
    input: '@use "lib" with ($a: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configured-with-two
    input: '@use "lib" with ($a: 1 2, $b: (c: d));'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configured-with-trailing-comma
    input: '@use "lib" with($a: 1,);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: namespace-and-configuration
    input: '@use "lib" as * with ($a: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configures-a-private-variable
    input: '@use "lib" with ($-a: 1);'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
    editions:
      sass-2: {sass: reject}
  - name: comments-everywhere
    input: '@use /**/ "lib" /**/ as /**/ l /**/ with /**/ ( /**/ $a /**/ : 1) /**/ ;'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-variable
    input: '$a: 1; @use "lib";'
    sass: accept
    css: reject
  - name: after-namespaced-variable
    input: '@use "a"; a.$b: 1; @use "c";'
    sass: accept
    css: reject
  - name: after-comments
    input: |-
      /* a */ // b
      @use "lib";
    sass: accept
    css: reject
  - name: after-charset
    input: '@charset "utf-8"; @use "lib";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-forward
    input: '@forward "a"; @use "b";'
    sass: accept
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: interpolation-in-url-is-text
    input: '@use "a#{" as a;'
    sass: accept
    css: reject
  - name: without-url
    input: '@use;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: unquoted-url
    input: '@use lib;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: url-function
    input: '@use url("lib");'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: variable-as-url
    input: '@use $lib;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: two-urls
    input: '@use "a", "b";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: unclosed-url
    input: '@use "lib;'
    sass: reject
    css: reject
  - name: basename-begins-with-digit
    input: '@use "3d";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: basename-with-space
    input: '@use "my lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: empty-url
    input: '@use "";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: url-ends-with-slash
    input: '@use "lib/";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: as-without-namespace
    input: '@use "lib" as;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: quoted-namespace
    input: '@use "lib" as "l";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: namespace-begins-with-digit
    input: '@use "lib" as 3d;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: interpolated-namespace
    input: '@use "lib" as #{l};'
    sass: reject
    css: reject
  - name: prefix-as-namespace
    input: '@use "lib" as l-*;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: namespace-without-as
    input: '@use "lib" l;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: as-runs-into-namespace
    input: '@use "lib" asl;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: as-twice
    input: '@use "lib" as a as b;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: with-before-as
    input: '@use "lib" with ($a: 1) as l;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: with-without-parentheses
    input: '@use "lib" with $a: 1;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: empty-configuration
    input: '@use "lib" with ();'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-without-dollar
    input: '@use "lib" with (a: 1);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-without-value
    input: '@use "lib" with ($a);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: positional-configuration
    input: '@use "lib" with (1);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: spread-configuration
    input: '@use "lib" with ($a...);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-default
    input: '@use "lib" with ($a: 1 !default);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-doubled-comma
    input: '@use "lib" with ($a: 1,,);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: duplicate-configuration
    input: '@use "lib" with ($a: 1, $a: 2);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: duplicate-configuration-through-underscore
    input: '@use "lib" with ($a-b: 1, $a_b: 2);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: show-clause
    input: '@use "lib" show a;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: with-block
    input: '@use "lib" {}'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-style-rule
    input: 'a {} @use "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-import
    input: '@import "a.css"; @use "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-mixin
    input: '@mixin m {} @use "lib";'
    sass: reject
    css: reject
  - name: after-unknown-at-rule
    input: '@layer a; @use "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-debug
    input: '@debug 1; @use "lib";'
    sass: reject
    css: reject
  - name: in-style-rule
    input: 'a {@use "lib"}'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: in-mixin
    input: '@mixin m {@use "lib"}'
    sass: reject
    css: reject
  - name: in-if
    input: '@if true {@use "lib"}'
    sass: reject
    css: reject
  - name: invalid-url
    input: '@use "a://[" as a;'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: basename-is-only-an-extension
    input: '@use ".scss";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: basename-is-only-an-underscore
    input: '@use "_";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: basename-with-interpolation-marks
    input: '@use "#{lib}";'
    sass: reject
    css: reject
  - name: configuration-without-comma
    input: '@use "lib" with ($a: 1 $b: 2);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: configuration-with-namespace
    input: '@use "lib" with (l.$a: 1);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: unclosed-configuration
    input: '@use "lib" with ($a: 1;'
    sass: reject
    css: reject
  - name: configuration-twice
    input: '@use "lib" with ($a: 1) with ($b: 2);'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: without-semicolon
    input: |-
      @use "a"
      @use "b";
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-media
    input: '@media print {} @use "lib";'
    sass: reject
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: after-if
    input: '@if $a {} @use "lib";'
    sass: reject
    css: reject
  - name: after-include
    input: '@include m; @use "lib";'
    sass: reject
    css: reject
  - name: in-function
    input: '@function f() {@use "lib"}'
    sass: reject
    css: reject
