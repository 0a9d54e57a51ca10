# Each outcome is that of Dart Sass 1.102.0, or of 1.56.0 for the edition.
subject: stylesheet
cases:
  - name: flat-rules
    input: 'a {b: c} d > e {f: g}'
    sass: accept
    css: accept
  - name: rule-in-media
    input: '@media print {a {b: c}}'
    sass: accept
    css: accept
  - name: rule-in-unknown-at-rule
    input: '@layer a {b {c: d}}'
    sass: accept
    css: accept
  - name: nested-rule
    input: 'a {b {c: d}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-empty-rule
    input: 'a {.b {}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-rule-after-a-declaration
    input: 'a {b: c; .d {e: f}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-rule-with-a-pseudo-class
    input: 'a {b:hover {c: d}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-rule-with-a-leading-combinator
    input: 'a {> b {c: d}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-rule-within-media
    input: '@media print {a {b {c: d}}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: rule-in-media-in-a-rule
    input: 'a {@media print {b {c: d}}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: rule-in-supports-in-a-rule
    input: 'a {@supports (b: c) {d {e: f}}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: declaration-in-media-in-a-rule
    input: 'a {@media print {b: c}}'
    sass: accept
    css: accept
  - name: keyframes-in-a-rule
    input: 'a {@keyframes b {from {c: d}}}'
    sass: accept
    css: accept
  - name: nested-parent-selector
    input: 'a {& {b: c}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: nested-parent-with-a-pseudo-class
    input: 'a {&:hover {b: c}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: parent-alone
    input: '& {a: b}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: parent-after-a-descendant
    input: 'a & {b: c}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: parent-in-a-pseudo-class
    input: ':is(&) {a: b}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: parent-in-a-compound
    input: 'a& {b: c}'
    sass: reject
    css: accept
    editions:
      plain-css-without-nesting: {css: reject}
  - name: parent-with-a-suffix
    input: 'a {&-b {c: d}}'
    sass: accept
    css: reject
  - name: parent-in-a-value
    input: 'a {b: &}'
    sass: accept
    css: reject
  - name: ampersand-in-a-string
    input: '[a="&"] {b: "&"}'
    sass: accept
    css: accept
  - name: ampersand-in-a-custom-property
    input: 'a {--b: & {c: d}}'
    sass: accept
    css: accept
  - name: rule-in-unknown-at-rule-in-a-rule
    input: 'a {@layer b {c {d: e}}}'
    sass: accept
    css: accept
    editions:
      plain-css-without-nesting: {css: reject, erratum: {css: nesting-within-an-unknown-at-rule}}
