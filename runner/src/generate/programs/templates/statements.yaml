# Statements. ../template.rs explains the notation.

program:
  - |
    4* a
      <declaration+>
  - |
    2* <top+>
  - |
    3* <definition+>
    <top+>
    <showing>
  - |
    2* <load+>
    <definition*>
    <top*>
    <showing>
  - <extension+>
  - |
    <top*>
    <scene>
    <top*>

# Uses what has been defined.
showing:
  - |
    <class>
      <use+>
use:
  - "3* <property>: <inspect>(<anything>)"
  - "3* @include <child-mixin>"
  - |
    2* @include <wrapper-mixin>
      <child+>
  - <assigning>

# What may stand outside of any style rule.
top:
  - |
    12* <rule-selector>
      <child+>
  - 5* <conditional-group>
  - 4* <control>
  - 2* <variable-declaration>
  - 2* <css-at-rule>
  - 2* <extension>
  - "3* @include <top-mixin>"
  - <assigning>
  - <aside>
  - "? <child>"

# What may stand in a style rule.
child:
  - 14* <declaration>
  - |
    6* <nested-selector>
      <child+>
  - 4* <conditional-group>
  - 3* <control>
  - 2* <variable-declaration>
  - 2* <at-root>
  - 4* <use>
  - "@include <top-mixin>"
  - <css-at-rule>
  - <aside>
  - |
    <class>
      &<suffix>
        <child+>
  - "? @extend <target> !optional"
  - "? <definition>"
suffix: -a | __b | -#{<digit>} | a &-b

# What may stand in a function.
function-step:
  - 3* <variable-declaration>
  - 2* <assigning>
  - 2* <control>

inspect: meta.inspect | inspect
property: |
  8* b | c | color | -a-b | a-#{<digit>} | #{<word>}x
declaration:
  - "8* <property>: <value>"
  - "8* <property>: <inspect>(<call>)"
  - "3* <property>: <inspect>(<anything>)"
  - "3* <property>: <bare-value>"
  - "--a: <custom-value>"
  - |
    <property>:
      c: <value>
      d:
        e: <value>
  - |
    <property>: <number>
      c: <value>
  - "<property>: meta.type-of(<unpredictable-call>)"
custom-value: |
  #{<value>} | <digit> + <digit> | "<text>" | $a | a  b | [a, (b)] | #{<word>}#{null} c | 1.0px | #FFF | calc(1px + 2px)

aside:
  - "3* /* a #{<item>} */"
  - /*! a */
  - // a
  - "@debug <anything>"
  - "@warn <value>"
  - |
    @if false
      @error <anything>
  - "? @error <anything>"

conditional-group:
  - |
    6* @media <media-queries>
      <more+>
  - |
    2* @media <media-queries>
      @media <media-queries>
        <more+>
  - |
    3* @supports <supports-condition>
      <more+>
  - |
    @layer <word>
      <more+>
  - |
    @container a (width > #{<length>})
      <more+>
  - |
    @foo #{<item>} b
      <more+>
  - |
    @-moz-document url-prefix(#{<word>})
      <more+>

css-at-rule:
  - |
    3* @<keyframes> <word>
      <keyframe-selector>
        <declaration+>
      to
        <declaration>
  - |
    @font-face
      <declaration+>
  - |
    @page :first
      <declaration>
      @top-left
        <declaration>
  - "@layer a, b"
  - "@layer a {}"
  - "@media <media-type> {}"
  - "@foo #{<item>}"
  - "@#{<word>}x b {}"
  - "@import <css-import>"
keyframes: 4* keyframes | -webkit-keyframes
keyframe-selector: |
  from | 50% | 0%, 100% | 12.5% | #{<digit> * 10%} | FROM | 1e1%
css-import: |
  "a.css" | url(a) | "//a/b" | "a" <media-queries> | "a.css" supports(a: <digit>) | "a.css" layer(b) | "a.css", "b.css"

at-root:
  - |
    3* @at-root <nested-selector>
      <child+>
  - |
    @at-root
      <top+>
  - |
    3* @at-root <at-root-query>
      <nested-selector>
        <child+>
  - |
    3* @media <media-queries>
      @supports (a: b)
        @at-root <at-root-query>
          <class>
            <child+>
  - |
    @at-root (without: media)
      <declaration>

extension:
  - |
    6* <rule-selector>
      b: c
    <selector>
      @extend <target> !optional
  - |
    4* <selector>
      @extend <x=target>
    <extended> <x>
      b: c
  - |
    4* <x=class><subclass> <complex>, <complex> <combinator> <x>
      b: c
    <selector>
      @extend <x>
      <declaration*>
  - |
    2* :<selector-pseudo>(<x=class>)
      b: c
    <selector>
      @extend <x>
  - |
    %p
      <child+>
    <selector>
      @extend %p
  - |
    @media print
      <complex> .<A>
        b: c
      <selector>
        @extend .<A>
  - |
    ? <selector>
      @extend <selector>
extended: <complex> | <complex> <combinator> | <complex>,

variable-declaration:
  - |
    6* $<A>: <T>
    <define T> $<A>
    <define assignment> $<A>: <T>
  - |
    $<A>: null
    $<A>: <T> !default
    <define T> $<A>
  - |
    $<A>_a: <T>
    <define T> $<A>-a
  - |
    $<A>: <bare-value>
    <define anything> $<A>
assigning:
  - 4* <assignment>
  - <assignment> !default
  - 2* <assignment> !global

control:
  - |
    2* @if <condition>
      <more+>
  - |
    3* @if <condition>
      <more+>
    @else if <condition>
      <more+>
    @else
      <more+>
  - |
    ? @if <condition>
      <more+>
    @elseif <condition>
      <more+>
  - |
    2* @each $<A> in <list>
      <define value> $<A>
      <more+>
  - |
    @each $<A>, $<B> in <pairs>
      <define anything> $<A>
      <define anything> $<B>
      <more+>
  - |
    2* @for $<A> from <bounds>
      <define number> $<A>
      <more+>
  - |
    $<A>: <count>
    @while $<A> > 0
      $<A>: $<A> - 1
      <define integer> $<A>
      <more+>
pairs: 2* <map> | (<list>, <list>) | <anything>
bounds: |
  4* <sign><count> <bound> <count>
  1px <bound> 3 | 1 <bound> 2px | 1cm <bound> 2cm | 9mm <bound> 1cm | 0 <bound> 0
  ? 1.5 <bound> 2 | 1px <bound> 2s | a <bound> 2
bound: to | through
