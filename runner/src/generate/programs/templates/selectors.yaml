# Selectors and queries. There are few names, so that they meet. ../template.rs explains the notation.

class: 3* .a | .b | .c
element: 3* a | b | img
pseudo-class: |
  :hover | :focus | :nth-child(2n + 1) | :nth-child(EVEN) | :lang(en) | :root | :host
pseudo-element: |
  ::before | :before | ::after | ::part(a) | ::slotted(<compound>)
selector-pseudo: 3* not | is | where | has | matches | -moz-any | host | host-context | current
attribute: |
  [a] | [a=b] | [a="b"] | [a='b c' i] | [a^="1"] | [a|=b] | [ a ~= "--b" ] | [a|b]
subclass: |
  10* <class>
  2* #a | #b | <pseudo-class> | <attribute> | :<selector-pseudo>(<selector>)
  :nth-child(2n of <selector>) | .\31 a | .a\:b | .é
compound: |
  6* <class> | <element> | <subclass>
  2* <element><subclass> | <subclass><subclass>
  * | *<class> | <class><pseudo-element> | <pseudo-element> | a|b | *|* | <class><class><class>
combinator: 2* > | + | ~
complex: |
  8* <compound>
  2* <compound> <complex> | <compound> <combinator> <complex>
  <compound>><class>
  ? <combinator> <compound> | <compound> <combinator> | <compound> <combinator> <combinator> <compound>
selector: 6* <complex> | <complex>, <selector>
rule-selector: |
  12* <selector>
  %p | %p <complex> | <class>%p, <complex> | #{"<class>"} | .a-#{<digit>} | #{<selector-result>}
nested-selector: |
  6* <rule-selector>
  3* &<subclass> | & <complex> | <complex> &
  & | & + & | <combinator> <complex> | & <combinator> <complex> | &<class>, <complex> | :<selector-pseudo>(&)
  <class>:not(&) | #{&} <class> | & & | :is(&, <class>) <class> | &<pseudo-element>
  ? &-a | &a | <element>& | & <combinator>
target: |
  8* <class> | %p | <element> | #a | :hover | [a] | ::before

# Arguments of sass:selector.
selector-value: |
  8* <quoted-selector>
  <selector-result> | <element> | (<element> "<class>", <element>)
  ? <anything> | "&" | "" | [<element>]
quoted-selector: '"<plain-selector>"'
plain-selector: 6* <plain-complex> | <plain-complex>, <plain-complex>
plain-complex: |
  5* <plain-compound>
  2* <plain-compound> <plain-complex> | <plain-compound> <combinator> <plain-complex>
  ? <combinator> <plain-compound> | <plain-compound> <combinator>
plain-compound: |
  6* <class> | <element>
  2* <element><class> | <class><class> | <class>:<selector-pseudo>(<plain-selector>) | :<selector-pseudo>(<plain-selector>)
  * | #a | #b | [a] | <class><pseudo-class> | <pseudo-class> | <element>::before | ::after | %p | *|a | a|*
compound-value: 3* "<target>" | "<plain-compound>"
selector-and-suffix: |
  <selector-value>, "<class>" | "<class>", "-a" | <selector-value>, "<class>, :hover", "[a]" | "<class>, b", c
  ? <selector-value>, <selector-value>
selector-and-child: |
  <selector-value>, "&<class>" | <selector-value>, "<plain-complex> &" | <selector-value>, ":not(&)", "> a"
selector-result: <selector-result-call>

media-type: 3* screen | print | all | SCREEN
media-feature: |
  3* (color) | (min-width: <length>) | (a: b)
  (width <comparison> <length>) | (1px < width <= <length>) | (a: <digit>/<digit>) | (#{<word>}: <number>)
  (a: <digit> + <digit>) | (not (color)) | ((a) or (b))
media-query: |
  4* <media-type> | <media-feature>
  2* <media-type> and <media-feature> | <media-feature> and <media-feature>
  not <media-type> | only <media-type> | not <media-type> and <media-feature> | not <media-feature>
  <media-feature> or <media-feature> | #{"<media-type>"} | <media-type> and #{"(a: b)"}
media-queries: 5* <media-query> | <media-query>, <media-query>
supports-test: |
  4* (a: <value>)
  (--a: <digit> + #{<digit>}) | (<word>: calc(1px + 2px)) | selector(a > b) | (<supports-condition>) | (a b) | #{"(a: b)"}
supports-condition: |
  3* <supports-test>
  not <supports-test> | <supports-test> and <supports-test> | <supports-test> or <supports-test>
at-root-query: |
  (without: <rule-names>) | (with: <rule-names>)
rule-names: |
  3* media | supports | rule | all | media supports | rule media | layer | "MEDIA" | #{media}
