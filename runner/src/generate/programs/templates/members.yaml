# Functions, mixins and modules. ../template.rs explains the notation.

definition:
  - 4* <variable-declaration>
  - 3* <function-rule>
  - 4* <mixin-rule>

function-rule:
  - |
    3* @function <F>($<A>)
      <define T> $<A>
      <function-step*>
      @return <T>
    <define T> <F>(<T>)
    <define T> <F>($<A>: <T>)
  - |
    2* @function <F>($<A>, $<B>: <T>, $<C>: $<A>)
      <define T> $<A>
      <define T> $<B>
      <function-step*>
      @return ($<C>, $<B>, <anything>)
    <define anything> <F>(<T>)
    <define anything> <F>($<B>: <T>, $<A>: <T>)
    <define anything> <F>((<T>, <T>)...)
    <define anything> <F>(<T>, (<C>: <T>)...)
  - |
    2* @function <F>($<A>...)
      <define argument-list> $<A>
      <define anything> $<A>
      @return (<meta.keywords()>, $<A>, <anything>)
    <define anything> <F>(<arguments>)
  - |
    @function <F>($<A>)
      @each $<B> in $<A>
        <define value> $<B>
        @if <condition>
          @return $<B>
      @return <value>
    <define value> <F>(<list>)
  - |
    @function <F>($<A>, $<B>)
      @if $<A> <= 0
        @return $<B>
      <define T> $<B>
      @return <F>($<A> - 1, <T>)
    <define T> <F>(<count>, <T>)
  - |
    @function <F>_a()
      @return <bare-value>
    <define anything> <F>-a()
arguments: |
  <anything> | <anything>, <anything> | $a: <anything> | <item>, $a_b: <item>, $c: <item> | <list>... | (a: <item>)...
  <item>, <list>... | <list>..., (a: <item>)... | <nothing-written> | <digit>/<digit> | <item>,
  ? $a: 1, $a: 2 | <map>... | $a: 1, (a: 2)...

mixin-rule:
  - |
    2* @mixin <M>
      <child+>
    <define child-mixin> <M>
  - |
    3* @mixin <M>($<A>, $<B>: <T>)
      <define T> $<A>
      <define T> $<B>
      b: <inspect>($<A> $<B>)
      <child*>
    <define child-mixin> <M>(<T>)
    <define child-mixin> <M>($<B>: <T>, $<A>: <T>)
    <define child-mixin> <M>((<T>, <T>)...)
  - |
    2* @mixin <M>($<A>...)
      <define anything> $<A>
      <top+>
    <define top-mixin> <M>(<value>, <value>)
    <define top-mixin> <M>(<list>...)
    <define mixin-name> "<M>"
  - |
    4* @mixin <M>
      <around-content>
    <define wrapper-mixin> <M>
    <define child-mixin> <M>
around-content:
  - |
    b: <meta.content-exists()>
    @content
  - |
    <nested-selector>
      @content
  - |
    @media <media-queries>
      @content
  - |
    <variable-declaration>
    @content
    <child>
    @content
  - |
    @at-root <nested-selector>
      @content
  - |
    @include <wrapper-mixin>
      @content

# Statements that only make sense together.
scene:
  - |
    2* @mixin <M>($<A>)
      @content($<A>, <value>)
    a
      @include <M>(<T>) using ($<B>, $<C>, $<D>: <value>)
        <define T> $<B>
        b: $<C> $<D>
        <child+>
  - |
    4* $v: <digit>
    @mixin <M>
      <scoped+>
      @content
    @function <F>()
      <scope-change>
      @return $v
    a
      <scoped+>
      @include <M>
        <scoped+>
      c: <F>() $v
    b
      c: $v
  - |
    2* $v: <digit>
    <scope-change+>
    a
      b: $v
  - |
    2* @mixin <M>($<A>...)
      a
        b: $<A>
    <define mixin-name> "<M>"
    @include <meta.apply()>
    a
      b: <meta.accepts-content()>
      c: meta.inspect(<mixin>)
  - |
    @function <F>($<A>)
      @return $<A>
    <define function-name> "<F>"
    a
      b: <inspect>(<meta.call()>)
  - |
    a
      <definition+>
      <use+>
  - |
    2* <file> <M>
      <module-body>
    <define loadable> "<M>"
    <loading-css>
  - |
    <file> <M>
      $a: 1 !default
      a
        b: $a
    @include meta.load-css("<M>", $with: (a: <value>))
  - |
    3* <file> <M>
      <definition*>
      <top+>
    <nested-selector>
      @import "<M>"
      <see>
      <use*>
  - |
    3* <file> <M>
      <module-body>
    @import "<M>"
    <see>
    <showing>
  - |
    2* <file> <M>
      $a: 1 !default
      a
        b: $a
    <file> <N>
      @forward "<M>"
    $a: <value>
    @import "<N>"
    $a: <value>
    @import "<N>", "<M>"
  - |
    @charset "utf-8"
    a
      b: "<text>"
loading-css:
  - "@include <meta.load-css()>"
  - |
    <selector>
      @include <meta.load-css()>
  - |
    @media <media-queries>
      @include <meta.load-css()>
    @include <meta.load-css()>
scope-change:
  - "3* $v: $v + <digit>"
  - "$v: $v * 10 !global"
  - "$v: 0 !default"
  - |
    @if true
      <scope-change+>
  - |
    @each $v in 1 2
      <scope-change>
  - |
    @for $i from 1 through 2
      <scope-change+>
scoped:
  - 3* <scope-change>
  - "2* b: $v"
  - |
    <class>
      <scoped+>
      b: $v

module-body:
  - |
    2* <definition+>
    <top*>
  - |
    <load+>
    <definition*>
    <top*>
  - <extension>
load:
  - |
    4* <file> <M>
      <module-body>
    @use "<M>"
    <see> <M>.
    <define own-module> "<M>"
  - |
    3* <file> <M>
      <module-body>
    @use "<M>" as *
    <see>
  - |
    <file> <M>/index
      <definition+>
    @use "./<M>" as <N>
    <see> <N>.
    <define own-module> "<N>"
  - |
    3* <file> <M>
      $<A>: <T> !default
      <define T> $<A>
      <definition*>
      <showing>
    @use "<M>" with ($<A>: <T>)
    <see> <M>.
  - |
    3* <file> <M>
      <file> <N>
        <module-body>
      @forward "<N>"
      <pass>
      <definition*>
    @use "<M>" as <O>
    <see> <O>.
    <define own-module> "<O>"
  - |
    2* <file> <M>
      <file> <N>
        <module-body>
      @forward "<N>" as p-*
      <pass> p-
    @use "<M>"
    <see> <M>.
    <define own-module> "<M>"
  - |
    3* <file> <N>
      $a: 1 !default
      $b: 2 !default
      $-c: 3
      @function f()
        @return $a $b $-c
      a
        b: f()
    <file> <M>
      @forward "<N>"<forward-clause>
    @use "<M>"<use-clause>
    <define own-module> "<M>"
    <define anything> meta.module-variables("<M>")
  - |
    3* <file> <M>
      <definition+>
      <top*>
    <file> <N>
      @forward "<M>"
      <top*>
    @use "<M>" as *
    @use "<N>" as *
    <file> <O>
      @use "<M>"
      <extension>
    @use "<O>"
  - |
    3* <file> <M>
      $<A>: <T>
      @function <F>()
        @return $<A>
    <file> <N>
      @forward "<M>"
    @use "<M>" as *
    @use "<N>" as <namespace>
    <define T> $<A>
    <define T> <F>()
    <define assignment> $<A>: <T>
  - |
    <file> <M>.css
      <plain-selector>
        b: <plain-value>
    @use "<M>"
  - |
    <file> <M>
      <file> <N>
        <definition+>
        <top*>
      @import "<N>"
      <pass>
    @use "<M>"
    <see> <M>.
  - |
    @use "sass:math" as <M>
    <define unitless> <M>.div(<unitless>, <digit>)
    <define unitless> <M>.$pi
  - |
    <file> <M>
      @forward "sass:list" show nth, length
    @use "<M>"
    <define integer> <M>.length(<list>)
  - |
    ? @forward "<word>"
namespace: "* | n"
forward-clause: |
  2* <nothing-written>
  <blank>show $a, f | <blank>hide $b | <blank>with ($a: 4 !default) | <blank>with ($b: <value>) | <blank>hide f with ($a: null !default)
  ? <blank>as p-* | <blank>show $b | <blank>with ($a: 4) | <blank>with ($z: 1)
use-clause: |
  <nothing-written> | <blank>with ($a: <value>) | <blank>with ($a: null)
  ? <blank>with ($b: 5) | <blank>with ($p-a: 5) | <blank>with ($-c: 5)
blank: " "
plain-value: |
  <literal>px | <word> | "<text>" | rgb(1, 2, 3) | #FFF | calc(1px + 2px) | 1/2 | a, b | foo(a) | null | not a | min(1px, 2%)
