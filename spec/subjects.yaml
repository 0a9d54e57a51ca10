# What a case can be about. docs/cases.md explains each key.
#
# `sass` and `css` name the production that reads a subject in each mode, and `output` the
# procedure that gives its value. `carriers` are the stylesheets that take a fragment to a real
# compiler. A fragment is accepted when every step that applies to it compiles, so later steps
# are fences: they refuse a fragment that broke out of the first and still made a stylesheet.
# A subject with nothing for `indented` is the same in both Sass syntaxes, and goes as SCSS.

media-query:
  sass: {rule: MediaQueryList}
  css: {rule: CssMediaQueryList}
  output: media-query
  sample: screen
  carriers:
    scss:
      # A mixin that is never included is parsed and not evaluated.
      - text: "@mixin m {@media <input>\n{.a {b: c}}}"
      - {text: "@mixin m {@media <input> .a {b: c}}}", prefixes: '{'}
    indented:
      - text: &indented-media "@mixin m\n  @media <input>\n\n    .a\n      b: c\n"
      - {text: *indented-media, prefixes: "\n"}
    css:
      # An interpolated string skips the first parse.
      - text: "@media #{<quoted-input>} {.a {b: c}}"
        syntax: scss
  printers:
    scss:
      text: "<variables>@media <input>\n{.a {b: c}}"
      inside: "<variables>@media <inside>\n{@media <input>\n{.a {b: c}}}"
    indented:
      text: "<variables>@media <input>\n\n  .a\n    b: c\n"
      inside: "<variables>@media <inside>\n\n  @media <input>\n\n    .a\n      b: c\n"
    css:
      text: "@media #{<quoted-input>} {.a {b: c}}"
      inside: "<variables>@media <inside>\n{@media #{<quoted-input>} {.a {b: c}}}"
      syntax: scss
  # A query can hold a brace, so it ends only at what the printer put next, an inner `@` included.
  extract: '(?s)media ?(.*?) \{\n[ \t]*(?:\.a \{|@)'

supports-condition:
  sass: {rule: SupportsCondition}
  css: {rule: SupportsCondition}
  output: supports-condition
  sample: '(a: b)'
  carriers:
    scss:
      - text: "@mixin m {@supports <input>\n{.a {b: c}}}"
      - {text: "@mixin m {@supports <input> .a {b: c}}}", prefixes: '{'}
    indented:
      - text: &indented-supports "@mixin m\n  @supports <input>\n\n    .a\n      b: c\n"
      - {text: *indented-supports, prefixes: "\n"}
    css:
      - text: "@supports <input>\n{.a {b: c}}"
        # Plain CSS has nowhere that is not evaluated, and some of its errors come only then.
        evaluated: &evaluated-css
          probes: &css-probes ["a {b: calc(1px + 1s)}\n", "$probe: $probe-reached;\n"]
          sound: &sound "a {b: c}\n"
          broken: &broken ["a {b: c}}\n", "a {b: (c}\n"]
          # Calculations check their units, a slash its colours, and rules where they stand.
          fallible: &css-fallible '[(@$]|#(?s:.*)/|/(?s:.*)#'
          names: &names '\$|@(?i:include|use|forward|import|extend|error|[a-z-]*\\)|\w\.[\w-]+\('
      - {text: "@supports <input> .a {b: c}}", prefixes: '{'}
  printers:
    scss: {text: "<variables>@supports <input>\n{.a {b: c}}"}
    indented: {text: "<variables>@supports <input>\n\n  .a\n    b: c\n"}
    css: {text: "@supports <input>\n{.a {b: c}}"}
  extract: '(?ms)^@supports ?(.*) \{\n  \.a \{'

identifier:
  sass: {rule: InterpolatedIdentifier}
  css: {rule: InterpolatedIdentifier}
  output: interpolated-identifier
  sample: a
  # A property's name must start as an identifier does, and between two letters it must be a name
  # throughout. What could still make two statements of it can't stand in a media type.
  carriers:
    scss:
      - text: "@mixin m {a {<input>: y;}}"
      - &only-name {text: "@mixin m {a {x<input>x: y;}}"}
      - &one-word {text: "@mixin m {@media only x<input>x {.a {b: c}}}", when: '[;{}.:]'}
      - &no-block {text: "@mixin m {@media only x<input> .a {b: c}}}", prefixes: '{'}
    css:
      - text: "a {<input>: y;}"
      - &css-only-name {text: "a {x<input>x: y;}"}
      - &css-one-word {text: "@media only x<input>x {.a {b: c}}", when: '[;{}.:]'}
      - &css-no-block {text: "@media only x<input> .a {b: c}}", prefixes: '{'}
  printers:
    scss: {text: "<variables>a {<input>: y;}"}
    css: {text: "a {<input>: y;}"}
  extract: '(?ms)^a \{\n  (.*): y;'

name:
  sass: {rule: Name}
  css: {rule: Name}
  output: name
  sample: a
  askable: '(?s).'
  carriers: &name
    scss:
      - text: "@mixin m {a {x<input>: y;}}"
      - *only-name
      - *one-word
      - *no-block
      - {text: "@mixin m($x<input>) {}", when: '#\{'}
    css:
      - text: "a {x<input>: y;}"
      - *css-only-name
      - *css-one-word
      - *css-no-block
  printers: &name-printers
    scss: &name-printer {text: "a {x<input>: y;}"}
    css: *name-printer
  extract: &name-extract '(?ms)^a \{\n  x(.*): y;'

escape:
  sass: {rule: escape}
  css: {rule: escape}
  output: escaped-code-point
  sample: '\61'
  # A compiler reads on after an escape, so it can't tell one escape from a longer name.
  askable: '(?s)^\\([[:xdigit:]]{1,6}(\r\n|[ \t\n\r\f])?|.)$'
  carriers: *name
  printers: *name-printers
  extract: *name-extract

expression:
  sass: {rule: Expression}
  css: {rule: Expression}
  output: expression
  sample: a
  carriers: &expression
    scss:
      - text: "@mixin m {$a: <input>\n;}"
      - {text: "@mixin m {$a: [<input>\n];}", when: '[;}!]'}
    indented:
      - text: &indented-expression "@function f()\n  $a: <input>\n\n  @return 1\n"
      - {text: "@function f()\n  @return [<input>\n]\n", when: '[;!]'}
      - {text: *indented-expression, prefixes: "\n"}
    css:
      - {text: "a {b: <input>;}", evaluated: *evaluated-css}
      - {text: "a {b: [<input>];}", when: '[;{}]|\\$', evaluated: *evaluated-css}
  printers: &expression-printers
    scss: {text: "<variables>a {b: <input>\n;}"}
    indented: {text: "<variables>a\n  b: <input>\n"}
    css: {text: "a {b: <input>;}"}
  extract: &expression-extract '(?ms)^a \{\n  b: (.*);\n\}'

special-function:
  sass: {rule: SpecialFunctionExpression}
  css: {rule: SpecialFunctionExpression}
  output: special-function
  sample: element(a)
  # A compiler takes any expression here, so its acceptance counts only for what looks like one
  # call of a special function.
  askable: >-
    (?is)^((-\w+-)?(element|expression|progid:[a-z.]*)|-\w+-calc|type)\(([^()\\"']|\\.|/\*.*?\*/|"[^"]*"|'[^']*'|\(([^()]|\([^()]*\))*\))*\)$
  carriers: *expression
  printers: *expression-printers
  extract: *expression-extract

selector:
  sass: {rule: SelectorText}
  css: {rule: SelectorText}
  sample: a
  # A selector is parsed only when it is evaluated, and not at all while it has interpolation.
  # A blank at the start of a file keeps a U+FEFF after it from passing for a byte order mark.
  carriers:
    scss:
      - {text: " <input>\n{b: c}", unless: '&|#\{'}
      - {text: "x {@at-root <input>\n{b: c}}", when: '&', unless: '#\{'}
      - text: "@mixin m {@at-root <input>\n{b: c}}"
        when: '#\{'
        unevaluated: &raw-selectors |
          Add `CharsetAndSelector` as an alternative of `RuleStatement`.

          <x><pre>
          **SelectorText**        ::= RawSelector | ''² | ''³
          **CharsetAndSelector**¹ ::= '@charset' PlainString Blankʲ StyleRule
          </pre></x>

          1. This is not allowed in the indented syntax. It is not allowed within `Block`.

          2. This may not be followed by `/*` or `//`.

          3. This must be preceded by `\`.

          ## A backslash is taken for the start of a name

          Add the following annotation to the `PropertyColon` production:

          Outside nested properties, this may not be followed by `[\-]? [\\]`.
      - {text: "x, <input>\n{b: c}", when: '[;@]', unless: '&|#\{'}
      - {text: "@mixin m {@at-root <input> b: c}}", prefixes: '{', unevaluated: *raw-selectors}
    indented:
      - {text: "x\n  @at-root <input>\n\n    b: c\n", unless: '#\{'}
      - {text: "@mixin m\n  @at-root <input>\n\n    b: c\n", when: '#\{', unevaluated: *raw-selectors}
      - {text: "x\n  @at-root <input>\n    b: c\n", prefixes: "\n"}
      - {text: "@mixin m\n  @at-root <input>\n    b: c\n", prefixes: "\n", when: '#\{', unevaluated: *raw-selectors}
      - text: "x\n  @at-root <input>\n    y\n      b: c\n"
        prefixes: "\n"
        unless: '^([^/\n]|/[^*/\n]|/\*.*\*/)*/?[,(\[{](?s:.*)\n'
    css:
      - text: " <input>\n{b: c}"
      - {text: "x, <input>\n{b: c}", when: '[;@]'}
      - {text: " <input> b: c}", prefixes: '{'}

stylesheet:
  sass: {rule: Stylesheet}
  css: {rule: Stylesheet}
  sample: ''
  # Reading a file may drop one byte order mark and parsing it another.
  askable: '^\x{FEFF}?([^\x{FEFF}]|$)'
  carriers:
    scss:
      - text: <input>
        unevaluated: *raw-selectors
        evaluated:
          probes: ["$probe: $probe-reached;\n"]
          sound: *sound
          broken: *broken
          # Variables, calls, maps, at-rules, parent selectors, interpolation and operators.
          fallible: &fallible '[$(@&+*/%<>=]|#\{|[^a-zA-Z-]-|-[^a-zA-Z-]|\\|#[[:xdigit:]]+-'
          names: *names
          parsed-late: &parsed-late {SelectorText: selector}
          endless: &endless '@while|@w?h?i?l?\\0*(77|6[589c]|[whil])'
          parsed-is-enough: true
    indented:
      # A probe would take an indented first statement for its child, and hide a blank at the start.
      - text: <input>
        unevaluated: *raw-selectors
        when: &opens-indented '^\x{FEFF}?([ \t]|\s*[\n\r\f][ \t]+\S)'
        evaluated: {probes: [], sound: '', broken: [], fallible: *fallible, names: *names, endless: *endless}
      - text: <input>
        unevaluated: *raw-selectors
        unless: *opens-indented
        evaluated:
          probes: ["$probe: $probe-reached\n"]
          sound: "a\n  b: c\n"
          broken: ["a\n  b: c)\n", "a\n  b: (c\n"]
          fallible: *fallible
          names: *names
          parsed-late: *parsed-late
          endless: *endless
          parsed-is-enough: true
    css:
      - text: <input>
        evaluated: {probes: *css-probes, sound: *sound, broken: *broken, fallible: *css-fallible, names: *names, parsed-late: *parsed-late}
