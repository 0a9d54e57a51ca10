# Where Dart Sass departs from the spec, for `fuzz --baseline`. Each entry names a heading of
# spec/errata.md, or as its reason a bug of reports/bugs.
format: 1
known:
  # The language as Dart Sass has it, in one respect each.
  - erratum: module-rules-in-plain-css
    kind: wrong-acceptance
    grammar: |
      Add `CssModuleRule` as an alternative of `UnknownAtRule`.

      <x><pre>
      **CssModuleRule**¹ ::= ('@use' | '@forward') AtRuleBody
      </pre></x>

      1. This is only allowed in plain CSS.
  - erratum: bare-names-around-a-supports-operator
    kind: wrong-acceptance
    grammar: |
      <x><pre>
      **SupportsAnything** ::= InterpolatedIdentifier InterpolatedAnyValue¹?
      </pre></x>

      1. This may not contain a top-level `:`.
  - erratum: an-escaped-charset-rule
    grammar: |
      <x><pre>
      **UnknownAtRule**¹      ::= AtKeyword² AtRuleBody
      **InterpolatedAtRule**¹ ::= InterpolatedAtKeyword AtRuleBody
      </pre></x>

      1. Outside `Block`, this may not begin with `[@] [c] [h] [a] [r] [s] [e] [t]`.

      2. This may not be a `ReservedAtKeyword`, a `KeyframesKeyword` or case-insensitive `@function`.

      ## The rule itself

      Add the following annotation to the `CharsetRule` production:

      This may not begin with `[@] [a-z]* [\\]`.
  - erratum: an-escape-in-a-name-that-looks-like-a-colour
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **IDName**¹    ::= '#' InterpolatedIdentifier
      **LooseColor** ::= '#' (LooseHex{3,4} | LooseHex{6} | LooseHex{8})
      **LooseHex**   ::= [hex digit] | '\\' '0'{0,4} (\[4 6] \[1-6] | \[3] \[0-9]) Blank?
      </pre></x>

      1. This may not be a `LooseColor`.

      No whitespace is allowed between components of these productions.
  - erratum: a-continued-string-in-a-file-with-crlf
    kind: wrong-rejection
    message: '^Expected ["'']'
    grammar: |
      Add the following annotation to the `PlainString` production:

      This may not contain a `CarriageReturn`.
  - erratum: of-needs-no-whitespace
    kind: wrong-rejection
    grammar: |
      Add the following annotation to the `NthSelectorPseudo` production:

      The `of` must be preceded by a `Blank`.
  - erratum: whitespace-after-negated-interpolation
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **SpacedNegation** ::= '(' 'not'¹ Interpolation² ')'
      </pre></x>

      1. This is matched case-insensitively.

      2. This must be followed by whitespace.

      ## Its use

      Add the following annotation to the `MediaInParens` production:

      This may not be a `SpacedNegation`.
  - erratum: a-comment-after-an-exclamation-mark
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **MissedImportant**¹ ::= '(' ((Argument | NamedArgument | RestArgument | MapEntry) ',')\* Important²
      </pre></x>

      1. This may span lines.

      2. This must begin with `[!] [/ \\]`.

      ## Parentheses

      Add the following annotation to the `SingleExpression` production:

      Outside plain CSS, this may not begin with a `MissedImportant`.

      ## Arguments

      Add the following annotation to the `ArgumentList` production:

      Outside plain CSS, this may not begin with a `MissedImportant`.

      ## Imports

      Add the following annotation to the `CssUrlArgument` production:

      This may not begin with a `MissedImportant`.

      ## After a percent sign

      Add the following annotation to the `ProductOperator` production:

      This may not begin with `[%] Whitespace* [!] [/ \\]`.
  - erratum: a-comment-inside-a-selector-in-the-indented-syntax
    syntax: indented
    grammar: |
      <x><pre>
      **CssToken** ::= \[^( ) \[ \] { } ; " ' \\ / u U] | '/'¹ | \[uU]² | RawEscape
      &#32;          | PlainString | BlockComment | LineComment | CssUrl | CssGroup
      </pre></x>

      1. This may not be followed by `*` or `/`.

      2. This may not begin with a `CssUrl`.
  - erratum: an-escape-in-elseif
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **MisreadElseIf** ::= OldElseIf¹
      **EndsInIf**ᵗ     ::= .\* \[i] \[f]
      </pre></x>

      1. This may not be an `EndsInIf`.

      ## Its use

      Add the following annotation to the `ElseIfClause` production:

      This may not begin with a `MisreadElseIf`.
  - erratum: a-url-that-opens-a-selector
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **MisreadUrl** ::= RawUrl¹
      </pre></x>

      1. This must begin with `[^)]* ([/] [/ *] | [^# )] [{] | [\[ \] ; !])` or `[^) #]* [}]`.

      ## Its use

      Add the following annotation to the `StyleStatement` production:

      This may not begin with a `MisreadUrl`. Within a block of declarations, it may not begin with
      `[* . : #] MisreadUrl`.
  - erratum: a-url-that-opens-a-selector
    kind: wrong-acceptance
    grammar: |
      Add `MissedUrl RawSelectorʲ StyleBlock` as an alternative of `StyleStatement`.

      <x><pre>
      **MissedUrl**¹ ::= 'url' | 'url-prefix'
      </pre></x>

      1. This must begin with a `BadRawUrl` or `[a-z \-]+ [(] [^)]* [/] [/ *]`.
  - erratum: a-comment-at-the-start-of-a-url
    grammar: |
      <x><pre>
      **CssUrl**ᵗ¹   ::= 'url('ⁱ UrlGap (UrlText (Blank UrlGap)?)? ')'
      **UrlText**ᵗᵐ² ::= (\[% & # \*-\[ \]-~ U+0080-U+10FFFF] | [escape])+
      **UrlGap**ᵗᵐ   ::= (Blank | BlockComment | '//' \[^U+000A U+000C U+000D]\*)\*
      </pre></x>

      1. This may not be preceded by an `identifier code point`, and must begin with `[uU]`.

      2. This may not begin with `/*`.
  - erratum: escapes-in-raw-text
    syntax: indented
    grammar: |
      <x><pre>
      **escape**ᵗᵐ       ::= HexEscape¹ | '\\' \[^0-9 a-f A-F U+000A U+000C U+000D]
      **StringEscape**ᵗᵐ ::= HexEscape | '\\' (CarriageReturn LineFeed | \[^0-9 a-f A-F])
      **HexEscape**ᵗᵐ    ::= '\\' [hex digit]{1,6} (Space | Tab | LineBreak²)? | '\\'³ [hex digit]{1,6} LineBreak
      </pre></x>

      1. This may not begin with `[\\] ([2-9 a-f A-F] [hex digit] | [1] [1-9 a-f A-F]) [hex digit]{4}`.

      2. In the indented syntax, this is not allowed within `SelectorText`, except within brackets or
         `QuotedString`.

      3. This must be preceded by `[a-z A-Z _ U+0080-U+10FFFF]`.
  - erratum: escapes-in-raw-text
    kind: wrong-rejection
    syntax: indented
    grammar: |
      <x><pre>
      **SassImportName**ˢ ::= (PlainString - CssImportName) | (UnquotedImport - WrittenCssPath)
      **WrittenCssPath**ᵗ ::= \[h] \[t] \[t] \[p] \[s]? '://' .\* | .+ \[.] \[c] \[s] \[s]
      </pre></x>
  - erratum: a-network-path-in-an-import
    kind: wrong-rejection
    grammar: |
      <x><pre>
      **BadHost**ᵗ ::= ('\\'{2,3} | \[" '] '\\\\'{2,3}) \[^\\ , ; " ' U+000A U+000C U+000D]\* \[/ ? # @ :]
      </pre></x>

      ## Its use

      Add the following annotation to the `SassImport` production:

      This may not begin with a `BadHost`.
  - erratum: a-colour-name-as-a-namespace
    grammar: |
      Add `ColorBeforeDot` as an alternative of `String`.

      <x><pre>
      **ColorBeforeDot** ::= ColorName¹
      **ColorName**ⁱ ::= 'aliceblue' | 'antiquewhite' | 'aqua' | 'aquamarine' | 'azure' | 'beige'
      &#32;            | 'bisque' | 'black' | 'blanchedalmond' | 'blue' | 'blueviolet' | 'brown'
      &#32;            | 'burlywood' | 'cadetblue' | 'chartreuse' | 'chocolate' | 'coral'
      &#32;            | 'cornflowerblue' | 'cornsilk' | 'crimson' | 'cyan' | 'darkblue' | 'darkcyan'
      &#32;            | 'darkgoldenrod' | 'darkgray' | 'darkgreen' | 'darkgrey' | 'darkkhaki'
      &#32;            | 'darkmagenta' | 'darkolivegreen' | 'darkorange' | 'darkorchid' | 'darkred'
      &#32;            | 'darksalmon' | 'darkseagreen' | 'darkslateblue' | 'darkslategray'
      &#32;            | 'darkslategrey' | 'darkturquoise' | 'darkviolet' | 'deeppink' | 'deepskyblue'
      &#32;            | 'dimgray' | 'dimgrey' | 'dodgerblue' | 'firebrick' | 'floralwhite' | 'forestgreen'
      &#32;            | 'fuchsia' | 'gainsboro' | 'ghostwhite' | 'gold' | 'goldenrod' | 'gray' | 'green'
      &#32;            | 'greenyellow' | 'grey' | 'honeydew' | 'hotpink' | 'indianred' | 'indigo' | 'ivory'
      &#32;            | 'khaki' | 'lavender' | 'lavenderblush' | 'lawngreen' | 'lemonchiffon'
      &#32;            | 'lightblue' | 'lightcoral' | 'lightcyan' | 'lightgoldenrodyellow' | 'lightgray'
      &#32;            | 'lightgreen' | 'lightgrey' | 'lightpink' | 'lightsalmon' | 'lightseagreen'
      &#32;            | 'lightskyblue' | 'lightslategray' | 'lightslategrey' | 'lightsteelblue'
      &#32;            | 'lightyellow' | 'lime' | 'limegreen' | 'linen' | 'magenta' | 'maroon'
      &#32;            | 'mediumaquamarine' | 'mediumblue' | 'mediumorchid' | 'mediumpurple'
      &#32;            | 'mediumseagreen' | 'mediumslateblue' | 'mediumspringgreen' | 'mediumturquoise'
      &#32;            | 'mediumvioletred' | 'midnightblue' | 'mintcream' | 'mistyrose' | 'moccasin'
      &#32;            | 'navajowhite' | 'navy' | 'oldlace' | 'olive' | 'olivedrab' | 'orange'
      &#32;            | 'orangered' | 'orchid' | 'palegoldenrod' | 'palegreen' | 'paleturquoise'
      &#32;            | 'palevioletred' | 'papayawhip' | 'peachpuff' | 'peru' | 'pink' | 'plum'
      &#32;            | 'powderblue' | 'purple' | 'rebeccapurple' | 'red' | 'rosybrown' | 'royalblue'
      &#32;            | 'saddlebrown' | 'salmon' | 'sandybrown' | 'seagreen' | 'seashell' | 'sienna'
      &#32;            | 'silver' | 'skyblue' | 'slateblue' | 'slategray' | 'slategrey' | 'snow'
      &#32;            | 'springgreen' | 'steelblue' | 'tan' | 'teal' | 'thistle' | 'tomato' | 'turquoise'
      &#32;            | 'violet' | 'wheat' | 'white' | 'whitesmoke' | 'yellow' | 'yellowgreen'
      &#32;            | 'transparent'
      </pre></x>

      1. This is not allowed in plain CSS, and must be followed by `.`.

      ## Variables

      Add the following annotation to the `Variable` production:

      This may not begin with a `ColorBeforeDot`.

      ## Calls

      Add the following annotation to the `FunctionCall` production:

      This may not begin with a `ColorBeforeDot`.
  - erratum: an-escaped-hyphen-in-a-vendor-prefix
    grammar: |
      <x><pre>
      **VendorPrefix**ᵗ ::= '-' [escape]¹ | '-' PrefixLetter (PrefixLetter | [digit])\* ('-' | [escape]¹)
      **PrefixLetter**  ::= [identifier-start code point] | [escape]²
      **HyphenCode**ᵗ   ::= '\\' ('-' | '0'\* \[2] \[dD] Blank?)
      </pre></x>

      1. This must also be a `HyphenCode`.

      2. This may not be a `HyphenCode`.
  - erratum: an-escape-in-a-repeated-name
    kind: wrong-acceptance
    grammar: |
      Add `UncomparedName (':' SpaceListExpression)?` as an alternative of `Parameter`.
      Add `UncomparedName ':' Argument` as an alternative of `NamedArgument`.
      Add `UncomparedName ':' SpaceListExpression` as an alternative of `KeywordArgument`.
      Add `UncomparedName ':' SpaceListExpression '!default'?` as an alternative of `ForwardWithArgument`.

      <x><pre>
      **UncomparedName** ::= PlainVariable¹
      **KeptEscape**ᵗ    ::= '$' '-'? '\\' ('-' | '0'\* \[2] \[dD])
      &#32;                | '$' ([identifier code point] | [escape])\* '\\' ('\_' | '0'\* \[5] \[fF])
      </pre></x>

      1. This must begin with a `KeptEscape`.

      ## Parameters

      Add the following annotation to the `ParameterName` production:

      This may not begin with a `KeptEscape`.

      ## Arguments

      Add the following annotation to the `ArgumentName` production:

      This may not begin with a `KeptEscape`.

      ## Configuration

      Add the following annotation to the `ConfiguredName` production:

      This may not begin with a `KeptEscape`.
  - erratum: an-escape-that-opens-a-keyword
    grammar: |
      <x><pre>
      **UnquotedImport**¹ ::= (\[^" ' , ; U+0020 U+0009 U+000A U+000C U+000D] \[^, ; U+000A U+000C U+000D]\*)?
      **UrlStart**ⁱ²      ::= 'url('
      </pre></x>

      1. This is only allowed in the indented syntax. It takes as much text as it can, and may not begin
         with `/*`, `//` or a `UrlStart`.

      2. This must begin with `[uU]`.

      ## Its use

      Add the following annotation to the `ImportUrl` production:

      This may not begin with `\`.
  - erratum: a-percent-sign-at-the-end-of-a-line
    grammar: |
      <x><pre>
      **ProductExpression**ᵐ ::= SingleExpression (ProductOperatorⁿ SingleExpression | FinalPercent¹)\*
      **FinalPercent**ᵗᵐ     ::= '%' (Whitespace | LineBreak)\*
      </pre></x>

      1. This is only allowed in the indented syntax. It may not be followed by `%`.
  - erratum: an-operator-after-a-substitution
    grammar: |
      A run is open while any test may follow it, and closed while only a substitution may.

      <x><pre>
      **IfConditionArbitrary**¹ ::= IfRun ('or'ⁱ² IfRun)\* | OpenAndRun | ClosedAndRun
      **IfRun**                 ::= OpenRun | ClosedRun
      **OpenRun**               ::= OpenRun? SeenGroup | ClosedRun SeenSubstitution
      **ClosedRun**             ::= OpenRun? OtherGroup | ClosedRun MissedSubstitution
      **OpenAndRun**            ::= AndGroups (SeenGroup SeenGroup | OtherGroup SeenSubstitution)
      &#32;                       | OpenAndRun ('and'ⁱ² IfGroup | SeenGroup) | ClosedAndRun SeenSubstitution
      **ClosedAndRun**          ::= (AndGroups SeenGroup | OpenAndRun) OtherGroup
      &#32;                       | ClosedAndRun ('and'ⁱ² IfGroup | MissedSubstitution)
      **AndGroups**             ::= (IfGroup 'and'ⁱ²)\*
      **SeenGroup**             ::= IfGroup³
      **OtherGroup**            ::= IfGroup⁴
      **SeenSubstitution**      ::= ArbitrarySubstitution⁵
      **MissedSubstitution**    ::= ArbitrarySubstitution⁶
      </pre></x>

      1. This may not contain a `SassCondition` except within interpolation.

      2. This may not be followed by `(`.

      3. This must also be a `SeenSubstitution`.

      4. This may not be a `SeenSubstitution`.

      5. This may not begin with `'--' Name? '#{'`.

      6. This must begin with `'--' Name? '#{'`.
  - erratum: a-backslash-at-the-end
    kind: wrong-acceptance
    edition: sass-1.106
    grammar: |
      Add `FinalBackslash` as an alternative of `escape`.
      Add `FinalBackslash` as an alternative of `StringEscape`.

      <x><pre>
      **FinalBackslash**¹ ::= '\\' [end of input]
      </pre></x>

      1. No whitespace is allowed between components of this.
  - erratum: an-escaped-media-operator-in-version-2
    edition: sass-1.106
    grammar: |
      <x><pre>
      **MediaQuery** ::= MediaNot¹
      &#32;            | MediaInParens (MediaAnd\* | MediaOr+)
      &#32;            | (MediaType ('and'ⁱ² MediaNot | MediaAnd\*))³
      **MediaType**  ::= InterpolatedIdentifier (InterpolatedIdentifier⁴ | ''⁵)
      **EscapedAnd** ::= 'and'ⁱ⁴
      </pre></x>

      1. This must begin with `[nN] [oO] [tT]`, and may not begin with
         case-insensitive `'not' Whitespace* Interpolation`.

      2. Whitespace is required after this.

      3. This may not be `[nN] [oO] [tT]`.

      4. This may not be `[aA] [nN] [dD]`.

      5. This may not be followed by `Whitespace* EscapedAnd`.
  - erratum: names-that-are-compared-as-written
    kind: wrong-acceptance
    edition: sass-1.106
    grammar: |
      Add `EscapedNot '('ʲ InterpolatedAnyValue? ')'` as an alternative of `SupportsFunction`.

      <x><pre>
      **EscapedNot**ⁱ ::= 'not'¹
      </pre></x>

      1. This must begin with `[a-z]* [\\]`.
  - erratum: names-that-are-compared-as-written
    edition: sass-1.106
    grammar: |
      <x><pre>
      **KeyframesKeyword**ᵗ¹ ::= '@' (VendorPrefix² \[k] | \[k]) \[e] \[y] \[f] \[r] \[a] \[m] \[e] \[s]
      **PlainHyphens**ᵗ      ::= '-' .+ '-'
      </pre></x>

      1. This may not be followed by a `NameContinuation`.

      2. This must also be `PlainHyphens`.
  - erratum: an-escaped-zero-as-a-name
    edition: sass-1.106
    grammar: |
      Add `EscapedZero` as an alternative of `String`.

      <x><pre>
      **EscapedZero**¹ ::= \<ident-token>
      **Zeros**ᵗ       ::= '\\' '0'{1,6} Blank?
      </pre></x>

      1. This must also be `Zeros`. It is not allowed in plain CSS, and must be followed by `[( .]`.

      ## Variables

      Add the following annotation to the `NamespacedVariable` production:

      Within `SingleExpression`, this may not begin with an `EscapedZero`.

      ## Calls

      Add the following annotation to the `FunctionCall` production:

      This may not begin with an `EscapedZero`.
  - erratum: dangling-combinators-in-version-2
    kind: wrong-rejection
    edition: sass-2
    message: '^This selector is (invalid CSS|only valid for nesting)'
    grammar: |
      Add the following annotation to the `ComplexSelector` production:

      This may not begin with a `<combinator>`. The `<combinator>` must be followed by
      `Whitespace* CompoundSelector`.
  - erratum: dangling-combinators-in-version-2
    kind: wrong-acceptance
    subject: selector
    syntax: indented
    edition: sass-2
    grammar: |
      > Such a rule fails only if it has a block, so no carrier shows that a line has ended it.

      <x><pre>
      **DanglingRule** ::= SelectorList¹ IndentMore | SelectorList² IndentMore Declaration
      </pre></x>

      1. This must begin with `(ComplexSelector (Whitespace | LineBreak | [,])+)* <combinator>`.

      2. This must begin with `[^U+000A]* <combinator> Whitespace* ([,] | LineBreak)`.

      ## Its use

      Add the following annotation to the `StyleRule` production:

      This may not begin with a `DanglingRule`.

  # Hangs and crashes. What a pattern alone expects to hang or crash is not asked.
  - kind: timeout
    syntax: css
    input: '\((?s:.*)//'
    witness: 'a(//)'
    near-miss: 'a(/b)'
    reason: silent-comment-in-plain-css
  - kind: timeout
    subject: stylesheet
    syntax: css
    input: ':(?s:.*)//'
    witness: "a{b:c //\n}"
    near-miss: "//\na{b:c}"
    reason: silent-comment-in-plain-css
  - kind: crash
    message: 'branches\): may not be empty'
    reason: if-without-branches
  - kind: crash
    input: '(I[fF]|iF)\(\s*\)'
    witness: 'IF()'
    near-miss: 'if()'
    reason: if-without-branches
  - kind: crash
    syntax: css
    input: 'if\(\s*\)'
    witness: 'if()'
    near-miss: 'if(a)'
    reason: if-without-branches
  - kind: crash
    message: 'must end with an arbitrary substitution'
    reason: interpolated-substitution
  - kind: crash
    input: '(?i)if\((?s:.*)\)\s*--[\w\\-]*#\{'
    witness: 'if(a()--#{a}():a)'
    near-miss: 'if(--#{a}():a)'
    reason: interpolated-substitution
  - kind: crash
    syntax: indented
    message: '^RangeError: Offset'
    reason: error-past-an-indented-selector
  - kind: crash
    message: '^RangeError \(end\)|contains no null elements'
    input: '\r'
    witness: "\\a\r\n("
    near-miss: "a\n("
    reason: error-near-a-carriage-return
  - kind: crash
    message: '^RangeError \(length\)'
    input: '[>+~]'
    witness: '\aaa aa,>,'
    near-miss: '\aaa aa,b'
    reason: bogus-combinator-in-rewritten-selector
  - kind: crash
    message: '^RangeError \(length\).*\s+.*_expandInterpolationSpanRight'
    reason: comment-after-a-failed-query
  - kind: crash
    message: '^RangeError: Offset'
    input: '@media[^{]*("[^"]*[()\[\]][^"]*"|''[^'']*[()\[\]][^'']*'')'
    witness: '@media("("){}'
    near-miss: '@media("a"){}'
    reason: error-past-a-query
  - kind: crash
    message: 'isn''t a valid CSS value'
    input: '(?i)if\('
    witness: '$a:if(a():())'
    near-miss: 'a{b:()}'
    reason: invalid-value-in-if
  - kind: crash
    message: '^Bad state: No element'
    input: '&'
    witness: '>{&a{b:c}}'
    near-miss: '>{a{b:c}}'
    reason: suffix-on-a-lone-combinator
  - kind: crash
    message: '^Bad state: Iterable may not be empty\s+.*\s+.*_weaveParents'
    reason: extend-by-a-lone-combinator
  - kind: crash
    message: 'components may not be empty\.\s+.*new SelectorList\s+.*_extendPseudo'
    reason: extend-within-two-pseudos
  - kind: crash
    message: '^Bad state: No element\s+(.*\s+)?.*WindowsStyle\.absolutePathToUri'
    reason: network-path-with-no-host
  - kind: crash
    message: '^FormatException'
    input: '%[89a-fA-F][[:xdigit:]]'
    witness: '@use"%ff";'
    near-miss: '@use"%20";'
    reason: percent-escape-in-a-module-url
  - kind: crash
    message: 'Infinity or NaN toInt\s+.*SassCalculation\._?round'
    reason: round-to-a-tiny-step

  # What comes of reading raw text twice, which no grammar states.
  - kind: wrong-acceptance
    subject: media-query
    syntax: css
    input: '(^|\))[^()]*//'
    witness: 'a//'
    near-miss: '(a//)'
    erratum: a-silent-comment-in-the-second-parse
  - kind: wrong-acceptance
    syntax: indented
    input: '\S/\*\*/\S'
    witness: './**/a'
    near-miss: 'a /**/ b'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-rejection
    syntax: indented
    message: '^("&" may only|[eE]xpected)'
    input: '\S/\*\*/\S'
    witness: 'a/**/&'
    near-miss: 'a /**/ b'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-acceptance
    syntax: indented
    input: '\\[[:xdigit:]]{1,6}(//[\n\r\f]|/\*\*/\s)'
    witness: ":is(:\\a//\n())"
    near-miss: ":is(:\\a //\n())"
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-rejection
    syntax: indented
    message: '^Invalid Unicode'
    input: '\\[[:xdigit:]]{1,5}/\*\*/[[:xdigit:]]'
    witness: '\a/**/aaaaa'
    near-miss: '\a /**/aaaaa'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-acceptance
    syntax: scss
    input: ':[\w\\ -]+\(.+//.*\)'
    witness: ':a(a//)'
    near-miss: ':a(a)//'
    erratum: a-silent-comment-in-a-pseudo-argument
  - kind: wrong-rejection
    message: '^Invalid Unicode'
    input: '\\[[:xdigit:]]+\\|\}\\|\\[[:xdigit:]]{6}#\{'
    witness: '\aaaaa\61'
    near-miss: '\aaaaa a'
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    syntax: indented
    message: '^(expected selector|Nothing may be indented|Inconsistent indentation|Expected identifier)'
    input: '\\[[:xdigit:]]{1,6}[\n\r\f]'
    witness: ":\\a\f()"
    near-miss: "a \\a \n b"
    erratum: escapes-in-raw-text
  - kind: wrong-acceptance
    input: '(?i)nth-(last-)?child\([^)]*\\[[:xdigit:]]+\sof'
    witness: ':nth-child(\6e of a)'
    near-miss: ':nth-child(nof a)'
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    message: '^Expected escape sequence'
    input: '\\[\n\r\f](?s:.*)#\{|#\{(?s:.*)\\[\n\r\f]'
    witness: "a\\\n#{a}"
    near-miss: "\"a\\\nb\""
    erratum: escapes-in-raw-text
  - kind: wrong-acceptance
    input: 'keyframes(?s:.*)\{[+.0-9eE]+\\'
    witness: '@keyframes{1\45 1%{}}'
    near-miss: '@keyframes{1x{}}'
    erratum: escapes-in-raw-text
  - kind: wrong-output
    input: '(?i)url\(\s*/[*/]|url\([^)]*\*/\s*\)'
    witness: '(url(/**/))'
    near-miss: '(url(a/b))'
    erratum: a-comment-at-the-start-of-a-url
  - kind: wrong-acceptance
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\([^)]*([\[\]{};]|/[/*])'
    witness: 'element(1url([))'
    near-miss: 'my-url(c)'
    erratum: a-url-after-a-digit
  - kind: wrong-rejection
    message: '^expected'
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\([^)]*([\[\]{};]|/[/*])'
    witness: "element(1url(//)\n))"
    near-miss: 'my-url(c)'
    erratum: a-url-after-a-digit
  - kind: wrong-output
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\((\s|[^)]*\s\))|([0-9-]|\\[[:xdigit:]]+\s?)(?-i:U[rR][lL]|uR[lL]|urL)\('
    witness: '(1url( ))'
    near-miss: '(my-url(c))'
    erratum: a-url-after-a-digit
  - kind: wrong-output
    edition: sass-1.106
    message: '[0-9-]url\('
    input: '(?i)[0-9-](\\(u|0*[57]5)|u\\(r|0*[57]2)|ur\\(l|0*[46]c))[\w\\ ]*\('
    witness: '(1u\rl())'
    near-miss: '(u\rl())'
    erratum: a-url-after-a-digit
  - kind: wrong-output
    subject: media-query
    input: '#[[:xdigit:]]{3,}\\'
    witness: '(#aaa\61)'
    near-miss: '(#a\67)'
    erratum: an-escape-in-a-name-that-looks-like-a-colour
  - kind: wrong-rejection
    subject: media-query
    input: '\\[\p{Co}\x{FFFFE}-\x{10FFFF}]|[\p{Co}\x{FFFFE}-\x{10FFFF}][\n\r\f]'
    witness: "\\\U0000E000"
    near-miss: "a\U0000E000"
    erratum: a-private-use-character-in-a-query
  - kind: wrong-output
    subject: media-query
    input: '\\[\p{Co}\x{FFFFE}-\x{10FFFF}]|[\p{Co}\x{FFFFE}-\x{10FFFF}][\n\r\f]'
    witness: "\\\U000F0000"
    near-miss: "a\U0000E000"
    erratum: a-private-use-character-in-a-query

  # Escapes in keywords.
  - kind: wrong-rejection
    message: '^Expected "n"'
    input: '(?i)nth-(last-)?child\(\\(o|0*[46][5f])'
    witness: ':nth-child(\odd)'
    near-miss: ':nth-child(\6e)'
    erratum: an-escape-that-opens-a-keyword
  - kind: wrong-acceptance
    input: '(?i)nth-(last-)?child\([^)]*n[0-9-]*\\'
    witness: ':nth-child(n-\31)'
    near-miss: ':nth-child(n+a)'
    erratum: an-escape-in-an-offset
  - kind: wrong-rejection
    syntax: css
    message: 'allowed in plain CSS'
    input: '(?i)(min|max|round|abs)\(.*\\([+(]|0*2[8b])'
    witness: 'min((\+))'
    near-miss: 'min((\a))'
    erratum: an-escape-in-a-calculation
  - kind: wrong-rejection
    message: 'default namespace'
    input: '@use(?s:.*)(\x{FEFF}|\\0*(?i:feff))'
    witness: "@use\"\U0000FEFF\""
    near-miss: '@use"1"'
    erratum: a-byte-order-mark-in-a-module-name

  # What is never evaluated.
  - kind: wrong-acceptance
    syntax: css
    input: '(?s)@media[^{]*\{.*@media[^{]*\{.+\}.*\}|(?i:if)\(.*else\s*:.*;.*:'
    witness: '@media a{@media b{1{}}}'
    near-miss: '@media a{1{}}'
    erratum: errors-in-plain-css-that-is-never-evaluated

  # Line breaks in the indented syntax.
  - kind: wrong-rejection
    syntax: indented
    message: '^(expected "\)"|Expected token)'
    input: '\(--[^:]*:[^)]*[\n\r\f]'
    witness: "(--:a\n)"
    near-miss: "(a:a\n)"
    erratum: a-line-break-within-other-parentheses
  - kind: wrong-rejection
    syntax: indented
    message: '^Expected string'
    input: 'document(?s:.*)\(\s*[\n\r\f]\s*["'']'
    witness: "@-moz-document url(\n\"\")"
    near-miss: '@-moz-document url("")'
    erratum: a-line-break-within-other-parentheses
  - kind: wrong-rejection
    syntax: indented
    message: '^expected ("\)"|media condition)'
    input: '(?is)\((.*\)\s*(and|or)|\s*not)\b.*[\n\r\f].*\)'
    witness: "(not (a)\n)"
    near-miss: "(a\n)"
    erratum: a-line-break-within-nested-media-conditions
  - kind: wrong-rejection
    syntax: indented
    message: '^(Expected identifier|expected selector)'
    input: '(?m)(\\(,|0*2[cC]\s?)|,[\x{FEFF}\x{85}\x{A0}]+)\s*$'
    witness: '\,'
    near-miss: "a,\nb"
    erratum: an-escaped-comma-at-the-end-of-a-line
  - kind: wrong-acceptance
    syntax: indented
    input: '(?m)(\\(,|0*2[cC]\s?)|,[\x{FEFF}\x{85}\x{A0}]+)\s*$'
    witness: "\\,\na"
    near-miss: "a,\nb"
    erratum: an-escaped-comma-at-the-end-of-a-line
  - kind: wrong-acceptance
    syntax: indented
    input: '@charset\s*["''].*[\n\r\f]+[ \t]'
    witness: "@charset\"\"\n a"
    near-miss: "@charset\"\"\na"
    erratum: a-block-under-a-charset-rule

  # From release 1.106.0 on.
  - kind: wrong-output
    subject: media-query
    edition: sass-1.106
    input: '(?i)(^|[\s,(])\\(-|0*2d\s?)($|[\s,):])|\\0{1,6}([^[:xdigit:]]|$)|[\p{Co}\x{FFFFE}-\x{10FFFF}]|\\(\s|0*([9acd]|20)([^[:xdigit:]]|$))'
    witness: '\-'
    near-miss: '\-a'
    erratum: escapes-in-an-evaluated-query
  - kind: wrong-output
    subject: media-query
    edition: sass-1.106
    message: '(?i)\((?s:.*)(\\(u|0*[57]5)|u[\w-]*\\)'
    input: '(?i)(calc|element|expression|type|progid:[a-z.]*)\((?s:.*)(\\(u|0*[57]5)|u[\w-]*\\)'
    witness: '(type(\u))'
    near-miss: '(type(\61))'
    erratum: escapes-in-an-evaluated-query
  - kind: crash
    edition: sass-1.106
    message: 'isn''t a valid CSS identifier'
    reason: property-hack-in-a-css-function
  - kind: crash
    edition: sass-1.106
    message: '^RangeError \(end\)'
    input: '\\$'
    witness: '$a: \'
    near-miss: '$a: \a'
    reason: backslash-at-the-end
  - kind: crash
    syntax: indented
    edition: sass-2
    message: '(?s)^Error on line.*_lastIndexOfWhitespaceAndComments'
    reason: error-after-a-comment-in-a-selector
