# The global functions of Sass, which plain CSS refuses, and the math functions, which it has.
subject: stylesheet
cases:
  - name: adjust-color
    input: 'a {b: adjust-color(c)}'
    sass: accept
    css: reject
  - name: adjust-hue
    input: 'a {b: adjust-hue(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: append
    input: 'a {b: append(c)}'
    sass: accept
    css: reject
  - name: blue
    input: 'a {b: blue(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: call
    input: 'a {b: call(c)}'
    sass: accept
    css: accept
  - name: ceil
    input: 'a {b: ceil(c)}'
    sass: accept
    css: reject
  - name: change-color
    input: 'a {b: change-color(c)}'
    sass: accept
    css: reject
  - name: comparable
    input: 'a {b: comparable(c)}'
    sass: accept
    css: reject
  - name: complement
    input: 'a {b: complement(c)}'
    sass: accept
    css: reject
  - name: content-exists
    input: 'a {b: content-exists(c)}'
    sass: accept
    css: accept
  - name: darken
    input: 'a {b: darken(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: desaturate
    input: 'a {b: desaturate(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: fade-in
    input: 'a {b: fade-in(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: fade-out
    input: 'a {b: fade-out(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: feature-exists
    input: 'a {b: feature-exists(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: floor
    input: 'a {b: floor(c)}'
    sass: accept
    css: reject
  - name: function-exists
    input: 'a {b: function-exists(c)}'
    sass: accept
    css: accept
  - name: get-function
    input: 'a {b: get-function(c)}'
    sass: accept
    css: accept
  - name: global-variable-exists
    input: 'a {b: global-variable-exists(c)}'
    sass: accept
    css: accept
  - name: green
    input: 'a {b: green(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: hue
    input: 'a {b: hue(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: ie-hex-str
    input: 'a {b: ie-hex-str(c)}'
    sass: accept
    css: reject
  - name: index
    input: 'a {b: index(c)}'
    sass: accept
    css: reject
  - name: inspect
    input: 'a {b: inspect(c)}'
    sass: accept
    css: reject
  - name: is-bracketed
    input: 'a {b: is-bracketed(c)}'
    sass: accept
    css: reject
  - name: is-superselector
    input: 'a {b: is-superselector(c)}'
    sass: accept
    css: reject
  - name: join
    input: 'a {b: join(c)}'
    sass: accept
    css: reject
  - name: keywords
    input: 'a {b: keywords(c)}'
    sass: accept
    css: reject
  - name: length
    input: 'a {b: length(c)}'
    sass: accept
    css: reject
  - name: lightness
    input: 'a {b: lightness(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: list-separator
    input: 'a {b: list-separator(c)}'
    sass: accept
    css: reject
  - name: map-has-key
    input: 'a {b: map-has-key(c)}'
    sass: accept
    css: reject
  - name: map-keys
    input: 'a {b: map-keys(c)}'
    sass: accept
    css: reject
  - name: map-merge
    input: 'a {b: map-merge(c)}'
    sass: accept
    css: reject
  - name: map-remove
    input: 'a {b: map-remove(c)}'
    sass: accept
    css: reject
  - name: map-values
    input: 'a {b: map-values(c)}'
    sass: accept
    css: reject
  - name: mix
    input: 'a {b: mix(c)}'
    sass: accept
    css: reject
  - name: mixin-exists
    input: 'a {b: mixin-exists(c)}'
    sass: accept
    css: accept
  - name: opacify
    input: 'a {b: opacify(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: quote
    input: 'a {b: quote(c)}'
    sass: accept
    css: reject
  - name: random
    input: 'a {b: random(c)}'
    sass: accept
    css: reject
  - name: red
    input: 'a {b: red(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: saturation
    input: 'a {b: saturation(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: scale-color
    input: 'a {b: scale-color(c)}'
    sass: accept
    css: reject
  - name: selector-append
    input: 'a {b: selector-append(c)}'
    sass: accept
    css: reject
  - name: selector-extend
    input: 'a {b: selector-extend(c)}'
    sass: accept
    css: reject
  - name: selector-parse
    input: 'a {b: selector-parse(c)}'
    sass: accept
    css: reject
  - name: selector-replace
    input: 'a {b: selector-replace(c)}'
    sass: accept
    css: reject
  - name: selector-unify
    input: 'a {b: selector-unify(c)}'
    sass: accept
    css: reject
  - name: set-nth
    input: 'a {b: set-nth(c)}'
    sass: accept
    css: reject
  - name: simple-selectors
    input: 'a {b: simple-selectors(c)}'
    sass: accept
    css: reject
  - name: str-index
    input: 'a {b: str-index(c)}'
    sass: accept
    css: reject
  - name: str-insert
    input: 'a {b: str-insert(c)}'
    sass: accept
    css: reject
  - name: str-length
    input: 'a {b: str-length(c)}'
    sass: accept
    css: reject
  - name: str-slice
    input: 'a {b: str-slice(c)}'
    sass: accept
    css: reject
  - name: to-lower-case
    input: 'a {b: to-lower-case(c)}'
    sass: accept
    css: reject
  - name: to-upper-case
    input: 'a {b: to-upper-case(c)}'
    sass: accept
    css: reject
  - name: transparentize
    input: 'a {b: transparentize(c)}'
    sass: accept
    css: reject
    editions:
      sass-2: {css: accept}
  - name: unique-id
    input: 'a {b: unique-id(c)}'
    sass: accept
    css: reject
  - name: unit
    input: 'a {b: unit(c)}'
    sass: accept
    css: reject
  - name: unitless
    input: 'a {b: unitless(c)}'
    sass: accept
    css: reject
  - name: variable-exists
    input: 'a {b: variable-exists(c)}'
    sass: accept
    css: accept
  - name: zip
    input: 'a {b: zip(c)}'
    sass: accept
    css: reject
  - name: operator-in-sqrt
    input: 'a {b: sqrt(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-exp
    input: 'a {b: exp(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-sign
    input: 'a {b: sign(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-cos
    input: 'a {b: cos(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-tan
    input: 'a {b: tan(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-asin
    input: 'a {b: asin(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-acos
    input: 'a {b: acos(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-atan
    input: 'a {b: atan(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-log
    input: 'a {b: log(1 - 1 * 0.5)}'
    sass: accept
    css: accept
  - name: operator-in-pow
    input: 'a {b: pow(1 + 2, 2)}'
    sass: accept
    css: accept
  - name: operator-in-mod
    input: 'a {b: mod(1 + 2, 2)}'
    sass: accept
    css: accept
  - name: operator-in-rem
    input: 'a {b: rem(1 + 2, 2)}'
    sass: accept
    css: accept
  - name: operator-in-atan2
    input: 'a {b: atan2(1 + 2, 2)}'
    sass: accept
    css: accept
  - name: escaped-digit-in-atan2
    input: 'a {b: atan\32(1 + 2, 2)}'
    sass: accept
    css: accept
  - name: no-unit-in-sqrt
    input: 'a {b: sqrt(4)}'
    sass: accept
    css: accept
  - name: math-name-without-call
    input: 'a {b: sqrt log}'
    sass: accept
    css: accept
