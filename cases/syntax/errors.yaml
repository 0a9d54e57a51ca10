# The places are those that Dart Sass gives.
subject: stylesheet
cases:
  - name: semicolon-missing-after-use
    input: "@use \"sass:list\"\n\nnav {top: 0}\n"
    sass: {error: {line: 1, column: 17, message: 'expected ";" or "}"'}}
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: semicolon-missing-in-font-face
    input: "@font-face {\n  src: url(x)\n  font-style: italic;\n}\n"
    sass: {error: {line: 3, column: 13, message: 'expected ";" or "}"'}}
    css: reject
  - name: block-left-open
    input: "nav {\n  top: 0;\n\n"
    sass: {error: {line: 2, column: 10, message: 'expected "}"'}}
    css: reject
  - name: block-closed-twice
    input: "nav {top: 0}\n}\n"
    sass: {error: {line: 2, column: 1, message: 'unexpected "}"'}}
    css: reject
  - name: value-missing
    input: "nav {top: ;}"
    sass: {error: {line: 1, column: 11, message: 'expected a value'}}
    css: reject
  - name: interpolation-left-open-in-a-selector
    input: ".col-#{1 {top: 0}"
    sass: {error: {line: 1, column: 10, message: 'expected "}"'}}
    css: reject
  - name: stray-else
    input: "nav {\n  @else {top: 0}\n}"
    sass: {error: {line: 2, column: 3, message: 'this at-rule is not allowed here'}}
    css: accept
  - name: return-in-a-mixin
    input: "@mixin m {@return 1}"
    sass: {error: {line: 1, column: 11, message: '"@return" is only allowed in a function'}}
    css: reject
  - name: late-use
    input: "nav {top: 0}\n@use \"sass:list\";"
    sass: {error: {line: 2, column: 1, message: '"@use" must come before all rules but `@use` and `@forward`'}}
    css: reject
    erratum: {css: module-rules-in-plain-css}
  - name: declaration-in-a-function
    input: "a {@function f() {width: 1px}}"
    sass: {error: {line: 1, column: 19, message: 'a function can hold only variables, control flow and messages'}}
    css: reject
  - name: declaration-that-two-notes-refuse
    input: "@function f() {width: 1px}"
    sass: {error: {line: 1, column: 16, message: 'a declaration is only allowed in a rule'}}
    css: reject
  - name: selector-as-a-keyframe
    input: "@keyframes k {nav {top: 0}}"
    sass: {error: {line: 1, column: 15, message: 'a keyframe starts with `from`, `to` or a percentage'}}
    css: reject
