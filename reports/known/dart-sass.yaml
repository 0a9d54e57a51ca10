# Where Dart Sass 1.102.0 departs from the spec, for `fuzz --baseline`. Each entry names a heading
# of spec/errata.md, or as its reason a bug of reports/bugs/dart-sass.yaml.
format: 1
known:
  - kind: timeout
    syntax: css
    input: '\((?s:.*)//'
    reason: silent-comment-in-plain-css
  - kind: timeout
    subject: stylesheet
    syntax: css
    input: ':(?s:.*)//'
    reason: silent-comment-in-plain-css
  - kind: crash
    message: 'branches\): may not be empty'
    reason: if-without-branches
  - kind: crash
    message: 'must end with an arbitrary substitution'
    reason: interpolated-substitution
  - kind: crash
    message: '^RangeError: Offset'
    reason: error-past-an-indented-selector

  - kind: wrong-acceptance
    syntax: css
    input: '^@(use|forward)'
    erratum: module-rules-in-plain-css
  - kind: wrong-acceptance
    subject: supports-condition
    input: '(?i)\([^(\s]+\s*(and|or)\b'
    erratum: bare-names-around-a-supports-operator
  - kind: wrong-acceptance
    subject: stylesheet
    input: '(?i)supports.*\([^(\s]+\s*(and|or)\b'
    erratum: bare-names-around-a-supports-operator
  - kind: wrong-acceptance
    subject: media-query
    syntax: css
    input: '//'
    erratum: a-silent-comment-in-the-second-parse
  - kind: wrong-acceptance
    syntax: indented
    input: '\S/\*\*/\S'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-acceptance
    input: '^@c?h?a?r?s?e?\\'
    erratum: an-escaped-charset-rule
  - kind: wrong-acceptance
    input: &escaped-url '(?is)@import(.*,)?(\s|/\*.*\*/)*\\(u|0*[57]5\s?)rl\('
    erratum: an-escape-that-opens-a-keyword
  - kind: wrong-acceptance
    input: &escaped-hyphen '(?i)-\\(0*2d|-)'
    erratum: an-escaped-hyphen-in-a-vendor-prefix
  - kind: wrong-acceptance
    input: '(?i)if\(.*\band\b.*[)}]\s*[\w#(-]'
    erratum: an-operator-after-a-substitution
  - kind: wrong-acceptance
    syntax: css
    input: '@media(?s:.*)@media|(?i:if)\(.*else'
    erratum: errors-in-plain-css-that-is-never-evaluated
  - kind: wrong-acceptance
    input: '(?i)nth-(last-)?child\([^)]*n[0-9-]*\\'
    erratum: an-escape-in-an-offset

  - kind: wrong-rejection
    input: '#[[:xdigit:]]*\\'
    erratum: an-escape-in-a-name-that-looks-like-a-colour
  - kind: wrong-rejection
    input: '\\\r\n'
    erratum: a-continued-string-in-a-file-with-crlf
  - kind: wrong-rejection
    syntax: indented
    input: '\(--(?s:.*):[^)]*[\n\r\f]'
    erratum: a-line-break-within-other-parentheses
  - kind: wrong-rejection
    syntax: indented
    input: '(?i)\((?s:.*)\b(not|and|or)\b(?s:.*)[\n\r\f](?s:.*)\)'
    erratum: a-line-break-within-nested-media-conditions
  - kind: wrong-rejection
    input: '(?i)\(not\b.*\}[\s/]'
    erratum: whitespace-after-negated-interpolation
  - kind: wrong-rejection
    input: '(?i)nth-(last-)?child\((.*\S)?of'
    erratum: of-needs-no-whitespace
  - kind: wrong-rejection
    input: *escaped-url
    erratum: an-escape-that-opens-a-keyword
  - kind: wrong-rejection
    input: '(?i)nth-(last-)?child\(\\'
    erratum: an-escape-that-opens-a-keyword
  - kind: wrong-rejection
    input: *escaped-hyphen
    erratum: an-escaped-hyphen-in-a-vendor-prefix
  - kind: wrong-rejection
    input: '\\[[:xdigit:]]+\\|\}\\|\\[[:xdigit:]]{6}#\{|@extend'
    message: Invalid Unicode
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    input: '!/[*/]'
    erratum: a-comment-after-an-exclamation-mark
  - kind: wrong-rejection
    input: '(?i)if\(.*--.*#\{'
    erratum: an-operator-after-a-substitution
  - kind: wrong-rejection
    syntax: indented
    input: 'document(?s:.*)\((?s:.*)[\n\r\f]'
    erratum: a-line-break-within-other-parentheses
  - kind: wrong-rejection
    syntax: indented
    input: '(?m)(\\(,|0*2[cC]\s?)|,[\x{FEFF}\x{85}\x{A0}]+)\s*$'
    erratum: an-escaped-comma-at-the-end-of-a-line
  - kind: wrong-acceptance
    syntax: indented
    input: '(?m)(\\(,|0*2[cC]\s?)|,[\x{FEFF}\x{85}\x{A0}]+)\s*$'
    erratum: an-escaped-comma-at-the-end-of-a-line
  - kind: wrong-rejection
    syntax: indented
    input: '\D%[ \t]*([\n\r\f]|$)'
    erratum: a-percent-sign-at-the-end-of-a-line
  - kind: wrong-acceptance
    syntax: indented
    input: '\D%[ \t]*([\n\r\f]|$)'
    erratum: a-percent-sign-at-the-end-of-a-line
  - kind: wrong-rejection
    syntax: indented
    input: '\\[[:xdigit:]]+[\n\r\f]'
    erratum: escapes-in-raw-text
  - kind: wrong-output
    input: '#[[:xdigit:]]*\\'
    erratum: an-escape-in-a-name-that-looks-like-a-colour
  - kind: wrong-rejection
    input: '(?i)[a-z]{3}\.'
    message: '^Expected digit'
    erratum: a-colour-name-as-a-namespace
  - kind: wrong-output
    input: '(?i)url\(.*/[*/]'
    erratum: a-comment-at-the-start-of-a-url
  - kind: crash
    message: '^RangeError \(end\)|contains no null elements'
    input: '\r'
    reason: error-near-a-carriage-return
  - kind: crash
    message: '^RangeError \(length\)'
    reason: bogus-combinator-in-rewritten-selector
  - kind: crash
    input: '(I[fF]|iF)\(\s*\)'
    reason: if-without-branches
  - kind: crash
    syntax: css
    input: 'if\(\s*\)'
    reason: if-without-branches
  - kind: crash
    input: '(?i)if\((?s:.*)\)\s*--[\w\\-]*#\{'
    reason: interpolated-substitution
  - kind: crash
    message: 'isn''t a valid CSS value'
    input: '(?i)if\('
    reason: invalid-value-in-if
  - kind: crash
    message: '^Bad state: No element'
    input: '&'
    reason: suffix-on-a-lone-combinator
  - kind: wrong-acceptance
    syntax: scss
    input: ':\S+\(.+//.*\)'
    erratum: a-silent-comment-in-a-pseudo-argument
  - kind: wrong-rejection
    input: '@use(?s:.*)(\x{FEFF}|\\0*(?i:feff))'
    message: 'default namespace'
    erratum: a-byte-order-mark-in-a-module-name
  - kind: wrong-acceptance
    syntax: indented
    input: '@charset(?s:.*)[\n\r\f][ \t]'
    erratum: a-block-under-a-charset-rule
  - kind: wrong-acceptance
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\('
    erratum: a-url-after-a-digit
  - kind: wrong-rejection
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\('
    erratum: a-url-after-a-digit
  - kind: wrong-output
    input: '(?i)([0-9-]|\\[[:xdigit:]]+\s?)url(-prefix)?\('
    erratum: a-url-after-a-digit
  - kind: wrong-acceptance
    syntax: indented
    input: '\\[[:xdigit:]]+[\n\r\f]'
    erratum: escapes-in-raw-text
  - kind: wrong-acceptance
    input: '(?i)nth-(last-)?child\([^)]*\\[[:xdigit:]]+\sof'
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    input: '\\[\n\r\f]'
    message: '^Expected escape sequence'
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    input: '(?i)url\(\s*/[*/]'
    erratum: a-comment-at-the-start-of-a-url
  - kind: wrong-rejection
    syntax: indented
    input: '\S/\*\*/\S'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-rejection
    syntax: indented
    input: '@import\s*[^"'']*\.[cs]*\\'
    erratum: escapes-in-raw-text
  - kind: wrong-acceptance
    input: 'keyframes(?s:.*)\{[+.0-9eE]+\\'
    erratum: escapes-in-raw-text
  - kind: wrong-rejection
    input: '^@c?h?a?r?s?e?\\'
    erratum: an-escaped-charset-rule
  - kind: wrong-rejection
    syntax: indented
    input: ':\S+\(.*//'
    erratum: a-comment-inside-a-selector-in-the-indented-syntax
  - kind: wrong-rejection
    syntax: css
    input: '(?i)(min|max|round|abs)\(.*\\([+(]|0*2[8b])'
    message: 'allowed in plain CSS'
    erratum: an-escape-in-a-calculation
  - kind: wrong-rejection
    input: '(?i)@\S*(\\(0*69\s?|i)f|\\0*66)'
    message: '^expected "\{"'
    erratum: an-escape-in-elseif
  - kind: wrong-rejection
    input: '!\\'
    erratum: an-escape-that-opens-a-keyword
  - kind: wrong-rejection
    subject: media-query
    input: &private-use '\\[\p{Co}\x{FFFFE}-\x{10FFFF}]|[\p{Co}\x{FFFFE}-\x{10FFFF}][\n\r\f]'
    erratum: a-private-use-character-in-a-query
  - kind: wrong-output
    subject: media-query
    input: *private-use
    erratum: a-private-use-character-in-a-query
  - kind: crash
    message: '^FormatException'
    input: '%[89a-fA-F][[:xdigit:]]'
    reason: percent-escape-in-a-module-url
