# A mixin may import CSS, and no Sass. So each of these URLs has to be seen to end in `.css`.
subject: stylesheet
about: CssImportName
cases:
  - name: apostrophe
    input: |-
      @mixin m {@import "a'b.css"}
    sass: accept
    css: reject
  - name: quotation-mark
    input: |-
      @mixin m {@import 'a"b.css'}
    sass: accept
    css: reject
  - name: escaped-quotation-mark
    input: |-
      @mixin m {@import "a\"b.css"}
    sass: accept
    css: reject
  - name: comma
    input: |-
      @mixin m {@import "a,b.css"}
    sass: accept
    css: reject
  - name: semicolon
    input: |-
      @mixin m {@import "a;b.css"}
    sass: accept
    css: reject
  - name: later-url-in-double-quotes
    input: |-
      @mixin m {@import "a", "b.css"}
    sass: reject
    css: reject
  - name: later-url-in-single-quotes
    input: |-
      @mixin m {@import 'a', 'b.css'}
    sass: reject
    css: reject
  - name: escaped-slash
    input: '@mixin m {@import "/\/tide"}'
    sass: accept
    css: reject
  - name: escaped-slashes-after-a-scheme
    input: '@mixin m {@import "https:\/\/tide"}'
    sass: accept
    css: reject
  - name: slashes-by-number
    input: '@mixin m {@import "\2f\2F tide"}'
    sass: accept
    css: reject
  - name: other-escape-is-no-slash
    input: '@mixin m {@import "/\+tide"}'
    sass: reject
    css: reject
  - name: bad-url
    input: "@import url(//\\\n);"
    sass: reject
    css: reject
