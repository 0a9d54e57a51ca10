# What a case can be about: the production that reads it in each mode, and the procedure
# that gives its output.
media-query:
  sass: {rule: MediaQueryList}
  css: {rule: CssMediaQueryList}
  output: media-query
supports-condition:
  sass: {rule: SupportsCondition}
  css: {rule: SupportsCondition}
  output: supports-condition
identifier:
  sass: {rule: InterpolatedIdentifier}
  css: {rule: InterpolatedIdentifier}
  output: interpolated-identifier
name:
  sass: {rule: Name}
  css: {rule: Name}
  output: name
escape:
  sass: {rule: Escape}
  css: {rule: Escape}
  output: escaped-code-point
special-function:
  sass: {rule: SpecialFunctionExpression}
  css: {rule: SpecialFunctionExpression}
  output: special-function
expression:
  sass: {rule: Expression}
  css: {rule: Expression}
  output: expression
selector:
  sass: {rule: SelectorText}
  css: {rule: SelectorText}
stylesheet:
  sass: {rule: Stylesheet}
  css: {rule: Stylesheet}
