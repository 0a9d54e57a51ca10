# Inputs that are valid under two readings, of which a note picks one.
subject: expression
cases:
  - name: hash-name-that-starts-like-a-colour
    input: '#abc-1'
    sass:
      tree: |
        Expression > SingleExpression > IDName
          InterpolatedIdentifier > <ident-token> "abc-1"
    css: accept
  - name: hash-name-that-is-a-colour
    input: '#abc'
    sass:
      tree: |
        Expression > SingleExpression > ColorLiteral "#abc"
    css: accept
  - name: percent-sign-touching-a-number-is-its-unit
    input: '1%2'
    sass:
      tree: |
        Expression > SpaceListExpression
          OrExpression > SingleExpression > Number
            Decimal "1"
          OrExpression > SingleExpression > Number > Decimal "2"
    css: accept
  - name: not-touching-interpolation-is-a-name
    input: 'not#{a}'
    sass:
      tree: |
        Expression > SingleExpression > String > UnquotedString > InterpolatedIdentifier
          <ident-token> "not"
          Interpolation
            Expression > SingleExpression > String > UnquotedString > InterpolatedIdentifier > <ident-token> "a"
    css: reject
  - name: calc-is-an-ordinary-call-in-sass
    input: 'calc(1)'
    sass:
      tree: |
        Expression > SingleExpression > FunctionExpression > FunctionCall
          InterpolatedIdentifier > <ident-token> "calc"
          ArgumentList
            Arguments > SingleExpression > Number > Decimal "1"
    css: accept
  - name: blank-ends-an-escape-in-a-string
    input: '"\61 b"'
    sass: {output: '"ab"'}
    css: accept
