# Inputs that are valid under two readings, of which a note picks one.
subject: selector
cases:
  - name: touching-selectors-are-one-compound
    input: 'a.b*'
    sass:
      tree: |
        SelectorText > SelectorList > ComplexSelector > CompoundSelector
          TypeSelector > <ident-token> "a"
          LaterSelector > SimpleSelector > ClassSelector
            <ident-token> "b"
          LaterSelector > TypeSelector "*"
    css: accept
  - name: whitespace-ends-a-compound
    input: 'a .b'
    sass:
      tree: |
        SelectorText > SelectorList > ComplexSelector
          CompoundSelector > TypeSelector > <ident-token> "a"
          CompoundSelector > SimpleSelector > ClassSelector
            <ident-token> "b"
    css: accept
  - name: a-type-name-starts-a-new-compound
    input: '[a]b'
    sass:
      tree: |
        SelectorText > SelectorList > ComplexSelector
          CompoundSelector > SimpleSelector > AttributeSelector
            AttributeName > <ident-token> "a"
          CompoundSelector > TypeSelector > <ident-token> "b"
    css: accept
