# Interpolation, which only the first parse knows.
subject: media-query
cases:
  - name: as-type
    input: '#{$device}'
    sass: accept
    css: reject
  - name: inside-type
    input: 'scr#{$rest}'
    sass: accept
    css: reject
  - name: as-modifier
    input: '#{$modifier} screen'
    sass: accept
    css: reject
  - name: after-modifier
    input: 'only #{$device}'
    sass: accept
    css: reject
  - name: after-type
    input: 'screen #{$rest}'
    sass: accept
    css: reject
  - name: twice
    input: '#{$modifier} #{$device}'
    sass: accept
    css: reject
  - name: before-and
    input: '#{$device} and (color)'
    sass: accept
    css: reject
  - name: after-and
    input: 'screen and #{$feature}'
    sass: accept
    css: reject
  - name: between-features
    input: '(color) and #{$feature} and (hover)'
    sass: accept
    css: reject
  - name: after-or
    input: '(color) or #{$feature}'
    sass: accept
    css: reject
    editions: {media-ranges: {sass: reject}}
  - name: after-not
    input: 'not #{$feature}'
    sass: accept
    css: reject
  - name: after-type-and-not
    input: 'screen and not #{$feature}'
    sass: accept
    css: reject
    editions: {media-ranges: {sass: reject}}
  - name: in-list
    input: 'print, #{$query}'
    sass: accept
    css: reject
  - name: both-sides-of-and
    input: '#{$a} and #{$b}'
    sass: accept
    css: reject
  - name: after-not-in-group
    input: '(not #{$feature})'
    sass: accept
    css: accept
  - name: after-and-in-group
    input: '((color) and #{$feature})'
    sass: accept
    css: accept
  - name: as-whole-feature
    input: '(#{$feature})'
    sass: accept
    css: accept
  - name: as-name-and-value
    input: '(#{$name}: #{$value})'
    sass: accept
    css: accept
  - name: inside-name
    input: '(min-#{$axis}: 1px)'
    sass: accept
    css: accept
  - name: before-or
    input: '#{$feature} or (color)'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept}}
  - name: before-feature
    input: '#{$device} (color)'
    sass: reject
    css: reject
  - name: three-times
    input: '#{$a} #{$b} #{$c}'
    sass: reject
    css: reject
  - name: after-feature-without-operator
    input: '(color) #{$rest}'
    sass: reject
    css: reject
  - name: with-suffix-after-and
    input: 'screen and #{$a}b'
    sass: reject
    css: reject
  - name: with-prefix-after-and
    input: 'screen and a#{$b}'
    sass: reject
    css: reject
  - name: two-adjacent-after-and
    input: '(color) and #{$a}#{$b}'
    sass: reject
    css: reject
  - name: touching-and-after-feature
    input: '(color) and#{$feature}'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept}, media-ranges: {sass: accept}}
  - name: touching-or-after-feature
    input: '(color) or#{$feature}'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept}}
  - name: empty
    input: '#{}'
    sass: reject
    css: reject
  - name: hash-without-brace
    input: 'screen and #feature'
    sass: reject
    css: reject
  - name: touching-not-after-type
    input: 'screen and not#{$feature}'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept}}
  - name: as-operator
    input: '(color) #{and} (hover)'
    sass: reject
    css: reject
  - name: after-negation-continues
    input: 'not #{$a} and (color) or (hover)'
    sass: reject
    css: reject
  - name: in-operand-then-feature
    input: '(color) and #{$a} (hover)'
    sass: reject
    css: reject
  - name: mixed-operators
    input: '(color) or #{$a} and (hover)'
    sass: reject
    css: reject
  - name: hyphen-before-operand
    input: 'screen and -#{$a}'
    sass: reject
    css: reject
  - name: unclosed
    input: '(#{$a)'
    sass: reject
    css: reject
  - name: begins-a-group
    input: '(#{$a} and (color) and)'
    sass: reject
    css: accept
