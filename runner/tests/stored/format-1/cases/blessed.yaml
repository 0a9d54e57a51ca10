subject: media-query
cases:
  - name: output
    variables: {w: 10px}
    inside: screen
    input: '(min-width: $w * 2)'
    sass: {output: 'screen and (min-width: 20px)', warning: 'none'}
    css: accept
  - {name: place, input: '(a', sass: {error: {line: 1, column: 3}}, css: reject}
  - {name: fails, input: '#{1}', sass: {evaluation: fails}, css: reject}
  - {editions: {sass-2: {css: accept}}, name: edition, input: '(not (a))', sass: accept, css: accept}
