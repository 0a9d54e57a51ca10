# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.
format: 1
implementation: fake
failures:
  cases/verdicts/unclosed::css: fail
  cases/verdicts/unclosed::sass: fail
  spec/failing/crash: crash
  # Looked into.
  spec/failing/css: {status: fail, reason: 'it''s #1'}
  spec/failing/refused: fail
  spec/failing/varies: {status: fail, varies: true}
