# Colours and their channels. ../template.rs explains the notation.

color: |
  5* <legacy-color>
  3* <color-call>
  <lab-color> | <lch-color>
  color(<color-description>)
legacy-color: |
  3* <color-name> | #<hex><hex><hex> | #<hex><hex><hex><hex><hex><hex> | <legacy-color-call>
  #<hex><hex><hex><hex> | #<hex><hex><hex><hex><hex><hex><hex><hex>
  rgb(<rgb-channels>) | hsl(<hue-channels>)
lab-color: <lab-color-call>
lch-color: <lch-color-call>
color-name: red | blue | black | white | gray | grey | teal | aqua | cyan | gold | transparent | RED | RebeccaPurple
hex: 0 | 0 | f | f | 1 | 3 | 8 | 9 | a | c | E

byte: |
  8* 0 | 255 | 128 | <digit><digit> | 1<digit><digit>
  3* <digit><digit>.5 | <weight>
  300 | -5 | 254.9999999999 | <unitless>
  ? <number> | none | <variable>
step: <sign><digit><digit> | <sign><digit>.<digit> | 0 | 200 | -200
fraction: |
  3* 0.<digit> | 0.<digit><digit>
  0 | 1 | 0.5 | 0.999999999999
  ? <literal> | <percent> | <special-number>
alpha: 6* <fraction> | <weight> | 1.5 | -1
weight: |
  4* <digit><digit>%
  0% | 100% | 50% | <digit>.<digit>%
  ? <number> | 101% | -1% | <digit><digit>
change: <sign><weight>
percent: 10* <weight> | 120% | -10%
percent-or-none: 5* <percent> | none
hue: |
  4* <digit><digit> | <count><digit><digit>deg
  0 | 360 | 180deg | -30deg | 720.5 | 0.5turn | <angle>

rgb-channels: |
  6* <byte> <byte> <byte>
  3* <byte> <byte> <byte> / <alpha>
  none <byte> <byte> | <byte> <byte> none / none
  ? <byte> <byte> | <variable> <byte> <byte> | <byte> <byte> <byte> / <variable> | from red r g b | <list>
hue-channels: |
  6* <hue> <percent> <percent>
  3* <hue> <percent> <percent> / <alpha>
  none <percent> <percent> | <hue> none <percent> | <hue> <percent> none
  ? <hue> <number> <number> | <hue> <variable> | [<hue> <percent> <percent>] | <calculation> <percent> <percent>
lab-channels: |
  3* <percent-or-none> <step> <step>
  <digit><digit> <change> <step> / <alpha> | <percent> none <step> | <unitless> <unitless> <unitless>
lch-channels: |
  3* <percent-or-none> <step> <hue>
  <digit><digit> <percent-or-none> <hue> / <alpha> | <percent> <digit><digit> none | <percent> 0 <hue>
oklab-channels: |
  3* <percent-or-none> <sign><fraction> <sign><fraction>
  <fraction> <change> <change> / <alpha> | <percent> none <fraction>
oklch-channels: |
  3* <percent-or-none> 0.<count><digit> <hue>
  <fraction> <percent-or-none> <hue> / <alpha> | <percent> <fraction> none | <percent> 0 <hue>
color-description: |
  3* <predefined-space> <channel> <channel> <channel>
  <predefined-space> <channel> <channel> <channel> / <alpha>
  ? <space> <channel> <channel> <channel> | srgb <channel> <channel> | srgb <variable>
channel: 6* <fraction> | <percent-or-none> | -0.<digit> | 1.<digit> | none

space: 2* <rgb-space> | <polar-space> | <lab-space> | <xyz-space>
predefined-space: srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | <xyz-space>
rgb-space: rgb | srgb | srgb-linear | display-p3 | a98-rgb | prophoto-rgb | rec2020 | sRGB
xyz-space: xyz | xyz-d50 | xyz-d65
lab-space: lab | oklab
lch-space: lch | oklch
hsl-space: hsl
polar-space: hsl | hwb | lch | oklch
interpolation-method: 2* <space> | <polar-space> <hue-method> hue
hue-method: shorter | longer | increasing | decreasing
gamut-method: clip | local-minde

alpha-name: |
  "alpha"
  ? alpha | "Alpha" | <rgb-name> | <lch-name> | <hsl-name>
rgb-name: '"red" | "green" | "blue"'
lab-name: '"lightness" | "a" | "b"'
lch-name: '"lightness" | "chroma" | "hue"'
hsl-name: '"hue" | "saturation" | "lightness"'
