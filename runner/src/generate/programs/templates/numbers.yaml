# Numbers and calculations. ../template.rs explains the notation.

digit: 1 | 2 | 3 | 4 | 5 | 7 | 9
count: 1 | 2 | 3
sign: 3* <nothing-written> | -
nothing-written: ""
magnitude: |
  6* <digit> | <digit><digit> | <digit>.<digit> | 0.<digit><digit>
  2* 0 | 1 | 0.5 | 1.5 | 2.5 | 10 | 100 | .<digit>
  0.0 | 1.0 | 1e3 | 1E2 | 1e-3 | 2.5e+1 | 007 | 0.1234567890123 | 0.99999999999 | 1.00000000001
  0.00000000005 | 0.000000000049 | 1e-11 | 2147483648 | 9007199254740993 | 1e21 | 1.5e300
literal: <sign><magnitude> | <sign><digit>

integer: |
  6* <sign><digit> | 0
  <integer-call> | (<integer> + <integer>) | (<integer> * <digit>) | (<integer> - <digit>)
unitless: |
  20* <literal>
  4* <unitless-call> | <integer>
  (<unitless> <arithmetic> <unitless>) | math.div(<length>, 1px) | -(<unitless>) | <unitless-calculation>
  <special-number> | math.$<constant>
special-number: |
  math.div(1, 0) | math.div(-1, 0) | math.div(0, 0) | calc(NaN) | calc(infinity) | calc(-infinity)
  -0 | (0 * -1) | (1e300 * 1e300)
constant: pi | e | epsilon | max-safe-integer | min-safe-integer | max-number | min-number
arithmetic: + | - | * | %

length-unit: 8* px | in | cm | mm | pt | pc
length: |
  16* <literal><length-unit>
  (<length> + <length>) | (<length> - <length>) | (<length> % <length>) | (<length> * <unitless>)
  (<unitless> * 1px) | (<length> + <unitless>) | math.div(<length>, <unitless>) | -(<length>)
  <length-calculation>
angle-unit: 4* deg | rad | grad | turn
angle: |
  10* <literal><angle-unit>
  2* <angle-call> | 90deg | 180deg | 360deg | -45deg
  (<angle> + <angle>) | (<unitless> * 1deg) | atan2(<length>, <length>) | <inverse>(<unitless>)
inverse: asin | acos | atan
other-unit: 4* % | em | rem | vw | s | ms | Hz | kHz | dpi | dppx | dpcm | x | fr | q | Q | PX | Em | foo
number: |
  4* <unitless> | <length> | <number-call>
  2* <angle> | <literal><other-unit>
  (<literal>s + <literal>ms) | (<literal>dppx - <literal>dpi) | (<literal>Hz + <literal>kHz)
  (<literal>% <arithmetic> <unitless>) | (<number> * <unitless>) | (<literal>/<digit>)
  ? (<number> <arithmetic> <number>) | <any-units>
any-units: |
  <number> | (<number> * <number>) | math.div(<number>, <number>)
  math.div(<length> * <angle>, <literal><other-unit>) | math.div(1, <length> * <length>)

# Calculations that come down to a number.
unitless-calculation: |
  calc(<unitless> <operator> <unitless>) | calc(<length> / <length>) | calc(<calc-constant> * <literal>)
  <of-unitless>(<unitless>) | <trigonometric>(<angle>) | pow(<unitless>, <unitless>)
  log(<unitless>, <unitless>) | <of-two>(<unitless>, <unitless>) | round(<strategy>, <unitless>, <unitless>)
length-calculation: |
  calc(<length> + <length>) | calc(<length> * <unitless>) | calc((<length> - <length>) / <literal>)
  <of-two>(<length>, <length>) | clamp(<length>, <length>, <length>) | abs(<length>)
  round(<strategy>, <length>, <length>)
operator: + | - | * | /
of-unitless: sqrt | exp | log | sign | abs | round | sin | cos | tan
trigonometric: sin | cos | tan
of-two: min | max | mod | rem | round | hypot
strategy: nearest | up | down | to-zero
calc-constant: pi | e | infinity | -infinity | NaN | PI | InFiNiTy

# Calculations that stay one.
calculation: |
  6* calc(<open-sum>)
  <of-two>(<relative>, <term>) | clamp(<term>, <relative>, <term>) | min(<term>, <open-sum>, <term>)
  round(<strategy>, <relative>, <length>) | <of-unitless>(<variable>) | pow(<variable>, <unitless>)
  calc-size(auto, size + <length>) | CALC(<open-sum>) | calc(<variable> <variable>) | clamp(<variable>)
  ? <of-two>(<number>, <number>) | clamp(<number>, <number>, <number>) | calc(<number> <operator> <number>)
  ? <of-unitless>(<number>) | round(<strategy>, <number>) | calc(<anything>) | calc(<length>+<length>)
open-sum: |
  <relative> + <length> | <length> - <relative> | <term> - (<open-sum>) | <term> + (<open-sum>)
  (<open-sum>) * <factor> | <factor> * (<open-sum>) | (<open-sum>) / <factor> | <open-sum> - <term>
  <variable> <operator> <factor> | <variable> / (<factor> * <variable>) | <term> / <variable> * <factor>
term: |
  3* <length> | <relative> | <calculation> | (<variable>) | #{<length>} | <relative> * <factor>
factor: |
  4* <literal> | <unitless> | <variable> | <calc-constant> | #{<digit> + <digit>}
relative: <literal>% | <literal>em | <literal>vw | <variable>
variable: 4* var(--a) | var(--b, <length>) | env(a)
