# Attribute selectors.
subject: selector
cases:
  - name: presence
    input: '[hidden]'
    sass: accept
    css: accept
  - name: equals
    input: '[type=text]'
    sass: accept
    css: accept
  - name: includes
    input: '[rel~=next]'
    sass: accept
    css: accept
  - name: dash-match
    input: '[lang|=en]'
    sass: accept
    css: accept
  - name: prefix
    input: '[href^=http]'
    sass: accept
    css: accept
  - name: suffix
    input: '[href$=pdf]'
    sass: accept
    css: accept
  - name: substring
    input: '[href*=docs]'
    sass: accept
    css: accept
  - name: double-quoted-value
    input: '[title="a b"]'
    sass: accept
    css: accept
  - name: single-quoted-value
    input: '[title=''a b'']'
    sass: accept
    css: accept
  - name: empty-string-value
    input: '[alt=""]'
    sass: accept
    css: accept
  - name: brackets-in-value
    input: '[title="]{;"]'
    sass: accept
    css: accept
  - name: escape-in-value
    input: '[title=a\.b]'
    sass: accept
    css: accept
  - name: escaped-quote-in-value
    input: '[title="a\"b"]'
    sass: accept
    css: accept
  - name: spaces-inside
    input: '[ type = text ]'
    sass: accept
    css: accept
  - name: comments-inside
    input: '[/* a */type/* b */=/* c */text]'
    sass: accept
    css: accept
  - name: line-breaks-inside
    input: "[\ntype\n=\ntext\n]"
    sass: accept
    css: accept
  - name: insensitive-modifier
    input: '[type=text i]'
    sass: accept
    css: accept
  - name: modifier-touching-string
    input: '[type="text"s]'
    sass: accept
    css: accept
  - name: any-letter-as-modifier
    input: '[type=text Q]'
    sass: accept
    css: accept
  - name: namespaced
    input: '[xlink|href]'
    sass: accept
    css: accept
  - name: namespaced-dash-match
    input: '[xml|lang|=en]'
    sass: accept
    css: accept
  - name: any-namespace
    input: '[*|href]'
    sass: accept
    css: accept
  - name: no-namespace
    input: '[|href]'
    sass: accept
    css: accept
  - name: two-in-a-row
    input: '[a][b]'
    sass: accept
    css: accept
  - name: empty
    input: '[]'
    sass: reject
    css: reject
  - name: unclosed
    input: '[hidden'
    sass: reject
    css: reject
  - name: closed-by-parenthesis
    input: '[hidden)'
    sass: reject
    css: reject
  - name: missing-value
    input: '[type=]'
    sass: reject
    css: reject
  - name: missing-name
    input: '[=text]'
    sass: reject
    css: reject
  - name: number-as-value
    input: '[colspan=2]'
    sass: reject
    css: reject
  - name: number-as-name
    input: '[2]'
    sass: reject
    css: reject
  - name: string-as-name
    input: '["type"]'
    sass: reject
    css: reject
  - name: unquoted-path
    input: '[href=/docs]'
    sass: reject
    css: reject
  - name: unquoted-dot
    input: '[href=a.pdf]'
    sass: reject
    css: reject
  - name: not-equals
    input: '[type!=text]'
    sass: reject
    css: reject
  - name: doubled-equals
    input: '[type==text]'
    sass: reject
    css: reject
  - name: unknown-operator
    input: '[type%=text]'
    sass: reject
    css: reject
  - name: operator-without-equals
    input: '[rel~next]'
    sass: reject
    css: reject
  - name: space-inside-operator
    input: '[rel~ =next]'
    sass: reject
    css: reject
  - name: modifier-without-value
    input: '[type i]'
    sass: reject
    css: reject
  - name: two-letter-modifier
    input: '[type=text is]'
    sass: reject
    css: reject
  - name: digit-as-modifier
    input: '[type=text 1]'
    sass: reject
    css: reject
  - name: two-modifiers
    input: '[type=text i s]'
    sass: reject
    css: reject
  - name: space-after-modifier
    input: '[type=text i ]'
    sass: reject
    css: reject
  - name: universal-as-name
    input: '[*]'
    sass: reject
    css: reject
  - name: namespace-without-name
    input: '[xlink|]'
    sass: reject
    css: reject
  - name: universal-after-namespace
    input: '[xlink|*]'
    sass: reject
    css: reject
  - name: space-after-namespace
    input: '[xlink| href]'
    sass: reject
    css: reject
  - name: unclosed-string
    input: '[title="a]'
    sass: reject
    css: reject
  - name: line-break-in-string
    input: "[title=\"a\nb\"]"
    sass: reject
    css: reject
  - name: nested
    input: '[[a]]'
    sass: reject
    css: reject
  - name: prefix-operator-without-equals
    input: '[href^a]'
    sass: reject
    css: reject
  - name: suffix-operator-without-equals
    input: '[href$a]'
    sass: reject
    css: reject
  - name: substring-operator-without-equals
    input: '[href*a]'
    sass: reject
    css: reject
  - name: greater-than
    input: '[width>a]'
    sass: reject
    css: reject
  - name: hash-as-value
    input: '[href=#top]'
    sass: reject
    css: reject
  - name: class-as-name
    input: '[.a]'
    sass: reject
    css: reject
  - name: two-values
    input: '[a="b" "c"]'
    sass: reject
    css: reject
  - name: list-of-names
    input: '[a, b]'
    sass: reject
    css: reject
  - name: two-namespaces
    input: '[a|b|c]'
    sass: reject
    css: reject
  - name: space-before-namespace-pipe
    input: '[* |a]'
    sass: reject
    css: reject
  - name: value-of-one-hyphen
    input: '[a=-]'
    sass: reject
    css: reject
