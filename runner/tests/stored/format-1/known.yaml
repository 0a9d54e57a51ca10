# Known findings of `sass-conform fuzz`.
format: 1
known: 
  - {kind: wrong-acceptance, cause: 'CssMediaQueryList: expected CssMediaQuery', reason: 'as in the media-query '}
  - {kind: wrong-output, cause: 'identifier-start code point', reason: 'as in the media-query a'}
