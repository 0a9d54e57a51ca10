# The built-in functions and mixins of Dart Sass 1.102.0. `make check-builtins` compares the two.
#
# name     With its module, if it is in one.
# global   Its name without a module, if it has both.
# takes    Its signatures, each a list of `parameter: kind`. `?` marks an optional parameter and
#          `...` a rest parameter. Those after `*` can only be passed by name.
# gives    The kind of its result. A mixin has none.
# removed  The module has the name only to say that the global one must be used.
#
# A kind says what is worth passing, which is often less than what is allowed, so a signature may be
# listed once for each sort of argument.

# Global functions
- name: rgb
  takes: &rgb
    - "red: byte, green: byte, blue: byte"
    - "red: byte, green: byte, blue: byte, alpha: alpha"
    - "color: legacy-color, alpha: alpha"
    - "channels: rgb-channels"
  gives: legacy-color
- {name: rgba, takes: *rgb, gives: legacy-color}
- name: hsl
  takes: &hsl
    - "hue: hue, saturation: percent, lightness: percent"
    - "hue: hue, saturation: percent, lightness: percent, alpha: alpha"
    - "channels: hue-channels"
  gives: legacy-color
- {name: hsla, takes: *hsl, gives: legacy-color}
- {name: hwb, takes: ["channels: hue-channels"], gives: legacy-color}
- {name: lab, takes: ["channels: lab-channels"], gives: lab-color}
- {name: lch, takes: ["channels: lch-channels"], gives: lch-color}
- {name: oklab, takes: ["channels: oklab-channels"], gives: lab-color}
- {name: oklch, takes: ["channels: oklch-channels"], gives: lch-color}
- {name: color, takes: ["description: color-description"], gives: color}
- {name: if, takes: ["condition: condition, if-true: value, if-false: value"], gives: value}

# sass:color
- name: color.adjust
  global: adjust-color
  takes:
    - "color: legacy-color, *, red?: step, green?: step, blue?: step, alpha?: fraction"
    - "color: legacy-color, *, hue?: hue, saturation?: change, lightness?: change, alpha?: fraction"
    - "color: legacy-color, *, hue?: hue, whiteness?: change, blackness?: change"
    - "color: color, *, lightness?: change, a?: step, b?: step, space: lab-space"
    - "color: color, *, lightness?: change, chroma?: fraction, hue?: hue, space: lch-space"
    - "color: color, *, red?: change, green?: fraction, blue?: change, space: rgb-space"
    - "color: color, *, x?: fraction, y?: change, z?: fraction, space: xyz-space"
  gives: color
- {name: color.adjust-hue, global: adjust-hue, takes: ["color: legacy-color, degrees: hue"], gives: legacy-color, removed: true}
- {name: color.alpha, global: alpha, takes: &of-legacy ["color: legacy-color"], gives: unitless}
- {name: color.blackness, takes: *of-legacy, gives: number}
- {name: color.blue, global: blue, takes: *of-legacy, gives: unitless}
- name: color.change
  global: change-color
  takes:
    - "color: legacy-color, *, red?: byte, green?: byte, blue?: byte, alpha?: fraction"
    - "color: legacy-color, *, hue?: hue, saturation?: percent, lightness?: percent, alpha?: fraction"
    - "color: legacy-color, *, hue?: hue, whiteness?: percent, blackness?: percent"
    - "color: color, *, lightness?: percent-or-none, a?: step, b?: step, space: lab-space"
    - "color: color, *, lightness?: percent, chroma?: percent-or-none, hue?: hue, space: lch-space"
    - "color: color, *, red?: percent-or-none, green?: fraction, blue?: percent, space: rgb-space"
    - "color: color, *, x?: fraction, y?: percent-or-none, z?: fraction, space: xyz-space"
  gives: color
- name: color.channel
  takes: &of-channel
    - "color: color, channel: alpha-name"
    - "color: color, channel: rgb-name, space: rgb-space"
    - "color: color, channel: lab-name, space: lab-space"
    - "color: color, channel: lch-name, space: lch-space"
    - "color: color, channel: hsl-name, space: hsl-space"
  gives: number
- name: color.complement
  global: complement
  takes: ["color: legacy-color", "color: color, space: polar-space"]
  gives: color
- {name: color.darken, global: darken, takes: &by-percent ["color: legacy-color, amount: weight"], gives: legacy-color, removed: true}
- {name: color.desaturate, global: desaturate, takes: *by-percent, gives: legacy-color, removed: true}
- {name: color.fade-in, global: fade-in, takes: &by-fraction ["color: legacy-color, amount: fraction"], gives: legacy-color, removed: true}
- {name: color.fade-out, global: fade-out, takes: *by-fraction, gives: legacy-color, removed: true}
- {name: color.grayscale, global: grayscale, takes: &of-color ["color: color"], gives: color}
- {name: color.green, global: green, takes: *of-legacy, gives: unitless}
- {name: color.hue, global: hue, takes: *of-legacy, gives: angle}
- name: color.hwb
  takes: ["hue: hue, whiteness: weight, blackness: weight, alpha?: alpha", "channels: hue-channels"]
  gives: legacy-color
- {name: color.ie-hex-str, global: ie-hex-str, takes: *of-color, gives: string}
- name: color.invert
  global: invert
  takes: ["color: legacy-color, weight?: weight", "color: color, weight: weight, space: space"]
  gives: color
- {name: color.is-in-gamut, takes: ["color: color, space?: space"], gives: boolean}
- {name: color.is-legacy, takes: *of-color, gives: boolean}
- name: color.is-missing
  takes: ["color: color, channel: alpha-name", "color: lab-color, channel: lab-name", "color: lch-color, channel: lch-name"]
  gives: boolean
- {name: color.is-powerless, takes: *of-channel, gives: boolean}
- {name: color.lighten, global: lighten, takes: *by-percent, gives: legacy-color, removed: true}
- {name: color.lightness, global: lightness, takes: *of-legacy, gives: number}
- name: color.mix
  global: mix
  takes:
    - "color1: legacy-color, color2: legacy-color, weight?: weight"
    - "color1: color, color2: color, weight: weight, method: interpolation-method"
  gives: color
- {name: color.opacify, global: opacify, takes: *by-fraction, gives: legacy-color, removed: true}
- {name: color.opacity, global: opacity, takes: *of-color, gives: unitless}
- {name: color.red, global: red, takes: *of-legacy, gives: unitless}
- {name: color.same, takes: ["color1: color, color2: color"], gives: boolean}
- {name: color.saturate, global: saturate, takes: *by-percent, gives: legacy-color, removed: true}
- {name: color.saturation, global: saturation, takes: *of-legacy, gives: number}
- name: color.scale
  global: scale-color
  takes:
    - "color: legacy-color, *, red?: change, green?: change, blue?: change, alpha?: change"
    - "color: legacy-color, *, saturation?: change, lightness?: change, alpha?: change"
    - "color: legacy-color, *, whiteness?: change, blackness?: change"
    - "color: color, *, lightness?: change, a?: change, b?: change, space: lab-space"
    - "color: color, *, lightness?: change, chroma?: change, space: lch-space"
    - "color: color, *, red?: change, green?: change, blue?: change, space: rgb-space"
    - "color: color, *, x?: change, y?: change, z?: change, space: xyz-space"
  gives: color
- {name: color.space, takes: *of-color, gives: string}
- name: color.to-gamut
  takes: ["color: color, space: space, method: gamut-method", "color: color, *, method: gamut-method"]
  gives: color
- {name: color.to-space, takes: ["color: color, space: space"], gives: color}
- {name: color.transparentize, global: transparentize, takes: *by-fraction, gives: legacy-color, removed: true}
- {name: color.whiteness, takes: *of-legacy, gives: number}

# sass:list
- name: list.append
  global: append
  takes: ["list: list, val: value, separator?: separator"]
  gives: list
- {name: list.index, global: index, takes: ["list: list, value: item", "list: anything, value: anything"], gives: anything}
- {name: list.is-bracketed, global: is-bracketed, takes: &of-list ["list: list", "list: anything"], gives: boolean}
- name: list.join
  global: join
  takes: ["list1: list, list2: list, separator?: separator, bracketed?: bracketed"]
  gives: list
- {name: list.length, global: length, takes: *of-list, gives: integer}
- {name: list.nth, global: nth, takes: ["list: list, n: index"], gives: value}
- {name: list.separator, global: list-separator, takes: *of-list, gives: string}
- {name: list.set-nth, global: set-nth, takes: ["list: list, n: index, value: value"], gives: list}
- {name: list.slash, takes: ["elements...: two-values"], gives: list}
- {name: list.zip, global: zip, takes: ["lists...: list"], gives: list}

# sass:map
- {name: map.deep-merge, takes: ["map1: map, map2: map"], gives: map}
- {name: map.deep-remove, takes: &at-keys ["map: map, key: key", "map: map, key: key, keys...: key"], gives: map}
- {name: map.get, global: map-get, takes: *at-keys, gives: anything}
- {name: map.has-key, global: map-has-key, takes: *at-keys, gives: boolean}
- {name: map.keys, global: map-keys, takes: ["map: map"], gives: anything}
- {name: map.merge, global: map-merge, takes: ["map1: map, map2: map", "map1: map, args...: keys-and-map"], gives: map}
- {name: map.remove, global: map-remove, takes: *at-keys, gives: map}
- {name: map.set, takes: ["map: map, key: key, value: anything", "map: map, args...: keys-and-map"], gives: map}
- {name: map.values, global: map-values, takes: ["map: map"], gives: anything}

# sass:math
- {name: math.abs, global: abs, takes: &of-number ["number: number"], gives: number}
- {name: math.acos, takes: &of-unitless ["number: unitless", "number: fraction"], gives: angle}
- {name: math.asin, takes: *of-unitless, gives: angle}
- {name: math.atan, takes: *of-unitless, gives: angle}
- {name: math.atan2, takes: ["y: unitless, x: unitless", "y: length, x: length"], gives: angle}
- {name: math.ceil, global: ceil, takes: *of-number, gives: number}
- name: math.clamp
  takes: ["min: length, number: length, max: length", "min: unitless, number: unitless, max: unitless"]
  gives: number
- {name: math.compatible, global: comparable, takes: ["number1: number, number2: number"], gives: boolean}
- {name: math.cos, takes: &of-angle ["number: angle", "number: unitless"], gives: unitless}
- {name: math.div, takes: ["number1: number, number2: unitless", "number1: length, number2: length"], gives: number}
- {name: math.floor, global: floor, takes: *of-number, gives: number}
- {name: math.hypot, takes: &of-numbers ["numbers...: length", "numbers...: unitless", "numbers...: angle"], gives: number}
- {name: math.is-unitless, global: unitless, takes: *of-number, gives: boolean}
- {name: math.log, takes: ["number: unitless, base?: unitless"], gives: unitless}
- {name: math.max, global: max, takes: *of-numbers, gives: number}
- {name: math.min, global: min, takes: *of-numbers, gives: number}
- {name: math.percentage, global: percentage, takes: *of-unitless, gives: number}
- {name: math.pow, takes: ["base: unitless, exponent: unitless"], gives: unitless}
- {name: math.random, global: random, takes: ["limit?: count"], gives: unpredictable}
- {name: math.round, global: round, takes: *of-number, gives: number}
- {name: math.sin, takes: *of-angle, gives: unitless}
- {name: math.sqrt, takes: *of-unitless, gives: unitless}
- {name: math.tan, takes: *of-angle, gives: unitless}
- {name: math.unit, global: unit, takes: ["number: any-units"], gives: string}

# sass:meta
- {name: meta.accepts-content, takes: ["mixin: mixin"], gives: boolean}
- {name: meta.apply, takes: ["mixin: mixin, args...: value"]}
- {name: meta.calc-args, takes: ["calc: calculation"], gives: list}
- {name: meta.calc-name, takes: ["calc: calculation"], gives: string}
- {name: meta.call, global: call, takes: ["function: function, args...: one-value"], gives: anything}
- {name: meta.content-exists, global: content-exists, takes: [""], gives: in-mixin}
- {name: meta.feature-exists, global: feature-exists, takes: ["feature: feature"], gives: boolean}
- name: meta.function-exists
  global: function-exists
  takes: &by-name ["name: member-name", "name: member-name, module: module"]
  gives: boolean
- name: meta.get-function
  global: get-function
  takes: ["name: function-name, css?: boolean", "name: math-name, *, module: math-module"]
  gives: function
- {name: meta.get-mixin, takes: ["name: mixin-name, module?: nothing"], gives: mixin}
- {name: meta.global-variable-exists, global: global-variable-exists, takes: *by-name, gives: boolean}
- {name: meta.inspect, global: inspect, takes: &of-anything ["value: anything"], gives: string}
- {name: meta.keywords, global: keywords, takes: ["args: argument-list"], gives: map}
- {name: meta.load-css, takes: ["url: loadable, with?: nothing"]}
- {name: meta.mixin-exists, global: mixin-exists, takes: *by-name, gives: boolean}
- {name: meta.module-functions, takes: &of-module ["module: own-module"], gives: map}
- {name: meta.module-mixins, takes: *of-module, gives: map}
- {name: meta.module-variables, takes: *of-module, gives: map}
- {name: meta.type-of, global: type-of, takes: *of-anything, gives: string}
- {name: meta.variable-exists, global: variable-exists, takes: ["name: member-name"], gives: boolean}

# sass:selector
- {name: selector.append, global: selector-append, takes: ["selectors...: selector-and-suffix"], gives: selector-result}
- name: selector.extend
  global: selector-extend
  takes: ["selector: selector-value, extendee: compound-value, extender: selector-value"]
  gives: selector-result
- {name: selector.is-superselector, global: is-superselector, takes: ["super: selector-value, sub: selector-value"], gives: boolean}
- {name: selector.nest, global: selector-nest, takes: ["selectors...: selector-value", "selectors...: selector-and-child"], gives: selector-result}
- {name: selector.parse, global: selector-parse, takes: ["selector: selector-value"], gives: selector-result}
- name: selector.replace
  global: selector-replace
  takes: ["selector: selector-value, original: compound-value, replacement: selector-value"]
  gives: selector-result
- {name: selector.simple-selectors, global: simple-selectors, takes: ["selector: compound-value"], gives: list}
- {name: selector.unify, global: selector-unify, takes: ["selector1: selector-value, selector2: selector-value"], gives: value}

# sass:string
- {name: string.index, global: str-index, takes: ["string: string, substring: substring"], gives: anything}
- {name: string.insert, global: str-insert, takes: ["string: string, insert: string, index: position"], gives: string}
- {name: string.length, global: str-length, takes: &of-string ["string: string"], gives: integer}
- {name: string.quote, global: quote, takes: *of-string, gives: string}
- {name: string.slice, global: str-slice, takes: ["string: string, start-at: position, end-at?: position"], gives: string}
- {name: string.split, takes: ["string: string, separator: substring, limit?: count"], gives: list}
- {name: string.to-lower-case, global: to-lower-case, takes: *of-string, gives: string}
- {name: string.to-upper-case, global: to-upper-case, takes: *of-string, gives: string}
- {name: string.unique-id, global: unique-id, takes: [""], gives: unpredictable}
- {name: string.unquote, global: unquote, takes: *of-string, gives: string}
