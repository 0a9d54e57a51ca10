# The at-rules of CSS: `@media`, `@supports`, `@-moz-document` and unknown ones.
subject: stylesheet
cases:
  - name: media
    input: '@media print {a {b: c}}'
    sass: accept
    css: accept
  - name: media-without-spaces
    input: '@media(color){a{b:c}}'
    sass: accept
    css: accept
  - name: media-with-empty-block
    input: '@media print {}'
    sass: accept
    css: accept
  - name: media-in-media
    input: '@media print {@media (color) {a {b: c}}}'
    sass: accept
    css: accept
  - name: uppercase-media-is-an-unknown-rule
    input: '@MEDIA ^ {}'
    sass: accept
    css: accept
  - name: supports
    input: '@supports (a: b) {c {d: e}}'
    sass: accept
    css: accept
  - name: supports-without-spaces
    input: '@supports(a:b){}'
    sass: accept
    css: accept
  - name: uppercase-supports-is-an-unknown-rule
    input: '@Supports ^ {}'
    sass: accept
    css: accept
  - name: unknown-without-value
    input: '@tide;'
    sass: accept
    css: accept
  - name: unknown-with-value
    input: '@tide high 12 "m";'
    sass: accept
    css: accept
  - name: unknown-with-block
    input: '@tide {a: b; c {d: e}}'
    sass: accept
    css: accept
  - name: unknown-with-value-and-block
    input: '@container card (width > 1px) {a {b: c}}'
    sass: accept
    css: accept
  - name: unknown-with-punctuation
    input: '@tide ^ ? $a: b !c;'
    sass: accept
    css: accept
  - name: unknown-with-semicolon-in-parentheses
    input: '@tide (a; b);'
    sass: accept
    css: accept
  - name: unknown-with-brace-in-string
    input: '@tide "{;";'
    sass: accept
    css: accept
  - name: unknown-with-brace-in-comment
    input: '@tide a /* { */;'
    sass: accept
    css: accept
  - name: unknown-with-escaped-semicolon
    input: '@tide a\;b;'
    sass: accept
    css: accept
  - name: unknown-with-slashes-in-url
    input: '@namespace svg url(http://a.test/svg);'
    sass: accept
    css: accept
  - name: unknown-with-slashes-in-url-prefix
    input: '@document url-prefix(http://a.test/) {}'
    sass: accept
    css: accept
  - name: unknown-with-vendor-prefix
    input: '@-ms-viewport {width: 1px}'
    sass: accept
    css: accept
  - name: unknown-with-custom-name
    input: '@--tide;'
    sass: accept
    css: accept
  - name: unknown-touching-value
    input: '@tide"a";'
    sass: accept
    css: accept
  - name: page-with-margin-rule
    input: '@page :first {margin: 0; @top-left {content: "a"}}'
    sass: accept
    css: accept
  - name: property
    input: '@property --a {syntax: "<length>"; inherits: false}'
    sass: accept
    css: accept
  - name: layer-list
    input: '@layer a, b.c;'
    sass: accept
    css: accept
  - name: scope
    input: '@scope (.a) to (.b) {c {d: e}}'
    sass: accept
    css: accept
  - name: unknown-with-interpolated-name
    input: '@#{$name} a;'
    sass: accept
    css: reject
  - name: unknown-with-partly-interpolated-name
    input: '@-#{$vendor}-tide {}'
    sass: accept
    css: reject
  - name: unknown-with-interpolated-value
    input: '@tide a#{$b} "#{$c}";'
    sass: accept
    css: reject
  - name: interpolated-media-is-an-unknown-rule
    input: '@#{media} ^ {}'
    sass: accept
    css: reject
  - name: document-with-url
    input: '@-moz-document url(http://a.test/) {a {b: c}}'
    sass: accept
    css: accept
  - name: document-with-empty-prefix
    input: '@-moz-document url-prefix() {}'
    sass: accept
    css: accept
  - name: document-with-quoted-prefix
    input: '@-moz-document url-prefix("http://a") {}'
    sass: accept
    css: accept
  - name: document-with-domain
    input: '@-moz-document domain(a.test) {}'
    sass: accept
    css: accept
  - name: document-with-regexp
    input: '@-moz-document regexp("a.*") {}'
    sass: accept
    css: accept
  - name: document-with-list
    input: '@-moz-document domain("a") , url(b) {}'
    sass: accept
    css: accept
  - name: document-with-interpolation
    input: '@-moz-document #{$test}, domain(#{$host}) {}'
    sass: accept
    css: reject
  - name: media-without-query
    input: '@media {}'
    sass: reject
    css: reject
  - name: media-without-block
    input: '@media print;'
    sass: reject
    css: reject
  - name: media-at-end-of-file
    input: '@media print'
    sass: reject
    css: reject
  - name: supports-without-condition
    input: '@supports {}'
    sass: reject
    css: reject
  - name: supports-without-block
    input: '@supports (a: b);'
    sass: reject
    css: reject
  - name: unknown-value-begins-with-exclamation-mark
    input: '@tide !a;'
    sass: reject
    css: reject
  - name: unknown-with-unclosed-parenthesis
    input: '@tide (a;'
    sass: reject
    css: reject
  - name: unknown-with-stray-parenthesis
    input: '@tide a);'
    sass: reject
    css: reject
  - name: unknown-with-crossed-brackets
    input: '@tide ([)];'
    sass: reject
    css: reject
  - name: unknown-with-brace-in-parentheses
    input: '@tide (a {b});'
    sass: reject
    css: reject
  - name: unknown-with-unclosed-string
    input: '@tide "a;'
    sass: reject
    css: reject
  - name: unknown-with-unclosed-comment
    input: '@tide a /*;'
    sass: reject
    css: reject
  - name: unknown-with-empty-interpolation
    input: '@tide #{};'
    sass: reject
    css: reject
  - name: unknown-with-unclosed-block
    input: '@tide {'
    sass: reject
    css: reject
  - name: unknown-block-holds-statements
    input: '@tide {a b c}'
    sass: reject
    css: reject
  - name: unknown-block-holds-sassscript-values
    input: '@tide {a: ^}'
    sass: reject
    css: reject
  - name: document-without-function
    input: '@-moz-document {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-without-block
    input: '@-moz-document url(a);'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-unknown-function
    input: '@-moz-document host(a) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-uppercase-function
    input: '@-moz-document URL(a) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-bare-name
    input: '@-moz-document domain {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-unquoted-regexp
    input: '@-moz-document regexp(a) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-padded-regexp
    input: '@-moz-document regexp( "a" ) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-two-words
    input: '@-moz-document domain(a b) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-with-trailing-comma
    input: '@-moz-document url(a), {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: document-without-comma
    input: '@-moz-document url(a) url(b) {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept, css: accept}
  - name: interpolation-continues-a-keyword
    input: '@media#{a} ^;'
    sass: accept
    css: reject
  - name: unknown-with-slash
    input: '@tide a/b;'
    sass: accept
    css: accept
  - name: charset-with-interpolation
    input: '@charset#{a};'
    sass: reject
    css: reject
  - name: charset-with-interpolation-in-a-block
    input: 'a {@charset#{b};}'
    sass: accept
    css: reject
  - name: url-after-an-escape-in-a-name
    input: '@tide a\ url([);'
    sass: reject
    css: reject
  - name: url-after-a-lone-escape
    input: '@tide \ url([);'
    sass: accept
    css: accept
    editions:
      sass-1.106: {sass: reject, css: reject}
  - name: bad-url
    input: "@tide url(//\\\n);"
    sass: reject
    css: reject
  - name: longer-name-is-no-bad-url
    input: "@tide myurl(//\\\n);"
    sass: accept
    css: reject
  - name: bad-url-prefix
    input: "@tide url-prefix(//\\\n);"
    sass: reject
    css: reject
  - name: capital-makes-no-bad-url
    input: "@tide uRl(//\\\n);"
    sass: accept
    css: reject
  - name: url-after-an-escape-after-a-digit
    input: '@tide 1\ url([);'
    sass: accept
    css: accept
    editions:
      sass-1.106: {sass: reject, css: reject}
  - name: url-after-an-escape-after-a-hyphen
    input: '@tide -\ url([);'
    sass: reject
    css: reject
