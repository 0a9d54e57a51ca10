format: 1
implementation: compiler
failures:
  # A comment.
  cases/a/b::css: fail
  spec/c: {status: crash, reason: 'it''s known', varies: true}
