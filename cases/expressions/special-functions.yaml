# Functions whose arguments are not SassScript.
subject: special-function
cases:
  - name: element
    input: 'element(#stage)'
    sass: {output: 'element(#stage)'}
    css: {output: 'element(#stage)'}
  - name: uppercase-element
    input: 'ELEMENT(#Stage)'
    sass: {output: 'element(#Stage)'}
    css: {output: 'element(#Stage)'}
  - name: prefixed-element
    input: '-moz-element(#stage)'
    sass: {output: '-moz-element(#stage)'}
    css: {output: '-moz-element(#stage)'}
  - name: one-letter-prefix
    input: '-o-element(^)'
    sass: {output: '-o-element(^)'}
    css: {output: '-o-element(^)'}
  - name: digit-in-prefix
    input: '-x2-element(^)'
    sass: {output: '-x2-element(^)'}
    css: {output: '-x2-element(^)'}
  - name: prefixed-calc
    input: '-webkit-calc(100% - 2px)'
    sass: {output: '-webkit-calc(100% - 2px)'}
    css: {output: '-webkit-calc(100% - 2px)'}
  - name: prefixed-calc-with-punctuation
    input: '-moz-calc(^ ?)'
    sass: {output: '-moz-calc(^ ?)'}
    css: {output: '-moz-calc(^ ?)'}
  - name: uppercase-prefixed-calc
    input: '-MOZ-Calc(1+2)'
    sass: {output: '-moz-calc(1+2)'}
    css: {output: '-moz-calc(1+2)'}
  - name: expression
    input: 'expression(box.open ? 1 : 0)'
    sass: {output: 'expression(box.open ? 1 : 0)'}
    css: {output: 'expression(box.open ? 1 : 0)'}
  - name: mixed-case-expression
    input: 'Expression(a[0])'
    sass: {output: 'expression(a[0])'}
    css: {output: 'expression(a[0])'}
  - name: prefixed-expression
    input: '-ms-expression(a ? b : c)'
    sass: {output: '-ms-expression(a ? b : c)'}
    css: {output: '-ms-expression(a ? b : c)'}
    editions:
      sass-2: {sass: reject, css: reject}
  - name: type
    input: 'type(<color>)'
    sass: {output: 'type(<color>)'}
    css: {output: 'type(<color>)'}
  - name: uppercase-type
    input: 'TYPE(<length> | auto)'
    sass: {output: 'type(<length> | auto)'}
    css: {output: 'type(<length> | auto)'}
  - name: progid
    input: 'progid:Vendor.Filter.Fade(level=2)'
    sass: {output: 'progid:Vendor.Filter.Fade(level=2)'}
    css: {output: 'progid:Vendor.Filter.Fade(level=2)'}
  - name: uppercase-progid
    input: 'PROGID:Fade(a)'
    sass: {output: 'progid:Fade(a)'}
    css: {output: 'progid:Fade(a)'}
  - name: progid-with-empty-name
    input: 'progid:(a)'
    sass: {output: 'progid:(a)'}
    css: {output: 'progid:(a)'}
  - name: prefixed-progid
    input: '-ms-progid:Fade(a=1)'
    sass: {output: '-ms-progid:Fade(a=1)'}
    css: {output: '-ms-progid:Fade(a=1)'}
    editions:
      sass-2: {sass: reject, css: reject}
  - name: no-argument
    input: 'element()'
    sass: {output: 'element()'}
    css: {output: 'element()'}
  - name: progid-with-no-argument
    input: 'progid:Fade()'
    sass: {output: 'progid:Fade()'}
    css: {output: 'progid:Fade()'}
  - name: variable-is-text
    input: 'element($stage)'
    sass: {output: 'element($stage)'}
    css: {output: 'element($stage)'}
  - name: arithmetic-is-text
    input: '-o-calc(1 + 2)'
    sass: {output: '-o-calc(1 + 2)'}
    css: {output: '-o-calc(1 + 2)'}
  - name: nested-brackets
    input: 'element([a] {b} (c))'
    sass: {output: 'element([a] {b} (c))'}
    css: {output: 'element([a] {b} (c))'}
  - name: semicolon-inside-brackets
    input: 'expression({a; b})'
    sass: {output: 'expression({a; b})'}
    css: {output: 'expression({a; b})'}
  - name: parenthesis-in-string
    input: 'element(")")'
    sass: {output: 'element(")")'}
    css: {output: 'element(")")'}
  - name: single-quotes-are-kept
    input: 'element(''a'')'
    sass: {output: 'element(''a'')'}
    css: {output: 'element(''a'')'}
  - name: loud-comment-is-kept
    input: 'element(a /* ) */ b)'
    sass: {output: 'element(a /* ) */ b)'}
    css: {output: 'element(a /* ) */ b)'}
  - name: escaped-parenthesis
    input: 'element(a\))'
    sass: {output: 'element(a\))'}
    css: {output: 'element(a\))'}
  - name: escape-is-normalised
    input: 'element(\61 b)'
    sass: {output: 'element(ab)'}
    css: {output: 'element(ab)'}
  - name: runs-of-spaces-collapse
    input: 'element(a    b)'
    sass: {output: 'element(a b)'}
    css: {output: 'element(a b)'}
  - name: slashes-in-url
    input: 'element(url(http://a.test/b))'
    sass: {output: 'element(url(http://a.test/b))'}
    css: {output: 'element(url(http://a.test/b))'}
  - name: exclamation-mark
    input: 'expression(!a)'
    sass: {output: 'expression(!a)'}
    css: {output: 'expression(!a)'}
  - name: interpolation
    variables: {id: 'stage'}
    input: 'element(##{$id})'
    sass: {output: 'element(#stage)'}
    css: reject
  - name: interpolation-in-calc
    input: '-moz-calc(#{1px + 2px} + 5%)'
    sass: {output: '-moz-calc(3px + 5%)'}
    css: reject
  - name: interpolation-in-string
    input: 'expression("a#{1 + 1}")'
    sass: {output: 'expression("a2")'}
    css: reject
  - name: interpolation-in-progid
    input: 'progid:Fade(level=#{2 * 2})'
    sass: {output: 'progid:Fade(level=4)'}
    css: reject
  - name: unprefixed-calc-is-not-special
    input: 'calc(^)'
    sass: reject
    css: reject
  - name: prefixed-type-is-not-special
    input: '-moz-type(<color>)'
    sass: reject
    css: reject
  - name: other-name-is-not-special
    input: 'elements(^)'
    sass: reject
    css: reject
  - name: prefix-without-leading-hyphen
    input: 'moz-element(^)'
    sass: reject
    css: reject
  - name: two-leading-hyphens-are-no-prefix
    input: '--moz-element(^)'
    sass: reject
    css: reject
  - name: two-prefixes
    input: '-a-b-element(^)'
    sass: reject
    css: reject
  - name: interpolated-name
    input: '#{element}(^)'
    sass: reject
    css: reject
  - name: interpolated-prefix
    input: '-#{moz}-calc(^)'
    sass: reject
    css: reject
  - name: space-before-parenthesis
    input: 'element (^)'
    sass: reject
    css: reject
  - name: comment-before-parenthesis
    input: 'element/**/(^)'
    sass: reject
    css: reject
  - name: unclosed
    input: 'element(a'
    sass: reject
    css: reject
  - name: mismatched-bracket
    input: 'element([a)'
    sass: reject
    css: reject
  - name: stray-closing-bracket
    input: 'element(a])'
    sass: reject
    css: reject
  - name: unclosed-string
    input: 'element("a)'
    sass: reject
    css: reject
  - name: unclosed-comment
    input: 'element(/* a)'
    sass: reject
    css: reject
  - name: top-level-semicolon
    input: 'expression(a; b)'
    sass: reject
    css: reject
  - name: empty-interpolation
    input: 'element(#{})'
    sass: reject
    css: reject
  - name: escaped-line-break
    input: "element(a\\\nb)"
    sass: reject
    css: reject
  - name: progid-without-parentheses
    input: 'progid:Fade'
    sass: reject
    css: reject
  - name: progid-with-digit-in-name
    input: 'progid:Fade2(a)'
    sass: reject
    css: reject
  - name: progid-with-hyphen-in-name
    input: 'progid:Fade-In(a)'
    sass: reject
    css: reject
  - name: progid-with-interpolated-name
    input: 'progid:Vendor.#{Fade}(a)'
    sass: reject
    css: reject
  - name: progid-with-space-after-colon
    input: 'progid: Fade(a)'
    sass: reject
    css: reject
  - name: progid-with-space-before-parenthesis
    input: 'progid:Fade (a)'
    sass: reject
    css: reject
  - name: uppercase-unprefixed-calc-is-not-special
    input: 'CALC(^)'
    sass: reject
    css: reject
  - name: prefix-alone-is-not-special
    input: '-moz-(^)'
    sass: reject
    css: reject
  - name: prefix-without-trailing-hyphen
    input: '-mozelement(^)'
    sass: reject
    css: reject
  - name: suffix-after-name
    input: 'element-x(^)'
    sass: reject
    css: reject
  - name: unclosed-type
    input: 'type(<color>'
    sass: reject
    css: reject
  - name: type-with-top-level-semicolon
    input: 'type(a;)'
    sass: reject
    css: reject
  - name: unclosed-progid
    input: 'progid:Fade(a'
    sass: reject
    css: reject
  - name: progid-with-underscore-in-name
    input: 'progid:Fade_In(a)'
    sass: reject
    css: reject
  - name: progid-with-two-colons
    input: 'progid::Fade(a)'
    sass: reject
    css: reject
  - name: progid-with-mismatched-bracket
    input: 'progid:Fade([)'
    sass: reject
    css: reject
  - name: prefixed-calc-with-unclosed-string
    input: '-o-calc('')'
    sass: reject
    css: reject
  - name: extra-closing-parenthesis
    input: 'element(a))'
    sass: reject
    css: reject
  - name: line-break-in-string
    input: "expression(\"a\nb\")"
    sass: reject
    css: reject
  - name: crossed-brackets
    input: 'expression([(]))'
    sass: reject
    css: reject
  - name: crlf-ends-an-escape
    input: "element(\\61\r\nb)"
    sass: {output: 'element(ab)'}
    css: {output: 'element(ab)'}
  - name: space-inside-prefix
    input: '- o-element(^)'
    sass: reject
    css: reject
  - name: url-holds-a-bracket
    input: 'element(url([))'
    sass: accept
    css: accept
  - name: name-ending-in-url-holds-brackets
    input: 'element(curl([))'
    sass: reject
    css: reject
  - name: slash
    input: 'element(a/b)'
    sass: accept
    css: accept
