# Comma-separated queries.
subject: media-query
cases:
  - name: two-types
    input: 'screen, print'
    sass: {output: 'screen, print'}
    css: {output: 'screen, print'}
  - name: no-space-after-comma
    input: 'screen,print'
    sass: {output: 'screen, print'}
    css: {output: 'screen, print'}
  - name: space-before-comma
    input: 'screen , print'
    sass: {output: 'screen, print'}
    css: {output: 'screen, print'}
  - name: line-break-after-comma
    input: "screen,\nprint"
    sass: {output: 'screen, print'}
    css: {output: 'screen, print'}
  - name: comments-around-comma
    input: 'screen/* a */,/* b */print'
    sass: {output: 'screen, print'}
    css: {output: 'screen, print'}
  - name: every-kind-of-query
    input: 'tv, (color), not (hover), only print and (grid)'
    sass: {output: 'tv, (color), not (hover), only print and (grid)'}
    css: {output: 'tv, (color), not (hover), only print and (grid)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: operators-differ-between-queries
    input: '(a) and (b), (c) or (d)'
    sass: {output: '(a) and (b), (c) or (d)'}
    css: {output: '(a) and (b), (c) or (d)'}
    editions: {media-ranges: {sass: reject, css: reject}}
  - name: repeated-query-is-kept
    input: 'print, print'
    sass: {output: 'print, print'}
    css: {output: 'print, print'}
  - name: trailing-comma
    input: 'screen,'
    sass: reject
    css: reject
  - name: leading-comma
    input: ', screen'
    sass: reject
    css: reject
  - name: doubled-comma
    input: 'screen,, print'
    sass: reject
    css: reject
  - name: comma-alone
    input: ','
    sass: reject
    css: reject
  - name: invalid-second-query
    input: 'screen, print and'
    sass: reject
    css: reject
  - name: slash-between-queries
    input: 'screen / print'
    sass: reject
    css: reject
  - name: features-without-comma
    input: '(color) (hover)'
    sass: reject
    css: reject
  - name: comment-between-commas
    input: 'screen, /* a */, print'
    sass: reject
    css: reject
  - name: trailing-comma-after-feature
    input: '(color),'
    sass: reject
    css: reject
  - name: operator-begins-second-query
    input: '(color), and (hover)'
    sass: reject
    css: reject
  - name: comma-after-and
    input: 'screen and, print'
    sass: reject
    css: reject
  - name: comma-after-not
    input: 'not, print'
    sass: reject
    css: reject
    editions: {media-logic-draft-1: {sass: accept, css: accept}, media-ranges: {sass: accept, css: accept}}
  - name: comma-inside-group
    input: '((color), (hover))'
    sass: reject
    css: accept
    editions: {media-logic-deprecation: {sass: accept}, media-ranges: {sass: accept}}
