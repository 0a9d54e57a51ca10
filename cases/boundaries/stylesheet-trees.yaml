# Inputs that are valid under two readings, of which a note picks one.
subject: stylesheet
cases:
  - name: opening-comment-is-prelude
    input: '//'
    sass:
      tree: |
        Stylesheet > Prelude > Statements > ScssStatements > Statement > Comment > SilentComment > ScssSilentComment > LineComment "//"
    css: reject
  - name: opening-comment-is-prelude-when-indented
    syntax: indented
    input: '//'
    sass:
      tree: |
        Stylesheet > Prelude > Statements > IndentedTopLevel > IndentedStatement > Statement > Comment > SilentComment > IndentedSilentComment > LineComment "//"
    css: reject
  - name: interpolation-continues-an-at-keyword
    input: '@keyframes#{a};'
    sass:
      tree: |
        Stylesheet > Statements > ScssStatements
          Statement > InterpolatedAtRule > InterpolatedAtKeyword
            InterpolatedIdentifier
              <ident-token> "keyframes"
              Interpolation
                Expression > SingleExpression > String > UnquotedString > InterpolatedIdentifier > <ident-token> "a"
    css: reject
  - name: import-url-call-has-sass-arguments
    input: '@import url("a")'
    sass:
      tree: |
        Stylesheet > Statements > ScssStatements > Statement > BodyStatement > RuleStatement > ImportRule
          ImportArgument > StaticImport > ImportUrl > ImportUrlCall
            ArgumentList
              Arguments > SingleExpression > String > QuotedString "\"a\""
    css: accept
