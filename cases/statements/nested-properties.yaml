# Declarations with a block of their own.
subject: stylesheet
cases:
  - name: block-only
    input: 'a {font: {size: 1em}}'
    sass: accept
    css: reject
  - name: block-touching-colon
    input: 'a {font:{size: 1em}}'
    sass: accept
    css: reject
  - name: value-and-block
    input: 'a {font: serif {size: 1em}}'
    sass: accept
    css: reject
  - name: number-without-space-and-block
    input: 'a {margin:0 {top: 1px}}'
    sass: accept
    css: reject
  - name: empty-block
    input: 'a {font: {}}'
    sass: accept
    css: reject
  - name: two-levels
    input: 'a {border: {top: {width: 1px}}}'
    sass: accept
    css: reject
  - name: inner-value-and-block
    input: 'a {border: {top: solid {width: 1px}}}'
    sass: accept
    css: reject
  - name: no-semicolon-needed-after-block
    input: 'a {font: {size: 1em} b: c}'
    sass: accept
    css: reject
  - name: inner-without-space
    input: 'a {font: {family:serif}}'
    sass: accept
    css: reject
  - name: inner-name-and-value-touch-and-have-a-block
    input: 'a {b: {c:d {e: f}}}'
    sass: accept
    css: reject
  - name: interpolated-inner-name
    input: 'a {b: {#{$c}: d}}'
    sass: accept
    css: reject
  - name: inner-hack
    input: 'a {b: {*c: d}}'
    sass: accept
    css: reject
  - name: variable-inside
    input: 'a {b: {$c: 1; d: $c}}'
    sass: accept
    css: reject
  - name: namespaced-variable-inside
    input: 'a {b: {lib.$c: 1}}'
    sass: accept
    css: reject
  - name: comments-inside
    input: |-
      a {b: {/* c */ // d
      }}
    sass: accept
    css: reject
  - name: include-inside
    input: 'a {b: {@include m}}'
    sass: accept
    css: reject
  - name: include-with-block-inside
    input: 'a {b: {@include m {c {d: e}}}}'
    sass: accept
    css: reject
  - name: content-inside
    input: '@mixin m {b: {@content}}'
    sass: accept
    css: reject
  - name: if-inside
    input: 'a {b: {@if $c {d: e} @else if $f {g: h} @else {i: j}}}'
    sass: accept
    css: reject
  - name: each-inside
    input: 'a {b: {@each $c in d {e: f}}}'
    sass: accept
    css: reject
  - name: for-inside
    input: 'a {b: {@for $i from 1 to 2 {c: d}}}'
    sass: accept
    css: reject
  - name: while-inside
    input: 'a {b: {@while $c {d: e}}}'
    sass: accept
    css: reject
  - name: debug-inside
    input: 'a {b: {@debug 1}}'
    sass: accept
    css: reject
  - name: warn-inside
    input: 'a {b: {@warn 1}}'
    sass: accept
    css: reject
  - name: error-inside
    input: 'a {b: {@error 1}}'
    sass: accept
    css: reject
  - name: style-rule-inside
    input: 'a {b: {c {d: e}}}'
    sass: reject
    css: reject
  - name: parent-rule-inside
    input: 'a {b: {&:hover {c: d}}}'
    sass: reject
    css: reject
  - name: style-rule-inside-if
    input: 'a {b: {@if $c {d {e: f}}}}'
    sass: reject
    css: reject
  - name: style-rule-inside-else
    input: 'a {b: {@if $c {} @else {d {e: f}}}}'
    sass: reject
    css: reject
  - name: style-rule-inside-each
    input: 'a {b: {@each $c in d {e {f: g}}}}'
    sass: reject
    css: reject
  - name: style-rule-inside-for
    input: 'a {b: {@for $i from 1 to 2 {c {d: e}}}}'
    sass: reject
    css: reject
  - name: style-rule-inside-while
    input: 'a {b: {@while $c {d {e: f}}}}'
    sass: reject
    css: reject
  - name: custom-property-inside
    input: 'a {b: {--c: d}}'
    sass: reject
    css: reject
  - name: media-inside
    input: 'a {b: {@media print {c: d}}}'
    sass: reject
    css: reject
  - name: supports-inside
    input: 'a {b: {@supports (c: d) {e: f}}}'
    sass: reject
    css: reject
  - name: unknown-at-rule-inside
    input: 'a {b: {@tide}}'
    sass: reject
    css: reject
  - name: extend-inside
    input: 'a {b: {@extend c}}'
    sass: reject
    css: reject
  - name: import-inside
    input: 'a {b: {@import "c.css"}}'
    sass: reject
    css: reject
  - name: at-root-inside
    input: 'a {b: {@at-root {c {d: e}}}}'
    sass: reject
    css: reject
  - name: mixin-inside
    input: 'a {b: {@mixin m {}}}'
    sass: reject
    css: reject
  - name: function-inside
    input: 'a {b: {@function f() {}}}'
    sass: reject
    css: reject
  - name: return-inside
    input: 'a {b: {@return 1}}'
    sass: reject
    css: reject
  - name: stray-else-inside
    input: 'a {b: {@else {}}}'
    sass: reject
    css: reject
  - name: content-outside-mixin
    input: 'a {b: {@content}}'
    sass: reject
    css: reject
  - name: interpolated-at-rule-inside
    input: 'a {b: {@#{debug} 1}}'
    sass: reject
    css: reject
  - name: inner-missing-value
    input: 'a {b: {c:}}'
    sass: reject
    css: reject
  - name: at-top-level
    input: 'font: {size: 1em}'
    sass: reject
    css: reject
  - name: unclosed
    input: 'a {b: {c: d}'
    sass: reject
    css: reject
  - name: inner-missing-colon
    input: 'a {b: {c d}}'
    sass: reject
    css: reject
  - name: inner-missing-semicolon
    input: 'a {b: {c: d e: f}}'
    sass: reject
    css: reject
  - name: inner-two-colons
    input: 'a {b: {c::d}}'
    sass: reject
    css: reject
  - name: two-blocks
    input: 'a {b: {} {}}'
    sass: reject
    css: reject
  - name: use-inside
    input: 'a {b: {@use "c"}}'
    sass: reject
    css: reject
  - name: uppercase-at-rule-inside
    input: 'a {b: {@DEBUG 1}}'
    sass: reject
    css: reject
  - name: mixin-in-include-block-inside
    input: 'a {b: {@include m {@mixin n {}}}}'
    sass: reject
    css: reject
