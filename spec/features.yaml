# What Sass users call the things that a stylesheet uses. docs/triage.md says where they show.
# Built-ins are in builtins.yaml, and a production that has no name here goes by its own.
#
# name      The feature. `$1` stands for what `text` captured, in lower case.
# rule      The production whose match is a use of it.
# text      A pattern that the match must start with.
# inside    A production that the match must lie in.
# part-of   The feature that it belongs to, which is not whole without it.
# unparsed  A pattern that shows it in a stylesheet that has no tree.

at-rule:
  - {name: "@use", rule: UseRule, unparsed: '@use\b'}
  - {name: "@use … as", rule: AsClause, inside: UseRule, part-of: "@use"}
  - {name: "@use … as *", rule: AsClause, inside: UseRule, text: '(?s).*\*$', part-of: "@use"}
  - {name: "@use … with", rule: WithClause, inside: UseRule, part-of: "@use"}
  - {name: "sass:$1", rule: ModuleUrl, text: '.sass:(color|list|map|math|meta|selector|string).$'}
  - {name: "@forward", rule: ForwardRule, unparsed: '@forward\b'}
  - {name: "@forward … as", rule: AsClause, inside: ForwardRule, part-of: "@forward"}
  - {name: "@forward … show", rule: ShowClause, part-of: "@forward"}
  - {name: "@forward … hide", rule: HideClause, part-of: "@forward"}
  - {name: "@forward … with", rule: WithClause, inside: ForwardRule, part-of: "@forward"}
  - {name: "@import", rule: ImportRule, unparsed: '@import\b'}
  - {name: "@import of plain CSS", rule: StaticImport, part-of: "@import"}
  - {name: "@import with modifiers", rule: ImportModifiers, part-of: "@import"}
  - {name: "@import … supports()", rule: ImportSupports, part-of: "@import"}
  - {name: "@import without quotes", rule: UnquotedImport, part-of: "@import"}
  - {name: "nested @import", rule: ImportRule, inside: Block, part-of: "@import"}
  - {name: "@mixin", rule: MixinRule, unparsed: '@mixin\b'}
  - {name: "= for @mixin", rule: MixinRule, text: '=', part-of: "@mixin"}
  - {name: "@include", rule: IncludeRule, unparsed: '@include\b'}
  - {name: "+ for @include", rule: IncludeRule, text: '\+', part-of: "@include"}
  - {name: "@include with a block", rule: ContentBlock, part-of: "@include"}
  - {name: "@include … using", rule: UsingDeclaration, part-of: "@include"}
  - {name: "@content", rule: ContentRule, unparsed: '@content\b'}
  - {name: "@content with arguments", rule: ContentRule, text: '@content\s*\(', part-of: "@content"}
  - {name: "@function", rule: FunctionRule, unparsed: '@function\b'}
  - {name: "@return", rule: ReturnRule, unparsed: '@return\b', part-of: "@function"}
  - {name: "CSS @function", rule: CssFunctionRule}
  - {name: "@if", rule: IfRule, unparsed: '@if\b'}
  - {name: "@else if", rule: ElseIfClause, part-of: "@if"}
  - {name: "@elseif", rule: OldElseIf, part-of: "@if"}
  - {name: "@else", rule: ElseClause, unparsed: '@else\b', part-of: "@if"}
  - {name: "@each", rule: EachRule, unparsed: '@each\b'}
  - {name: "@each with several variables", rule: EachRule, text: '@each\s+\$[a-z0-9_-]+\s*,', part-of: "@each"}
  - {name: "@for", rule: ForRule, unparsed: '@for\b'}
  - {name: "@for … $1", rule: RangeKeyword, text: '(to|through)', part-of: "@for"}
  - {name: "@while", rule: WhileRule, unparsed: '@while\b'}
  - {name: "@$1", rule: MessageRule, text: '@(debug|warn|error)', unparsed: '@(debug|warn|error)\b'}
  - {name: "@extend", rule: ExtendRule, unparsed: '@extend\b'}
  - {name: "@extend … !optional", rule: ExtendRule, text: '(?s).*!\s*optional', part-of: "@extend"}
  - {name: "@at-root", rule: AtRootRule, unparsed: '@at-root\b'}
  - {name: "@at-root with a query", rule: AtRootQuery, part-of: "@at-root"}
  - {name: "@charset", rule: CharsetRule, unparsed: '@charset\b'}
  - {name: "@media", rule: MediaRule, unparsed: '@media\b'}
  - {name: "nested @media", rule: MediaRule, inside: MediaRule, part-of: "@media"}
  - {name: "@media … not", rule: [MediaNot, CssMediaNot], part-of: "@media"}
  - {name: "@media … and", rule: [MediaAnd, CssMediaAnd], part-of: "@media"}
  - {name: "@media … or", rule: [MediaOr, CssMediaOr], part-of: "@media"}
  - {name: "@media with a range", rule: MediaRange, part-of: "@media"}
  - {name: "@supports", rule: SupportsRule, unparsed: '@supports\b'}
  - {name: "@supports … not", rule: SupportsNegation, part-of: "@supports"}
  - {name: "@supports with a function", rule: SupportsFunction, part-of: "@supports"}
  - {name: "@supports with any value", rule: SupportsAnything, part-of: "@supports"}
  - {name: "@keyframes", rule: KeyframesRule, unparsed: '@keyframes\b'}
  - {name: "@-moz-document", rule: DocumentRule, unparsed: '@-moz-document\b'}
  - {name: "unknown at-rules", rule: UnknownAtRule}
  - {name: "@$1", rule: UnknownAtRule, text: '@(font-face|page|layer|container|namespace|property|scope)\b', part-of: "unknown at-rules"}
  - {name: "interpolated at-rule names", rule: InterpolatedAtRule}

function:
  - {name: "$1()", rule: Calculation, text: '([a-z0-9-]+)\(', part-of: calculations, unparsed: '(?:^|[^a-z0-9_.-])(calc|calc-size|clamp|hypot|sqrt|pow|exp|log|mod|rem|sign|a?sin|a?cos|a?tan|atan2)\('}
  - {name: calculations, rule: Calculation}
  - {name: "CSS if()", rule: IfExpression, unparsed: '\bif\((?:[^$,]*[:;]|\s*(?:not|sass|css)\b)'}
  - {name: "sass() in CSS if()", rule: SassCondition, part-of: "CSS if()"}
  - {name: "url()", rule: UrlFunction, unparsed: '\burl\('}
  - {name: "$1()", rule: [FunctionCall, EmptyFallbackVar], text: '(var|env|attr)\('}
  - {name: "$1()", rule: SpecialFunctionExpression, text: '(?:-[a-z]+-)?(element|expression|type)\('}
  - {name: "prefixed calc()", rule: SpecialFunctionExpression, text: '-[a-z]+-calc\('}
  - {name: "progid:", rule: ProgidPrefix}

color-space:
  - name: "$1 color space"
    rule: UnquotedString
    inside: ArgumentList
    text: '(rgb|hsl|hwb|lab|lch|oklab|oklch|srgb|srgb-linear|display-p3|display-p3-linear|a98-rgb|prophoto-rgb|rec2020|xyz|xyz-d50|xyz-d65)$'
  - {name: "$1 color space", rule: FunctionCall, text: '(hwb|lab|lch|oklab|oklch)\('}
  - {name: "non-legacy colors", rule: FunctionCall, text: '(?:color|lab|lch|oklab|oklch)\('}
  - {name: "none as a channel", rule: UnquotedString, inside: ArgumentList, text: 'none$'}
  - {name: "relative colors", rule: FunctionCall, text: '[a-z]+\(\s*from\s'}

syntax:
  - {name: "variables", rule: VariableDeclaration}
  - {name: "!$1", rule: VariableFlag, text: '!(default|global)', part-of: variables, unparsed: '!(default|global)\b'}
  - {name: "variables of a module", rule: NamespacedVariable}
  - {name: "members of a module", rule: ModuleMember}
  - {name: "interpolation", rule: Interpolation, unparsed: '#\{'}
  - {name: "interpolation in selectors", rule: InterpolatedSelector, part-of: interpolation}
  - {name: "/* */ comments", rule: LoudComment}
  - {name: "// comments", rule: SilentComment}
  - {name: "nested rules", rule: StyleRule, inside: StyleRule}
  - {name: "nested properties", rule: PropertyBlock}
  - {name: "custom properties", rule: CustomDeclaration}
  - {name: "!important", rule: Important, unparsed: '!important\b'}
  - {name: "default arguments", rule: Parameter, text: '[^:]*:'}
  - {name: "rest parameters", rule: RestParameter}
  - {name: "rest arguments", rule: RestArgument}
  - {name: "an argument after a rest argument", rule: AfterRest, text: ',', part-of: "rest arguments"}
  - {name: "named arguments", rule: NamedArgument}
  - {name: "& in selectors", rule: ParentSelector}
  - {name: "& with a suffix", rule: ParentSelector, text: '&.', part-of: "& in selectors"}
  - {name: "& in expressions", rule: ParentExpression}
  - {name: "placeholder selectors", rule: PlaceholderSelector}
  - {name: "attribute selectors", rule: AttributeSelector}
  - {name: "namespaces in selectors", rule: NamespacePrefix}
  - {name: "pseudo-classes and pseudo-elements", rule: [NormalPseudoSelector, PseudoName]}
  - {name: "brackets that interpolation closes", rule: UnclosedGroup}
  - {name: "$1$2()", rule: [SelectorPseudoName, NthSelectorPseudoName], text: '(::?)(?:-[a-z]+-)?([a-z-]+)$'}
  - {name: "the $1 combinator", rule: <combinator>, text: '(.)'}
  - {name: "the $1 operator", rule: [OrOperator, AndOperator, EqualityOperator, RelationalOperator, SumOperator, ProductOperator], text: '(and|or|[-+*/%<>=!]+)$'}
  - {name: "unary $1", rule: UnaryOperator, text: '(not|[-+/])$'}

value:
  - {name: maps, rule: MapExpression}
  - {name: "bracketed lists", rule: BracketedListExpression}
  - {name: "quoted strings", rule: QuotedString}
  - {name: escapes, rule: [escape, StringEscape]}
  - {name: "hex colors", rule: ColorLiteral}
  - {name: booleans, rule: Boolean}
  - {name: "null", rule: "Null"}
  - {name: "% as a value", rule: Percent}
  - {name: "Unicode ranges", rule: UnicodeRange}
  - {name: "scientific notation", rule: Exponent}
  - {name: percentages, rule: Number, text: '.*%$'}
  - {name: "the $1 unit", rule: Unit, text: '(px|em|rem|in|cm|mm|q|pt|pc|vw|vh|fr|deg|grad|rad|turn|s|ms|hz|khz|dpi|dpcm|dppx)$'}
  - {name: "$1 in calculations", rule: UnquotedString, inside: Calculation, text: '-?(infinity|nan|pi|e)$'}
  - {name: "constants in calculations", rule: UnquotedString, inside: Calculation, text: '-?(?:infinity|nan|pi|e)$'}
