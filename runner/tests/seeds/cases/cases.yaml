subject: media-query
cases:
  - name: merged
    variables: {w: 1px}
    inside: screen
    input: |-
      (a: $w)
    sass: {output: 'screen and (a: 1px)'}
    css: &same accept # a comment
    editions: {sass-2: {sass: *same}}
  - {name: broken, input: "(\u00e9", sass: {error: {line: 1, column: 3}}, css: reject}
