# The other values. ../template.rs explains the notation.

# What `<T>` may stand for.
type: length | unitless | number | color | legacy-color | string | list | map | boolean | value | anything

# What CSS can hold.
value: |
  4* <number> | <string> | <color>
  2* <list> | <calculation> | <value-call>
  <boolean> | <css-function> | <css-if> | <operation>
  ? <anything>
# What may be no CSS, and so must be inspected.
anything: |
  6* <value>
  3* <map> | <anything-call>
  null | () | [] | (<anything>,) | (<anything> <anything>) | (<anything>, <anything>) | <any-units>
  <function> | <selector-result> | (<anything> <logic> <anything>) | &
nothing: "null"

operation: |
  (<string> <joiner> <value>) | (<number> <joiner> <word>) | (<boolean> <joiner> <word>) | (<list> + <string>)
  -(<string>) | +(<word>) | (<value> <logic> <value>) | <literal>/<literal> | <length>/<word>
  ? (<anything> <operator> <anything>) | (<anything> % <anything>) | -(<anything>) | (/ <anything>)
joiner: 3* + | - | /
logic: and | or
# Without brackets, so that precedence and spacing decide.
bare-value: |
  3* <value> <value> | <value>, <value>
  <unitless> <arithmetic> <unitless> <arithmetic> <unitless> | <length> + <length> * <digit>
  <digit> -<digit> | <digit>-<digit> | <digit>- <digit> | <word> -<word> | <word>+<digit> | <digit> +<digit>
  <length>/<length> | <length> / <digit> | <digit>/<digit>/<digit> | <digit>/<digit> + <digit> | (<digit>/<digit> <word>)
  <value> / <word> | #{<value>}/#{<value>} | #{<value>}<word> | <word>#{<value>} <value> | -#{<value>}
  #{<digit>} + <digit> | <digit> -#{<digit>} | #{<length>}*<digit> | <word> null <word> | null, <value> | null
  not <boolean> <logic> <boolean> | <digit> < <digit> == <boolean> | <value> !important | U+26 | u+0-7F | U+4??

boolean: |
  3* true | false | <boolean-call>
  (<anything> <equality> <anything>) | (<x=anything> <equality> <x>) | (<length> <comparison> <length>)
  (<unitless> <comparison> <unitless>) | (<color> == <color>) | (not <anything>) | (<boolean> <logic> <boolean>)
  (<near-equal> <equality> <near-equal>)
  ? (<anything> <comparison> <anything>)
near-equal: |
  1 | 1px | 96px | 1in | 1.000000000001 | a | "a" | (a,) | [a] | () | [] | (a: 1) | map.remove((a: 1), a) | red | #f00 | "red"
condition: 4* <boolean> | <anything>
equality: == | !=
comparison: < | <= | > | >=

word: 6* a | b | c | foo | Bar | a-b | _a | -a | --a | é | none | auto
text: |
  6* a | abc | a b | Hello | a,b,c | <nothing-written>
  é | ñandú | ß | İ | 😀 | a😀b | e\301 | \a | \9 | \0 | \7f | \e000 | \1F600 | \\ | \# | a\ b | \41 b | a  b
  1px | #f00 | null | / | // | /* a */ | ; | { | } | % | & | $a | @a | # | !
string: |
  6* <word> | "<text>"
  4* <string-call>
  '<text>' | "<text><text>" | "it's" | '"' | "\"'" | "<text>#{<value>}" | #{<value>} | <word>#{<digit>}
  "#{"<text>"}" | "#{<list>} #{null}" | (<string> + <string>) | \31 a | a\.b | \@a | a\20 b
substring: a | "b" | "" | "," | " " | "😀" | "bc" | <string>
position: |
  4* <sign><count>
  0 | 10 | -10 | <integer>
  ? <number>

item: 3* <word> | <digit> | <length> | <value>
list: |
  3* (<item> <item>) | (<item>, <item>) | (<item> <item> <item>) | <list-call>
  [<item>] | [<item> <item>] | [<item>, <item>] | (<item>,) | <item> | (<list> <list>) | (<list>, <list>)
  [<list>] | [(<item>,)] | (<item>, <item>, <item>,)
  ? () | [] | <map> | (<item> null)
index: |
  4* 1 | -1
  ? 2 | -2 | 3 | 0 | 1.5 | 1px | <number>
separator: |
  comma | space | slash | auto | "comma"
  ? <word>
bracketed: true | false | auto | null | <word>
two-values: <value>, <value> | <value>, <value>, <value> | (<item>, <item>)...
one-value: <anything>

key: 8* a | b | "a" | c | 1 | 1px | red | null | (a b) | <value>
map: |
  4* (<key>: <anything>) | (a: <item>, b: <item>) | <map-call>
  2* (a: (a: <item>, b: <map>), c: <item>) | (b: <map>, a: <map>) | ()
  (1: a, 1px: b, "c": <list>,)
  ? (<key>: <item>, <key>: <item>)
keys-and-map: <key>, <map> | <key>, <key>, <map>

css-function: |
  foo(<value>) | foo(<value>, <value>) | foo(<list>...) | var(--a, <value>) | var(--a,) | <word>#{<digit>}(<value>)
  url(a.png) | url("#{<word>}") | url(#{<word>}/b?c=d) | URL(a) | url(<word> + "b") | url( a )
  element(#a) | expression(1 + #{<digit>}) | -webkit-calc(1px + #{<length>}) | progid:a.b(c=#{<digit>})
  <filter>(<percent>) | <filter>(<variable>) | alpha(opacity=<digit>) | rgba(<variable>, <fraction>)
  rgb(<variable>) | hsl(<variable>, <percent>, <percent>) | rgba(<legacy-color>, <variable>) | attr(a <word>)
  rgb(<byte>, <byte>, <calculation>) | color-mix(in srgb, <color>, <color>) | min(<variable>, <length>)
filter: grayscale | invert | opacity | saturate
css-if: |
  if(<if-test>: <value>; else: <value>) | if(<if-test>: <value>; <if-test>: <value>; else: <value>)
if-test: |
  3* sass(<condition>) | media(print) | style(--a: #{<digit>})
  (not <if-test>) | (<if-test> and <if-test>) | (<if-test> or <if-test>)

# Arguments of sass:meta.
function: <function-call>
function-name: |
  "inspect" | "type-of" | "length" | "is-bracketed" | "list-separator" | type_of
  ? "foo" | "rgb" | "calc" | "if"
math-name: '"abs" | "round" | "is-unitless"'
math-module: '#{meta.type-of(math.$pi) and "math"}'
module: <math-module> | null
member-name: '"abs" | "pi" | "rgb" | "map_get" | "v1" | "v2" | "calc" | "if" | <word>'
feature: at-error | custom-property | "units-level-3" | global-variable-shadowing | extend-selector-pseudoclass | <word>
mixin: <mixin-call>

# These have only what a statement defines.
argument-list: []
assignment: []
loadable: []
mixin-name: []
own-module: []
child-mixin: []
top-mixin: []
wrapper-mixin: []
