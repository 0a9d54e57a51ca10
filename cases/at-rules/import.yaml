# `@import`, of Sass files and of CSS.
subject: stylesheet
cases:
  - name: quoted
    input: '@import "lib";'
    sass: accept
    css: accept
  - name: touching-string
    input: '@import''lib'';'
    sass: accept
    css: accept
  - name: css-extension
    input: '@import "lib.css";'
    sass: accept
    css: accept
  - name: remote
    input: '@import "https://a.test/lib";'
    sass: accept
    css: accept
  - name: unquoted-url
    input: '@import url(//a.test/lib);'
    sass: accept
    css: accept
  - name: quoted-url
    input: '@import url("lib.css");'
    sass: accept
    css: accept
  - name: uppercase-url
    input: '@import URL(lib.css);'
    sass: accept
    css: accept
  - name: media-type
    input: '@import "a" print;'
    sass: accept
    css: accept
  - name: media-type-and-feature
    input: '@import "a" screen and (color);'
    sass: accept
    css: accept
  - name: media-feature
    input: '@import "a" (min-width: 1px);'
    sass: accept
    css: accept
  - name: media-logic
    input: '@import "a" (color) or (hover);'
    sass: accept
    css: accept
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: media-list-after-type
    input: '@import "a" print, screen and (color);'
    sass: accept
    css: accept
  - name: media-list-after-feature
    input: '@import "a" (color), print;'
    sass: accept
    css: accept
  - name: and-touching-parenthesis
    input: '@import "a" screen and(color);'
    sass: accept
    css: accept
  - name: layer
    input: '@import "a" layer;'
    sass: accept
    css: accept
  - name: named-layer
    input: '@import "a" layer(base.reset);'
    sass: accept
    css: accept
  - name: function-with-anything
    input: '@import "a" probe(^ ; {});'
    sass: accept
    css: accept
  - name: empty-function
    input: '@import "a" probe();'
    sass: accept
    css: accept
  - name: supports-declaration
    input: '@import "a" supports(display: grid);'
    sass: accept
    css: accept
  - name: supports-custom-property
    input: '@import "a" supports(--a: ^);'
    sass: accept
    css: accept
  - name: supports-condition
    input: '@import "a" supports((a: b) and (c: d));'
    sass: accept
    css: accept
  - name: supports-negation
    input: '@import "a" supports(not (a: b));'
    sass: accept
    css: accept
  - name: supports-function
    input: '@import "a" supports(selector(a > b));'
    sass: accept
    css: accept
  - name: uppercase-supports
    input: '@import "a" SUPPORTS(a: b);'
    sass: accept
    css: accept
  - name: every-modifier
    input: '@import url(a) layer(b) supports(c: d) print and (color);'
    sass: accept
    css: accept
  - name: many-identifiers
    input: '@import "a" b c d e;'
    sass: accept
    css: accept
  - name: comments-everywhere
    input: '@import /**/ "a" /**/ layer /**/ ;'
    sass: accept
    css: accept
  - name: two-files
    input: '@import "a", "b";'
    sass: accept
    css: reject
  - name: file-and-url
    input: '@import "a", url(b), "c.css";'
    sass: accept
    css: reject
  - name: another-import-after-function
    input: '@import "a" layer(b), "c";'
    sass: accept
    css: reject
  - name: interpolation-in-url
    input: '@import url(#{$a});'
    sass: accept
    css: reject
  - name: interpolation-in-quoted-url
    input: '@import url("#{$a}");'
    sass: accept
    css: reject
  - name: variable-in-url
    input: '@import url($a);'
    sass: accept
    css: reject
  - name: interpolated-modifier
    input: '@import "a" #{$media};'
    sass: accept
    css: reject
  - name: interpolated-function
    input: '@import "a" #{$name}(b);'
    sass: accept
    css: reject
  - name: variable-in-feature
    input: '@import "a" (min-width: $b);'
    sass: accept
    css: reject
  - name: variable-in-supports
    input: '@import "a" supports($b: $c);'
    sass: accept
    css: reject
  - name: interpolation-in-string-is-text
    input: '@import "a#{";'
    sass: accept
    css: reject
  - name: sass-file-in-style-rule
    input: 'a {@import "b"}'
    sass: accept
    css: accept
  - name: sass-file-in-content-block
    input: '@include m {@import "a"}'
    sass: accept
    css: reject
  - name: css-file-in-mixin
    input: '@mixin m {@import "a.css"}'
    sass: accept
    css: reject
  - name: http-url-in-mixin
    input: '@mixin m {@import "http://a.test/b"}'
    sass: accept
    css: reject
  - name: https-url-in-if
    input: '@if $a {@import "https://a.test/b"}'
    sass: accept
    css: reject
  - name: protocol-relative-url-in-mixin
    input: '@mixin m {@import "//a.test/b"}'
    sass: accept
    css: reject
  - name: escape-counts-once-in-a-short-url
    input: '@mixin m {@import "//\61 b"}'
    sass: reject
    css: reject
  - name: escape-in-a-protocol-relative-url
    input: '@mixin m {@import "//\61 bc"}'
    sass: accept
    css: reject
  - name: url-function-in-each
    input: '@each $a in b {@import url(c)}'
    sass: accept
    css: reject
  - name: modifier-makes-it-css-in-mixin
    input: '@mixin m {@import "a" print}'
    sass: accept
    css: reject
  - name: sass-file-in-mixin
    input: '@mixin m {@import "a"}'
    sass: reject
    css: reject
  - name: sass-file-deep-in-mixin
    input: '@mixin m {a {@import "b"}}'
    sass: reject
    css: reject
  - name: sass-file-among-css-in-mixin
    input: '@mixin m {@import "a.css", "b"}'
    sass: reject
    css: reject
  - name: uppercase-extension-is-a-sass-file
    input: '@mixin m {@import "a.CSS"}'
    sass: reject
    css: reject
  - name: extension-alone-is-a-sass-file
    input: '@mixin m {@import ".css"}'
    sass: reject
    css: reject
  - name: sass-file-in-if
    input: '@if $a {@import "b"}'
    sass: reject
    css: reject
  - name: sass-file-in-while
    input: '@while $a {@import "b"}'
    sass: reject
    css: reject
  - name: without-url
    input: '@import;'
    sass: reject
    css: reject
  - name: unquoted
    input: '@import lib;'
    sass: reject
    css: reject
  - name: unquoted-beginning-with-u
    input: '@import utils;'
    sass: reject
    css: reject
  - name: variable
    input: '@import $lib;'
    sass: reject
    css: reject
  - name: url-without-parentheses
    input: '@import url;'
    sass: reject
    css: reject
  - name: space-before-url-parenthesis
    input: '@import url (a);'
    sass: reject
    css: reject
  - name: unclosed-string
    input: '@import "lib;'
    sass: reject
    css: reject
  - name: trailing-comma
    input: '@import "a",;'
    sass: reject
    css: reject
  - name: two-files-without-comma
    input: '@import "a" "b";'
    sass: reject
    css: reject
  - name: file-after-media-type
    input: '@import "a" print, "b";'
    sass: reject
    css: reject
  - name: file-after-feature
    input: '@import "a" (color), "b";'
    sass: reject
    css: reject
  - name: modifier-after-feature
    input: '@import "a" (color) layer(b);'
    sass: reject
    css: reject
  - name: media-list-after-function
    input: '@import "a" layer(b), print;'
    sass: reject
    css: reject
  - name: number-as-modifier
    input: '@import "a" 1;'
    sass: reject
    css: reject
  - name: unclosed-function
    input: '@import "a" layer(b;'
    sass: reject
    css: reject
  - name: empty-feature
    input: '@import "a" ();'
    sass: reject
    css: reject
  - name: mixed-media-operators
    input: '@import "a" (a) and (b) or (c);'
    sass: reject
    css: reject
  - name: empty-supports
    input: '@import "a" supports();'
    sass: reject
    css: reject
  - name: supports-bare-name
    input: '@import "a" supports(grid);'
    sass: reject
    css: reject
  - name: supports-without-value
    input: '@import "a" supports(display:);'
    sass: reject
    css: reject
  - name: supports-with-mixed-operators
    input: '@import "a" supports((a: b) and (c: d) or (e: f));'
    sass: reject
    css: reject
  - name: supports-function-then-operator
    input: '@import "a" supports(f(a) and (b: c));'
    sass: reject
    css: reject
  - name: supports-negated-declaration
    input: '@import "a" supports(not a: b);'
    sass: reject
    css: reject
  - name: with-block
    input: '@import "a" {}'
    sass: reject
    css: reject
  - name: without-semicolon
    input: |-
      @import "a"
      @import "b";
    sass: reject
    css: reject
  - name: leading-comma
    input: '@import , "a";'
    sass: reject
    css: reject
  - name: interpolation-as-url
    input: '@import #{$a};'
    sass: reject
    css: reject
  - name: unclosed-url
    input: '@import url(a;'
    sass: reject
    css: reject
  - name: other-function-as-url
    input: '@import src("a");'
    sass: reject
    css: reject
  - name: trailing-comma-after-media-type
    input: '@import "a" print,;'
    sass: reject
    css: reject
  - name: unclosed-supports
    input: '@import "a" supports(a: b;'
    sass: reject
    css: reject
  - name: supports-custom-property-without-value
    input: '@import "a" supports(--a:);'
    sass: reject
    css: reject
  - name: supports-negation-without-operand
    input: '@import "a" supports(not);'
    sass: reject
    css: reject
  - name: range-changes-direction
    input: '@import "a" (1 < b > 2);'
    sass: reject
    css: reject
  - name: important
    input: '@import "a" !important;'
    sass: reject
    css: reject
  - name: sass-file-in-else
    input: '@if $a {} @else {@import "b"}'
    sass: reject
    css: reject
  - name: sass-file-in-each
    input: '@each $a in b {@import "c"}'
    sass: reject
    css: reject
  - name: sass-file-in-for
    input: '@for $i from 1 to 2 {@import "a"}'
    sass: reject
    css: reject
  - name: one-slash-is-a-sass-file
    input: '@mixin m {@import "/a.test/b"}'
    sass: reject
    css: reject
  - name: other-scheme-is-a-sass-file
    input: '@mixin m {@import "ftp://a.test/b"}'
    sass: reject
    css: reject
  - name: invalid-url
    input: '@import "ab://[";'
    sass: reject
    css: accept
  - name: unicode-range-in-url-call
    input: '@import url(u+a ,);'
    sass: accept
    css: accept
  - name: id-name-in-url-call
    input: '@import url(#g ,);'
    sass: accept
    css: accept
  - name: percent-sign-in-url-call
    input: '@import url(% ,);'
    sass: accept
    css: accept
  - name: trailing-comma-in-url-call
    input: '@import url("a",);'
    sass: accept
    css: accept
