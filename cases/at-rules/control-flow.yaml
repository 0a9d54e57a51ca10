# `@if`, `@each`, `@for` and `@while`.
subject: stylesheet
cases:
  - name: if
    input: '@if $a {b {c: d}}'
    sass: accept
    css: reject
  - name: if-without-spaces
    input: '@if($a){}'
    sass: accept
    css: reject
  - name: if-touching-variable
    input: '@if$a {}'
    sass: accept
    css: reject
  - name: if-with-list
    input: '@if a, b {}'
    sass: accept
    css: reject
  - name: if-with-interpolation
    input: '@if #{$a} {}'
    sass: accept
    css: reject
  - name: if-else
    input: '@if $a {} @else {}'
    sass: accept
    css: reject
  - name: if-else-without-spaces
    input: '@if $a{}@else{}'
    sass: accept
    css: reject
  - name: else-if
    input: '@if $a {} @else if $b {}'
    sass: accept
    css: reject
  - name: else-if-touching-parenthesis
    input: '@if $a {} @else if($b) {}'
    sass: accept
    css: reject
  - name: long-chain
    input: '@if $a {} @else if $b {} @else if $c {} @else {}'
    sass: accept
    css: reject
  - name: elseif
    input: '@if $a {} @elseif $b {}'
    sass: accept
    css: reject
  - name: uppercase-if-after-else
    input: '@if $a {} @else IF $b {}'
    sass: accept
    css: reject
  - name: escaped-else
    input: '@if $a {} @\65lse {}'
    sass: accept
    css: reject
  - name: escaped-if
    input: '@\69 f $a {}'
    sass: accept
    css: reject
  - name: loud-comment-before-else
    input: '@if $a {} /* b */ @else {}'
    sass: accept
    css: reject
  - name: silent-comment-before-else
    input: |-
      @if $a {} // b
      @else {}
    sass: accept
    css: reject
  - name: comment-between-else-and-if
    input: '@if $a {} @else/**/if $b {}'
    sass: accept
    css: reject
  - name: uppercase-else-is-an-unknown-rule
    input: '@if $a {} @ELSE ^ {}'
    sass: accept
    css: reject
  - name: uppercase-if-is-an-unknown-rule
    input: '@IF ^ {}'
    sass: accept
    css: accept
  - name: elseif-alone-is-an-unknown-rule
    input: '@elseif ^ {}'
    sass: accept
    css: accept
  - name: each
    input: '@each $a in b, c {}'
    sass: accept
    css: reject
  - name: each-with-two-variables
    input: '@each $key, $value in $map {}'
    sass: accept
    css: reject
  - name: each-with-three-variables
    input: '@each $a,$b , $c in $d {}'
    sass: accept
    css: reject
  - name: each-over-map-literal
    input: '@each $a, $b in (c: d) {}'
    sass: accept
    css: reject
  - name: each-with-uppercase-in
    input: '@each $a IN b {}'
    sass: accept
    css: reject
  - name: each-without-spaces
    input: '@each$a in(b){}'
    sass: accept
    css: reject
  - name: each-with-trailing-comma-in-list
    input: '@each $a in b, {}'
    sass: accept
    css: reject
  - name: for-through
    input: '@for $i from 1 through 3 {}'
    sass: accept
    css: reject
  - name: for-to
    input: '@for $i from 1 to 3 {}'
    sass: accept
    css: reject
  - name: for-with-uppercase-keywords
    input: '@for $i FROM 1 THROUGH 3 {}'
    sass: accept
    css: reject
  - name: for-with-arithmetic
    input: '@for $i from $a + 1 to $b * 2 {}'
    sass: accept
    css: reject
  - name: for-with-negative-bounds
    input: '@for $i from -1 through -3 {}'
    sass: accept
    css: reject
  - name: for-without-spaces
    input: '@for$i from(1)to(3){}'
    sass: accept
    css: reject
  - name: for-with-keyword-in-parentheses
    input: '@for $i from f(to) to 3 {}'
    sass: accept
    css: reject
  - name: for-with-keyword-prefix-in-bound
    input: '@for $i from total to 3 {}'
    sass: accept
    css: reject
  - name: for-with-keyword-in-last-bound
    input: '@for $i from 1 to to {}'
    sass: accept
    css: reject
  - name: for-with-keyword-as-operand
    input: '@for $i from 1 + to to 3 {}'
    sass: accept
    css: reject
  - name: while
    input: '@while $i > 0 {$i: $i - 1}'
    sass: accept
    css: reject
  - name: while-without-spaces
    input: '@while($a){}'
    sass: accept
    css: reject
  - name: loops-nest
    input: '@each $a in b {@for $i from 1 to 2 {@while $c {@if $d {}}}}'
    sass: accept
    css: reject
  - name: if-without-condition
    input: '@if {}'
    sass: reject
    css: reject
  - name: if-without-block
    input: '@if $a;'
    sass: reject
    css: reject
  - name: if-with-single-equals
    input: '@if $a = 1 {}'
    sass: reject
    css: reject
  - name: if-with-bare-statement
    input: '@if $a @debug 1;'
    sass: reject
    css: reject
  - name: else-alone
    input: '@else {}'
    sass: reject
    css: accept
  - name: else-after-style-rule
    input: '@if $a {} b {} @else {}'
    sass: reject
    css: reject
  - name: else-after-semicolon
    input: '@if $a {}; @else {}'
    sass: reject
    css: reject
  - name: else-after-else
    input: '@if $a {} @else {} @else {}'
    sass: reject
    css: reject
  - name: else-if-after-else
    input: '@if $a {} @else {} @else if $b {}'
    sass: reject
    css: reject
  - name: else-after-each
    input: '@each $a in b {} @else {}'
    sass: reject
    css: reject
  - name: else-inside-if
    input: '@if $a {@else {}}'
    sass: reject
    css: reject
  - name: else-with-condition
    input: '@if $a {} @else $b {}'
    sass: reject
    css: reject
  - name: else-without-block
    input: '@if $a {} @else;'
    sass: reject
    css: reject
  - name: else-if-without-condition
    input: '@if $a {} @else if {}'
    sass: reject
    css: reject
  - name: elseif-without-condition
    input: '@if $a {} @elseif {}'
    sass: reject
    css: reject
    editions:
      sass-2: {sass: accept}
  - name: else-if-runs-into-condition
    input: '@if $a {} @else iftrue {}'
    sass: reject
    css: reject
  - name: else-at-if
    input: '@if $a {} @else @if $b {}'
    sass: reject
    css: reject
  - name: each-without-variable
    input: '@each in a {}'
    sass: reject
    css: reject
  - name: each-with-bare-name
    input: '@each a in b {}'
    sass: reject
    css: reject
  - name: each-with-bare-second-name
    input: '@each $a, b in c {}'
    sass: reject
    css: reject
  - name: each-with-namespaced-variable
    input: '@each lib.$a in b {}'
    sass: reject
    css: reject
  - name: each-with-trailing-comma-in-variables
    input: '@each $a, in b {}'
    sass: reject
    css: reject
  - name: each-without-comma
    input: '@each $a $b in c {}'
    sass: reject
    css: reject
  - name: each-without-in
    input: '@each $a b {}'
    sass: reject
    css: reject
  - name: each-with-of
    input: '@each $a of b {}'
    sass: reject
    css: reject
  - name: each-in-runs-into-list
    input: '@each $a inb {}'
    sass: reject
    css: reject
  - name: each-without-list
    input: '@each $a in {}'
    sass: reject
    css: reject
  - name: each-without-block
    input: '@each $a in b;'
    sass: reject
    css: reject
  - name: for-without-variable
    input: '@for from 1 to 3 {}'
    sass: reject
    css: reject
  - name: for-with-bare-name
    input: '@for i from 1 to 3 {}'
    sass: reject
    css: reject
  - name: for-with-two-variables
    input: '@for $i, $j from 1 to 3 {}'
    sass: reject
    css: reject
  - name: for-without-from
    input: '@for $i 1 to 3 {}'
    sass: reject
    css: reject
  - name: for-with-in
    input: '@for $i in 1 to 3 {}'
    sass: reject
    css: reject
  - name: for-from-runs-into-bound
    input: '@for $i from1 to 3 {}'
    sass: reject
    css: reject
  - name: for-without-first-bound
    input: '@for $i from to 3 {}'
    sass: reject
    css: reject
  - name: for-without-last-bound
    input: '@for $i from 1 through {}'
    sass: reject
    css: reject
  - name: for-without-to
    input: '@for $i from 1 {}'
    sass: reject
    css: reject
  - name: for-with-until
    input: '@for $i from 1 until 3 {}'
    sass: reject
    css: reject
  - name: for-to-becomes-a-unit
    input: '@for $i from 1to 3 {}'
    sass: reject
    css: reject
  - name: for-to-runs-into-bound
    input: '@for $i from 1 to3 {}'
    sass: reject
    css: reject
  - name: for-without-block
    input: '@for $i from 1 to 3;'
    sass: reject
    css: reject
  - name: while-without-condition
    input: '@while {}'
    sass: reject
    css: reject
  - name: while-without-block
    input: '@while $a;'
    sass: reject
    css: reject
  - name: if-with-unclosed-block
    input: '@if $a {'
    sass: reject
    css: reject
  - name: if-with-colon
    input: '@if $a: {}'
    sass: reject
    css: reject
  - name: if-with-dangling-and
    input: '@if $a and {}'
    sass: reject
    css: reject
  - name: if-with-two-blocks
    input: '@if $a {} {}'
    sass: reject
    css: reject
  - name: else-after-declaration
    input: 'a {@if $b {} c: d; @else {}}'
    sass: reject
    css: reject
  - name: else-after-while
    input: '@while $a {} @else {}'
    sass: reject
    css: reject
  - name: else-with-unless
    input: '@if $a {} @else unless $b {}'
    sass: reject
    css: reject
  - name: else-if-without-block
    input: '@if $a {} @else if $b;'
    sass: reject
    css: reject
  - name: space-after-at-sign-of-else
    input: '@if $a {} @ else {}'
    sass: reject
    css: reject
  - name: each-with-parenthesized-variables
    input: '@each ($a, $b) in c {}'
    sass: reject
    css: reject
  - name: each-with-rest-variable
    input: '@each $a... in b {}'
    sass: reject
    css: reject
  - name: each-with-default
    input: '@each $a: 1 in b {}'
    sass: reject
    css: reject
  - name: each-with-interpolated-variable
    input: '@each $#{a} in b {}'
    sass: reject
    css: reject
  - name: for-with-namespaced-variable
    input: '@for lib.$i from 1 to 2 {}'
    sass: reject
    css: reject
  - name: for-with-keyword-only-in-parentheses
    input: '@for $i from (1 to 3) {}'
    sass: reject
    css: reject
  - name: for-with-interpolated-keyword
    input: '@for $i from 1 #{to} 3 {}'
    sass: reject
    css: reject
  - name: for-with-to-before-from
    input: '@for $i to 3 from 1 {}'
    sass: reject
    css: reject
  - name: while-with-assignment
    input: '@while $a: 1 {}'
    sass: reject
    css: reject
  - name: for-with-list-as-first-bound
    input: '@for $i from 1, 2 to 3 {}'
    sass: accept
    css: reject
  - name: for-with-comma-before-keyword
    input: '@for $i from 1, to 3 {}'
    sass: accept
    css: reject
