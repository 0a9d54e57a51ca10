format: 1
known:
  - kind: timeout
    syntax: css
    input: '\((?s:.*)//'
  - kind: crash
    message: 'branches\): may not be empty'
  - kind: crash
    message: '^RangeError: Offset'
  - kind: wrong-acceptance
    syntax: css
    input: '^@(use|forward)'
  - kind: timeout
    subject: stylesheet
    syntax: css
    input: ':(?s:.*)//'
  - kind: crash
    message: 'must end with an arbitrary substitution'
  - kind: wrong-rejection
    input: '#[[:xdigit:]]*\\'
  - kind: wrong-rejection
    input: '\\\r\n'
  - kind: wrong-rejection
    syntax: indented
    input: '\((?s:.*)\n(?s:.*)\)'
  - kind: wrong-rejection
    syntax: indented
    input: '%$'
    message: expected newline
  - kind: wrong-rejection
    input: '(?i)nth-(last-)?child\(\S*of'
  - kind: wrong-acceptance
    input: '(?i)\(\S+\s*(and|or)\b'
    subject: supports-condition
  - kind: wrong-acceptance
    subject: media-query
    syntax: css
    input: '//'
  - kind: wrong-acceptance
    syntax: indented
    subject: selector
    input: '/\*\*/'
  - kind: wrong-acceptance
    input: '^@c?h?a?r?s?e?\\'
  - kind: wrong-acceptance
    subject: stylesheet
    input: '(?i)@supports.*\(\S+\s*(and|or)\b'
  - kind: wrong-rejection
    input: '\\[[:xdigit:]]+\\'
    message: Invalid Unicode
  - kind: crash
    message: '^RangeError \(end\)'
