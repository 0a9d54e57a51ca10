# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.
format: 1
implementation: rsass
failures:
  cases/at-rules/control-flow/comment-between-else-and-if::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "{".)'}
  cases/at-rules/control-flow/each-in-runs-into-list::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-over-map-literal::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-bare-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-bare-second-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-default::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-namespaced-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-of::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-parenthesized-variables::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-rest-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-three-variables::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-trailing-comma-in-list::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-trailing-comma-in-variables::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-two-variables::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-uppercase-in::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-with-uppercase-in::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/at-rules/control-flow/each-without-comma::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-without-in::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-without-list::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each-without-spaces::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/at-rules/control-flow/each-without-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-declaration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-style-rule::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-while::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-after-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-at-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if-after-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if-after-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if-runs-into-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if-without-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-inside-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-with-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/else-with-unless::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/elseif-without-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/elseif::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/escaped-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/escaped-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-from-runs-into-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-from-runs-into-bound::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-through::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-to-becomes-a-unit::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-to-runs-into-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-to-runs-into-bound::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-to::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-arithmetic::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-arithmetic::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/at-rules/control-flow/for-with-bare-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-comma-before-keyword::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-comma-before-keyword::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/at-rules/control-flow/for-with-in::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-keyword-as-operand::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-keyword-as-operand::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/at-rules/control-flow/for-with-keyword-in-last-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-keyword-in-parentheses::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-keyword-only-in-parentheses::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-keyword-prefix-in-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-list-as-first-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-list-as-first-bound::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/at-rules/control-flow/for-with-namespaced-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-negative-bounds::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-to-before-from::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-two-variables::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-until::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-uppercase-keywords::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-with-uppercase-keywords::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/at-rules/control-flow/for-without-first-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-without-from::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-without-last-bound::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-without-to::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/for-without-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-else-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-touching-variable::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-colon::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-colon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-dangling-and::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-dangling-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-with-single-equals::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/if-without-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/long-chain::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/loud-comment-before-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/uppercase-else-is-an-unknown-rule::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/uppercase-if-after-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/uppercase-if-after-else::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "{".)'}
  cases/at-rules/control-flow/while-with-assignment::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/control-flow/while-with-assignment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/control-flow/while-without-condition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/css/bad-url-prefix::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/bad-url::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/charset-with-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-bare-name::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-padded-regexp::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-padded-regexp::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-quoted-prefix::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/css/document-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-two-words::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-two-words::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-unknown-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-unknown-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-unquoted-regexp::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-unquoted-regexp::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-uppercase-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-uppercase-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-url::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/css/document-without-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-without-comma::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/document-without-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/at-rules/css/document-without-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/layer-list::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/media-at-end-of-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/media-without-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/media-without-spaces::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/css/page-with-margin-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/supports-without-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/supports-without-condition::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/supports-without-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/supports-without-spaces::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/css/unknown-block-holds-sassscript-values::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-touching-value::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-value-begins-with-exclamation-mark::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-brace-in-comment::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-brace-in-comment::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/at-rules/css/unknown-with-brace-in-string::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-crossed-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-custom-name::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-escaped-semicolon::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-punctuation::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched ")".)'}
  cases/at-rules/css/unknown-with-slash::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-slashes-in-url-prefix::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-slashes-in-url::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-with-stray-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-unclosed-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-value::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/unknown-without-value::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/css/url-after-a-lone-escape::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/at-rules/css/url-after-a-lone-escape::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/at-rules/css/url-after-an-escape-after-a-digit::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/at-rules/css/url-after-an-escape-after-a-digit::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/at-rules/extend/at-root-at-top-level::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-invalid-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/at-root-query-from-variables::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/at-root-query-without-spaces::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/at-root-with-quoted-name::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/at-root-with-several-names::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/at-root-without-media::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-without-media::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/at-rules/extend/extend-at-top-level::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-in-top-level-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-in-top-level-media::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-in-unknown-at-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-optional-without-space::sass: {status: fail, kind: unexpected-error, reason: '@extend … !optional is refused: expected ";".'}
  cases/at-rules/extend/extend-optional::sass: {status: fail, kind: unexpected-error, reason: '@extend … !optional is refused: expected ";".'}
  cases/at-rules/extend/extend-uppercase-optional::sass: {status: fail, kind: unexpected-error, reason: '@extend … !optional is refused: expected ";".'}
  cases/at-rules/extend/extend-with-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: '@extend … !optional is refused: expected ";".'}
  cases/at-rules/extend/optional-below-an-open-bracket::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/at-rules/forward/after-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/after-import::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/after-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/duplicate-configuration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/in-media::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/show-before-prefix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/forward/uppercase-keywords::sass: {status: fail, kind: unexpected-error, reason: 'AsClause is sometimes refused: expected ";".'}
  cases/at-rules/functions/content-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/css-empty-result::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/functions/css-empty-result::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected expression.)'}
  cases/at-rules/functions/css-function-with-return::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/css-function-with-types::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: expected ")".'}
  cases/at-rules/functions/css-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: expected ")".'}
  cases/at-rules/functions/css-interpolated-result-is-sassscript::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/css-other-declaration-is-sassscript::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/css-result-inside-media::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/functions/css-result-is-not-sassscript::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/functions/css-result-is-not-sassscript::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/at-rules/functions/css-result-touching-a-comment-is-a-property::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/functions/css-result-touching-a-comment-is-sassscript::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/css-uppercase-result::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/functions/declaration-inside-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/declaration-inside-for::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/declaration-inside-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/declaration-inside-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/declaration-inside::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/declaration-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/deep-in-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/duplicate-parameter::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/empty-body::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/extend-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/import-inside::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/import-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/in-content-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/include-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/media-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/name-begins-with-reserved-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/named-and::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-calc::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/named-element::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-expression::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-not::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-or::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-element::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-element::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-type::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/named-type::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-and::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-type::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url-through-escape::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/namespaced-name::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/private-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/functions/result-elsewhere-is-sassscript::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/return-in-top-level-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/space-inside-reserved-prefix::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/style-rule-inside::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/style-rule-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/functions/variables-inside::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is sometimes refused: expected ":".'}
  cases/at-rules/functions/without-name::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/functions/without-parameters::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/at-rules/import-paths/apostrophe::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import-paths/bad-url::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/import-paths/comma::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import-paths/escaped-slash::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement sometimes lacks the error: "@mixin" is not allowed here in plain CSS'}
  cases/at-rules/import-paths/escaped-slashes-after-a-scheme::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement sometimes lacks the error: "@mixin" is not allowed here in plain CSS'}
  cases/at-rules/import-paths/later-url-in-double-quotes::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import-paths/later-url-in-single-quotes::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import-paths/other-escape-is-no-slash::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement sometimes lacks the error: "@mixin" is not allowed here in plain CSS'}
  cases/at-rules/import-paths/other-escape-is-no-slash::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import-paths/quotation-mark::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import-paths/semicolon::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import-paths/slashes-by-number::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement sometimes lacks the error: "@mixin" is not allowed here in plain CSS'}
  cases/at-rules/import/and-touching-parenthesis::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/comments-everywhere::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/at-rules/import/css-file-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/empty-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/empty-function::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/empty-supports::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/escape-counts-once-in-a-short-url::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/escape-counts-once-in-a-short-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/escape-in-a-protocol-relative-url::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/every-modifier::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/extension-alone-is-a-sass-file::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/extension-alone-is-a-sass-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/file-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/file-after-media-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/function-with-anything::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/function-with-anything::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/at-rules/import/http-url-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/https-url-in-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/id-name-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/at-rules/import/interpolation-as-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/interpolation-in-quoted-url::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/at-rules/import/interpolation-in-string-is-text::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/interpolation-in-string-is-text::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/at-rules/import/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/layer::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/leading-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/many-identifiers::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-feature::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-list-after-feature::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-list-after-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/media-list-after-type::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-logic::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-type-and-feature::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/media-type::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/mixed-media-operators::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/modifier-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/named-layer::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/number-as-modifier::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/one-slash-is-a-sass-file::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/one-slash-is-a-sass-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/other-function-as-url::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/at-rules/import/other-function-as-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/other-scheme-is-a-sass-file::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/other-scheme-is-a-sass-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/protocol-relative-url-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/range-changes-direction::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-among-css-in-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-deep-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-deep-in-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-content-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/sass-file-in-each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-for::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-for::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-while::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/sass-file-in-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/space-before-url-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-condition::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/supports-custom-property-without-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-custom-property::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/supports-declaration::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/supports-function-then-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-function::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/supports-negated-declaration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-negation-without-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-negation::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/supports-with-mixed-operators::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/supports-without-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/trailing-comma-after-media-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/two-files-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/unicode-range-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/at-rules/import/unquoted-beginning-with-u::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/at-rules/import/unquoted-beginning-with-u::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/unquoted::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/at-rules/import/unquoted::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/uppercase-extension-is-a-sass-file::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/uppercase-extension-is-a-sass-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/uppercase-supports::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/import/url-function-in-each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/import/url-without-parentheses::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/at-rules/import/url-without-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/variable-in-url::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/variable::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/import/without-semicolon::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/import/without-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/comment-in-list::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/keyframes/in-style-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/at-rules/keyframes/number-without-percent::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/keyframes/number-without-percent::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/other-unit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/keyframes/other-unit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-other-at-rule::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/keyframes/percentage-in-other-at-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-uppercase-keyframes::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/keyframes/percentage-in-uppercase-keyframes::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/keyframes/trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/messages/debug-with-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/error-with-prose::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/messages/escaped-name-is-the-same-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/messages/longer-name-is-an-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/messages/uppercase-is-an-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/at-rules/messages/without-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/comma-alone-in-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/comments-among-parameters::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/at-rules/mixins/content-after-mixin-ends::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-at-top-level::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-in-content-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-in-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-in-top-level-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/deep-in-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/deep-in-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/default-is-missing::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-then-rest::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-then-rest::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/default-values::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-equals::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-flag::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-single-equals-operator::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-single-equals-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/doubled-comma-in-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-escape::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-escape::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-underscore::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/empty-parameters::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-content-block::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-for::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-media::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-namespaced-private::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-using-nothing::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-using-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/include-using::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-arguments-and-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-with-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-with-keyword-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-space-before-namespace-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-three-rest-arguments::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-uppercase-using::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/include-with-uppercase-using::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/at-rules/mixins/leading-comma-in-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/name-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/name-begins-with-two-hyphens::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/name-begins-with-two-hyphens::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/name-of-two-underscores::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/mixins/namespaced-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/namespaced-parameter::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameter-after-rest::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameter-without-dollar::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-differ-in-case::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-without-comma::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/private-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/mixins/quoted-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/required-after-optional::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-after-others::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-may-repeat-a-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-parameter::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-with-default::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-with-two-dots::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-with-two-trailing-commas::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-without-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/space-before-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/two-names::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/two-rest-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-before-arguments::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-on-definition::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-twice::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-with-argument::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-with-duplicate-parameter::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-with-duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/mixins/using-without-parameters::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/using-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/variable-as-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/without-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/at-rules/mixins/without-parameters::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/at-rules/use/after-debug::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-import::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-include::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-media::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/after-unknown-at-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/as-runs-into-namespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/basename-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/basename-is-only-an-extension::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/basename-is-only-an-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/basename-with-interpolation-marks::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/basename-with-space::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/at-rules/use/configuration-with-default::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/configuration-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/duplicate-configuration-through-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/duplicate-configuration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/empty-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/in-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/in-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/in-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/interpolation-in-url-is-text::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected string.)'}
  cases/at-rules/use/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/namespace-and-configuration::sass: {status: fail, kind: unexpected-error, reason: 'AsClause is sometimes refused: expected ";".'}
  cases/at-rules/use/prefix-as-namespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/uppercase-keywords::sass: {status: fail, kind: unexpected-error, reason: 'AsClause is sometimes refused: expected ";".'}
  cases/at-rules/use/url-ends-with-slash::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/at-rules/use/with-before-as::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/css-media/bracket-in-uppercase-url::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/boundaries/css-media/bracket-in-uppercase-url::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/boundaries/css-media/escape-and-bracket-in-url::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/boundaries/css-media/escape-and-bracket-in-url::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/boundaries/css-media/escaped-url-is-no-url-token::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/boundaries/selector-trees/a-type-name-starts-a-new-compound::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/boundaries/selector-trees/a-type-name-starts-a-new-compound::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/boundaries/selector-trees/touching-selectors-are-one-compound::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/boundaries/selector-trees/touching-selectors-are-one-compound::sass: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/boundaries/selectors/other-escape-is-no-step::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/selectors/other-escape-is-no-step::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/selectors/slashes-hide-no-bracket-in-pseudo-argument::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/selectors/slashes-hide-no-bracket-in-pseudo-argument::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheet-trees/opening-comment-is-prelude-when-indented::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/and-is-no-import-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/backslash-makes-a-declaration-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/backslash-makes-a-variable-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/blank-after-css-extension::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/blank-after-css-extension::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/blank-after-function-in-import-supports::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/boolean-before-parenthesis-is-a-call::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/bracket-in-the-user-of-a-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/broken-comment-after-prelude::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/broken-comment-between-rules::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/broken-comment-between-rules::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/comment-before-indented-else::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/comment-is-no-indented-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/comments-do-not-nest::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/custom-property-is-never-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/division-in-at-rule-value::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/boundaries/stylesheets/empty-fallback-hides-a-url-from-min::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/boundaries/stylesheets/error-is-at-the-bad-pseudo-argument::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/error-is-at-the-bad-pseudo-argument::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/escape-continues-a-keyword::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/boundaries/stylesheets/escape-continues-a-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/boundaries/stylesheets/for-start-is-a-list::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/boundaries/stylesheets/for-start-is-the-range-keyword::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/boundaries/stylesheets/for-start-is-the-range-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/for-start-spans-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/hash-name-ends-in-a-hyphen-before-a-keyword::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/boundaries/stylesheets/hash-name-ends-in-a-hyphen-before-a-keyword::sass: {status: fail, kind: unexpected-error, reason: '@for is sometimes refused: Parse error.'}
  cases/boundaries/stylesheets/hash-name-keeps-its-hyphen::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/if-needs-an-operator-between-plain-tests::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/important-as-import-url::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/boundaries/stylesheets/important-as-import-url::sass: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/boundaries/stylesheets/interpolated-if-takes-no-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/interpolated-selector-left-open::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/boundaries/stylesheets/interpolation-starts-a-function-name-in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/keyframe-selectors-over-two-lines::css: {status: error, reason: 'No cause found: no verdict (no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input)'}
  cases/boundaries/stylesheets/keyframe-selectors-over-two-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/line-break-before-custom-property-test-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/line-break-inside-sass-condition::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/lone-comment-opener-takes-the-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/modulo-takes-the-range-keyword::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/boundaries/stylesheets/not-before-interpolation-negates::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/operator-touches-interpolation-in-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/operator-touching-interpolated-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/range-keyword-ends-the-start::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/boundaries/stylesheets/raw-url-ends-at-its-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/selector-ends-in-comma-and-line-break::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/semicolon-right-after-custom-property-colon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/signed-integer-before-rest-dots::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/slash-in-interpolated-selector::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/boundaries/stylesheets/slashes-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/boundaries/stylesheets/spaced-colon-commits-to-a-declaration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/spaced-custom-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/spaced-plus-is-a-combinator::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/substitution-after-substitution-in-if::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/boundaries/stylesheets/unclosed-selector-group-spans-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/unclosed-url-is-no-bare-import::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/unit-holds-hyphen::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/boundaries/stylesheets/unquoted-import-skips-a-comment::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/uppercase-else-takes-no-condition::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/boundaries/stylesheets/uppercase-substitution::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/boundaries/stylesheets/vendor-prefix-starts-with-no-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/escapes/backslash-ends-a-query::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/hyphens/another-escape-in-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/editions/hyphens/both-ends-of-a-vendor-prefix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/hyphens/both-ends-of-a-vendor-prefix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/hyphens/opens-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/editions/hyphens/opens-a-vendor-prefix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/hyphens/opens-a-vendor-prefix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/hyphens/second-in-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/editions/media/and-mixed-with-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/and-mixed-with-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/and-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/and-touching-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/and-touching-after-a-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/and-touching-after-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/arithmetic-opens-with-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/arithmetic-opens-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/comparison-opens-with-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/comparison-opens-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/empty-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/grouped-mixture::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/interpolated-not::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/interpolation-before-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/not-alone::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/not-as-a-type-before-and::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/editions/media/not-as-right-operand::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/not-before-a-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/not-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-touching-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/or-after-a-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/or-after-a-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/or-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/or-touching-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/parenthesized-name::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/parenthesized-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/parenthesized-right-operand::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/parenthesized-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/editions/media/range-changes-direction::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/two-interpolations-around-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/media/uppercase-not-before-a-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/nesting/declaration-in-media-in-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/nesting/keyframes-in-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/nesting/nested-empty-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-parent-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-parent-with-a-pseudo-class::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-rule-after-a-declaration::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-rule-with-a-leading-combinator::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-rule-with-a-pseudo-class::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/nested-rule-within-media::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/nesting/nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/nesting/parent-in-a-compound::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/editions/nesting/rule-in-media-in-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/nesting/rule-in-supports-in-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/nesting/rule-in-unknown-at-rule-in-a-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/editions/private-names/five-digits-take-a-hex-letter::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected identifier.)'}
  cases/editions/sass-2/elseif-before-else::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/elseif-before-else::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif-in-a-function::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/elseif::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/editions/sass-2/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/sass-2/first-line-of-blanks::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/editions/sass-2/first-statement-indented-after-a-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/editions/sass-2/function-that-is-gone::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/editions/sass-2/function-that-stays::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/editions/sass-2/leading-combinator-when-nested::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/sass-2/minus-touching-a-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/editions/sass-2/moz-document-with-any-value::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/editions/sass-2/moz-document-with-any-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/editions/sass-2/moz-document-with-slashes-in-a-domain::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/sass-2/moz-document-with-slashes-in-a-domain::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/editions/sass-2/named-after-rest::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/editions/sass-2/plus-in-a-nested-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/editions/sass-2/positional-after-rest::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/editions/sass-2/positional-after-rest::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/editions/sass-2/prefixed-progid::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/editions/sass-2/repeated-default-in-a-namespace::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is sometimes refused: expected ":".'}
  cases/editions/sass-2/repeated-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/repeated-global-around-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/rest-parameter-repeats-a-name::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/editions/sass-2/slash-before-a-signed-number::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/editions/sass-2/slash-before-and::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/editions/sass-2/slash-before-percent::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/editions/sass-2/slash-before-percent::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/editions/sass-2/trailing-combinator-in-has::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/editions/sass-2/two-slashes::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/errata/argument-after-rest::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/comment-hides-a-closing-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/comment-splits-indented-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/errata/condition-in-import-supports::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/errata/empty-brackets::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched "]".)'}
  cases/errata/empty-custom-property::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/errata/empty-custom-property::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/errata/empty-pseudo-argument::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/errata/empty-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/errata/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/errata/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/errata/escape-ends-elseif::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/escape-in-a-repeated-parameter::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/errata/escaped-keyframes::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/escaped-keyframes::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/errata/escaped-not-as-a-supports-function::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/errata/escaped-not-as-a-supports-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/errata/indented-below-charset::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/errata/line-break-before-function-parameters::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/errata/line-break-in-whitespace-comment::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/errata/no-space-after-media-operator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/no-space-after-media-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/errata/operator-in-untaken-branch::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/errata/touching-compound-selectors::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/errata/touching-compound-selectors::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/errata/url-opens-a-selector::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/evaluation/at-rules/at-root-leaves-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/evaluation/at-rules/at-root-leaves-two-media-rules::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/evaluation/at-rules/custom-property-text-in-supports::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/at-rules/declaration-after-a-second-at-root::sass: {status: fail, kind: unexpected-error, reason: '@at-root with a query is refused: expected "{".'}
  cases/evaluation/at-rules/merged-negation-keeps-parentheses::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/at-rules/prefixed-keyframes-in-a-rule::sass: {status: fail, kind: css, reason: 'nested rules sometimes give another selector'}
  cases/evaluation/at-rules/unknown-rule-in-media-in-a-rule::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/colors/ie-hex-str-maps-into-gamut::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: … is not a color.)'}
  cases/evaluation/colors/inspect-lightness-out-of-range::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: Expected … to be within … and …)'}
  cases/evaluation/colors/invert-with-no-weight-keeps-missing-channels::sass: {status: fail, kind: unexpected-error, reason: 'sass:color is refused: Only … arguments allowed, but … were passed.'}
  cases/evaluation/colors/mix-with-no-weight-keeps-the-other-space::sass: {status: fail, kind: unexpected-error, reason: 'sass:color is refused: Only … arguments allowed, but … were passed.'}
  cases/evaluation/extend/rule-extends-itself::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (@extend is not supported yet)'}
  cases/evaluation/modules/import-configures-a-module-once::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/numbers/calc-checks-a-missing-unit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/calculation-of-an-unknown-argument::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/numbers/clamp-checks-a-percentage::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/clamp-checks-units-beside-a-variable::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/colour-in-calc::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/comparison-of-strings::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/interpolation-in-min::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (c d is not a number.)'}
  cases/evaluation/numbers/minus-before-a-function::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/numbers/modulo-of-unitless-and-unit::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined operation ….)'}
  cases/evaluation/numbers/parentheses-stay-in-clamp::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (c is not a number.)'}
  cases/evaluation/numbers/product-of-strings::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/numbers/word-nan-is-a-string::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/reading/empty-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/evaluation/reading/escape-beyond-unicode-in-a-string::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/reading/module-variable-set-in-a-rule::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is sometimes refused: expected ":".'}
  cases/evaluation/reading/percent-sign-before-a-parenthesis::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/evaluation/reading/percent-sign-ends-a-value::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/evaluation/reading/quote-in-an-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/evaluation/reading/slashes-in-an-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/evaluation/reading/star-ends-a-selector-list::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/evaluation/reading/unknown-rule-in-a-mixin::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (This at-rule is not allowed here.)'}
  cases/evaluation/reading/words-in-a-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/evaluation/selectors/escaped-digit-opens-a-class::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/selectors/parent-in-an-unknown-pseudo::sass: {status: fail, kind: css, reason: 'nested rules sometimes give another selector'}
  cases/evaluation/selectors/placeholder-in-a-css-file::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/selectors/placeholder-under-a-top-level-parent::sass: {status: fail, kind: css, reason: 'nested rules sometimes give another selector'}
  cases/evaluation/selectors/replace-a-universal-that-is-not-there::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/selectors/replace-before-a-pseudo-element::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/selectors/suffix-on-an-attribute::sass: {status: crash, reason: 'Crash at css/selectors/selector.rs:162: called `Result::unwrap()` on an `Err` value: ParseError { msg: "Expected end of file.", pos: OwnedSp'}
  cases/evaluation/values/calc-is-no-sass-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/values/content-block-sets-an-outer-variable::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/each-with-a-repeated-variable::sass: {status: crash, reason: 'Crash at 2/src/variablescope.rs:358: Expected 2 values, but got 3'}
  cases/evaluation/values/empty-list-is-no-css::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/values/escaped-space-joins-a-string::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/function-in-a-list-is-no-css::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/evaluation/values/inspect-empty-list-in-brackets::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/length-of-null::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/loop-variable-stays-in-its-loop::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/parentheses-in-brackets::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/rest-list-keeps-its-separator-in-css::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/evaluation/values/trailing-comma-in-a-css-function::sass: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/expressions/calculations/calc-size::css: {status: error, reason: 'calculations with the + operator sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Expected expression'}
  cases/expressions/calculations/caret::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/clamp::css: {status: error, reason: 'calculations with the + operator sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Expected expression'}
  cases/expressions/calculations/colon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/dangling-plus::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/dangling-slash-in-min::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/dangling-times-in-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/doubled-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/hypot::css: {status: error, reason: 'calculations with the + operator sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Expected expression'}
  cases/expressions/calculations/leading-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/max::css: {status: error, reason: 'No cause found: no verdict (no probe tells this compiler''s syntax errors from its others, and it fails with: Expected expression)'}
  cases/expressions/calculations/min::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/calculations/modulo-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calculations/round-with-strategy::css: {status: error, reason: 'calculations with the + operator sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Expected expression'}
  cases/expressions/calculations/trailing-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calculations/trigonometry::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/calculations/unary-minus-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calculations/uppercase::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/calls/comma-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/duplicate-keyword-after-rest::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/duplicate-keyword-through-escape::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/duplicate-keyword-through-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/duplicate-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/expression-as-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/interpolated-member::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/keyword-after-keyword-rest::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/keyword-rest-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/keyword-rest::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/keyword-with-two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/keyword-without-dollar::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/keyword-without-value-before-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/keyword-without-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/keywords-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/leading-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/namespaced-special-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/namespaced-url::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/only-a-space::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/parenthesized-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/positional-after-keyword-and-rest::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/positional-after-keyword-rest::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/positional-after-keyword-rest::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/positional-after-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/positional-after-rest::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/positional-between-keywords::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/private-function-with-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/private-function-with-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/quoted-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-after-positional::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-argument::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-before-expression::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-before-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-of-a-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-with-four-dots::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-with-four-dots::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-with-spaced-dots::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-with-two-dots::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-with-two-dots::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/rest-without-expression::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-without-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/single-equals-inside-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/single-equals-inside-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/single-equals-with-no-left-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/single-equals-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/single-equals-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/single-equals-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/space-before-namespaced-arguments::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/three-rest-arguments::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/three-rest-arguments::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/two-namespaces::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/calls/var-with-comma-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/var-with-raw-fallback::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/var-with-raw-fallback::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/five-digits::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/five-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/hash-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/colors/hash-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/hyphen-and-digit::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/expressions/colors/hyphen-and-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/interpolation-after-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/non-hex-after-digit::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/non-hex-after-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/non-hex-sixth-digit::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/non-hex-sixth-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/one-digit::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/one-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/seven-digits::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/seven-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/space-after-hash::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/colors/space-after-hash::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/two-digits::css: {status: fail, kind: unexpected-success, reason: 'hex colors are sometimes accepted where invalid'}
  cases/expressions/colors/two-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/colors/two-hashes::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/colors/two-hashes::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-then-bare-negation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-then-or-around-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-then-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-touching-parenthesis-after-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/and::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/arbitrary-function-argument::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/arbitrary-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/if/bare-name-as-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/comma-between-branches::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/comma-list-as-value::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/comma-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/custom-function-as-substitution::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/declaration-as-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/else-alone::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/else-as-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/else-branch::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/else-branch::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/else-first::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/else-first::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/else-is-no-function-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/empty-function-argument::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/empty-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/empty-sass-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/function-named-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/function-named-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/grouped-operators::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/if-as-substitution::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/interpolation-after-a-substitution-starts-a-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/invalid-sass-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/legacy-with-rest::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/legacy::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/line-breaks::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/line-breaks::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/missing-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/missing-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/negated-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/negation-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/negation::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/nested-in-value::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/nested-sass-condition-beside-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/not-is-no-function-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/not-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/not-twice::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/number-as-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/one-branch::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/operand-named-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/or-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/or-touching-parenthesis-after-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/or-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/or::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/parenthesized-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/parenthesized::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/sass-condition-after-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/sass-condition-before-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/space-after-substitution-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/space-before-function-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/spaces-everywhere::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/spaces-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/if/substitution-after-group::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/substitution-alone::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/substitution-as-operator::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/substitution-before-group::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/substitution-within-and::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/substitution-within-or::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/trailing-semicolon::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/trailing-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/if/two-groups-after-substitution::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/two-groups-without-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/two-substitutions::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/uppercase-is-never-legacy::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/uppercase-is-never-legacy::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/if/uppercase-operators::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/uppercase-sass-is-a-css-function::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/uppercase::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/if/uppercase::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/expressions/lists/bracketed-with-trailing-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/lists/brackets-with-a-space::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched "]".)'}
  cases/expressions/lists/brackets-with-a-space::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "]".)'}
  cases/expressions/lists/colon-alone-in-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/empty-brackets::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched "]".)'}
  cases/expressions/lists/list-item-then-pair::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-in-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-then-list-item::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-value-is-a-comma-list::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-with-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-with-second-key-missing::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-with-second-value-missing::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-with-spread::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-with-two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-without-key::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-without-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/map-without-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/one-element-with-trailing-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/lists/spread-in-list::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/lists/trailing-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/lists/two-trailing-commas::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/boolean-as-namespace-of-an-argument::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/comment-after-exclamation-mark-and-space::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/comment-after-exclamation-mark-and-space::sass: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/comment-between-values::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/names/important-alone::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/important-inside-a-list::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/important-touching-value::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/important-with-suffix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/important::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/interpolated-namespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/keyword-as-namespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/member-of-variable::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/namespace-without-member::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/namespaced-identifier::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/private-variable-with-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/private-variable-with-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/question-mark::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/space-after-exclamation-mark::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/space-after-namespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/space-before-namespace-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/two-namespaces::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/names/uppercase-important::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/names/uppercase-important::sass: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/expressions/numbers/dot-after-exponent::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-after-percent::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-after-unit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-then-exponent::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-then-letter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/dot-then-unit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/escape-beyond-unicode-in-unit::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/escape-beyond-unicode-in-unit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/exponent-minus-then-letter::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/exponent-minus-then-letter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/exponent-sign-without-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/hyphen-and-digit-end-the-unit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/hyphen-and-dot-end-the-unit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/negative-with-trailing-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/plus-and-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/positive-without-integer-part::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/numbers/positive::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/numbers/sign-and-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/space-after-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/trailing-dot-in-list::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/trailing-dot::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/two-dots::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/unit-begins-with-hyphen::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/numbers/unit-with-escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/unit-with-escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/numbers/unit-with-hyphen::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/numbers/unit-with-underscore::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/numbers/unit-with-underscore::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/numbers/uppercase-exponent-without-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/uppercase-exponent-without-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/and-after-percent-is-an-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/and-before-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/and-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/arrow::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/caret::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/comparison-binds-tighter-than-equality::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined operation ….)'}
  cases/expressions/operators/compound-assignment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/diamond::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/double-pipe::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/equality-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/equality-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/greater-or-equal-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/greater-than-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/less-or-equal-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/less-than-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/less-than-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/minus-joins-strings::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/minus-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/minus-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/mixed-case-and-is-an-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/mixed-case-or-is-an-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/negative-right-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/not-before-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/not-with-no-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/operator-after-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/operator-before-closing-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/operator-before-closing-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/operator-before-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/operator-before-map-colon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/or-before-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/or-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/percent-alone::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-alone::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-as-argument::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-before-times-is-a-string::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-begins-a-list::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-begins-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-ends-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/plus-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/plus-then-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/plus-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/postfix-increment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/power::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/shift::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/single-pipe::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/slash-then-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/slash-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/slash::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/expressions/operators/space-inside-equality::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/space-inside-less-or-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/subtraction-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/subtraction::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/ternary::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/three-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/times-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/times-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/unary-minus-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-minus-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/unary-minus-before-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-minus-before-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/operators/unary-minus-with-space::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-slash::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/special-functions/arithmetic-is-text::css: {status: error, reason: 'prefixed calc() sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/crlf-ends-an-escape::css: {status: fail, kind: css, reason: 'LineFeed sometimes gives other CSS'}
  cases/expressions/special-functions/crlf-ends-an-escape::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/expressions/special-functions/crossed-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/escape-is-normalised::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/expressions/special-functions/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/special-functions/expression::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/interpolated-prefix::sass: fail
  cases/expressions/special-functions/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/special-functions/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/special-functions/loud-comment-is-kept::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/loud-comment-is-kept::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/expressions/special-functions/mismatched-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/mixed-case-expression::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/mixed-case-expression::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/name-ending-in-url-holds-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/nested-brackets::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/prefixed-calc-with-punctuation::css: {status: error, reason: 'prefixed calc() sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/prefixed-expression::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/prefixed-progid::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/expressions/special-functions/prefixed-progid::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/progid-with-empty-name::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/expressions/special-functions/progid-with-empty-name::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/progid-with-mismatched-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/progid-with-no-argument::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/expressions/special-functions/progid::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/expressions/special-functions/semicolon-inside-brackets::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/semicolon-inside-brackets::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/expressions/special-functions/single-quotes-are-kept::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/space-inside-prefix::css: fail
  cases/expressions/special-functions/space-inside-prefix::sass: fail
  cases/expressions/special-functions/stray-closing-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/special-functions/uppercase-element::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/expressions/special-functions/uppercase-element::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/expressions/special-functions/uppercase-prefixed-calc::css: {status: error, reason: 'prefixed calc() sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/uppercase-prefixed-calc::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/uppercase-progid::css: {status: error, reason: 'progid: with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/expressions/special-functions/uppercase-progid::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/uppercase-type::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/special-functions/uppercase-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/expressions/special-functions/url-holds-a-bracket::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/strings/backticks::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/strings/both-quotes::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/strings/carriage-return-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/carriage-return::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/closing-quote-is-escaped::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/closing-single-quote-is-escaped::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/crlf::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/empty-interpolation-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/strings/empty-interpolation::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/strings/escaped-double-quote::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/strings/escaped-interpolation::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-single-quote::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/expressions/strings/form-feed::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/hex-escape::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/interpolation-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/strings/interpolation::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/strings/invalid-expression-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/strings/invalid-expression-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/strings/line-break-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/strings/line-break-in-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "\"".)'}
  cases/expressions/strings/line-continuation-with-crlf::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "\"".)'}
  cases/expressions/strings/line-continuation::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another string)'}
  cases/expressions/strings/line-continuation::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another string)'}
  cases/expressions/strings/line-feed-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/line-feed::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/list-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/strings/same-quotes-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/strings/two-line-breaks-after-backslash::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/strings/unclosed-interpolation::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interpolation-after-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-long-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-long-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-non-hex-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-non-hex-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-wildcard-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interval-without-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-without-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/letter-after-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/letter-after-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/letter-after-interval::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/letter-after-interval::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/no-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/no-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/non-hex::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/non-hex::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/seven-digits-and-wildcards::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/seven-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/seven-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/seven-wildcards::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/space-after-plus::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/space-after-plus::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/three-bounds::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/three-bounds::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/wildcard-after-digit-after-wildcard::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/absolute::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/urls/apostrophe-inside-path::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/expressions/urls/backslash-before-a-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/backslash-in-a-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/bad-url-in-capitals::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/braces-and-brackets::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/urls/braces-and-brackets::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/urls/control-character::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/control-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/data-with-semicolon::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/urls/delete-character::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/delete-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/dollar-inside-path::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/escape-before-a-comment::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/urls/escape-before-a-comment::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/urls/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/escaped-name::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/urls/escaped-parenthesis::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/urls/escaped-space::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/expressions/urls/interpolated-name-is-not-raw::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/interpolation-in-quotes::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/expressions/urls/line-break-inside-path::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/line-break-inside-path::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/other-name-is-not-raw::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/expressions/urls/other-name-is-not-raw::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/parenthesis-inside-path::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/quote-inside-path::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/semicolon-after-string::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/space-before-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/space-inside-path::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/text-after-string::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/two-paths::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/unclosed-string::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/uppercase::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/urls/url-prefix-is-not-raw::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/url-prefix-is-not-raw::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/expressions/urls/variable-makes-a-call::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/vendor-prefixed::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/indented/at-rules/at-root-alone::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/at-root-with-block::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/at-root-with-query::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/at-root-with-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/css-function::css: {status: error, reason: 'CSS @function sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/indented/at-rules/css-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/declaration-in-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/document::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/each::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-after-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-after-comment::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-belongs-to-the-inner-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-belongs-to-the-outer-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-indented-too-far::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-indented-too-little::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-on-the-same-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/else-with-condition::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/elseif-is-an-unknown-rule-so-else-strays::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/empty-branches::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/escape-in-extend-takes-a-line-break::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/extend-optional::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/for::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/if-else::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/if-with-braces::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/indented/at-rules/if-with-braces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/if-with-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/import-runs-on-into-open-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/media-with-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/media-without-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/media-without-query::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/media::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/return-outside-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/supports::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unknown-with-braces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unknown-with-children::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/indented/at-rules/unknown-with-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unknown-with-only-a-semicolon::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/indented/at-rules/unknown-with-only-a-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unknown-with-semicolon::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/indented/at-rules/unknown-with-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unknown-without-children::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/indented/at-rules/unknown-without-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/unquoted-import-takes-in-a-comment::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/use-after-rule::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/use-and-forward::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/at-rules/while::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/blank-line-with-other-indentation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/blank-line-with-tabs::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/blank-lines-in-block::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/brace-after-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/brace-after-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/braces-across-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/braces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/byte-order-mark::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/carriage-returns::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/charset::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/closing-brace::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/comment-after-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/crlf::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/dedent-between-levels::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/dedent-by-one-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/dedent-by-two-levels::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/dedent-to-no-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/deeper-line-after-dedent-to-no-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/empty::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/fewer-tabs-to-no-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/final-line-break::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/form-feeds::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indentation-at-end-of-file::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-after-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-after-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-content::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-custom-property::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-debug::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-error::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-extend::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-forward::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-import::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-namespaced-variable::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-return::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-use::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-variable::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-beneath-warn::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/indented-first-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/leading-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/one-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/only-blank-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/rule-with-declaration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/rule-without-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/semicolon-after-charset::css: {status: error, reason: '@charset sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/indented/blocks/semicolon-after-charset::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/semicolon-after-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/semicolon-after-variable::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/semicolon-alone::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/spaces-after-tabs::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/spaces-nested-in-tabs::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/tab-on-first-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/tabs-after-spaces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/tabs-and-spaces-on-one-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/tabs-then-spaces-on-one-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/tabs::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/text-after-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/top-level-declaration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/trailing-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/trailing-spaces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/two-semicolons::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/two-statements-on-a-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/two-variables-on-a-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/blocks/widths-differ-between-blocks::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/comment-at-no-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/declaration-after-loud::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/indented-text-after-closed-loud::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-begins-on-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-closed::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-closes-on-later-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-ends-at-dedent::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-in-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-in-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-need-not-close::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-takes-indented-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-then-indented-comment::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-then-loud::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-then-silent::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-with-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-with-empty-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-with-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/loud-with-unclosed-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-after-at-rule::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-after-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-after-value-takes-no-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-after-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-comment-hides-the-end-of-a-pseudo::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-ends-at-dedent::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-hides-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-in-block::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-takes-indented-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-with-blank-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-with-mixed-indentation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent-with-uneven-indentation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/silent::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/text-after-loud::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/comments/unclosed-loud-in-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/backslash-at-top-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/backslash-forces-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/colon-on-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/comma-begins-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/comment-after-selector-comma::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/control-flow-in-nested-properties::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-across-lines-in-braces::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-in-nested-properties::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-of-only-a-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-with-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-with-text-after-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property-with-unclosed-brace::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/custom-property::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/empty-custom-property::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/important::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/invalid-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/keyframes::css: {status: error, reason: 'No cause found: no verdict (no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input)'}
  cases/indented/declarations/keyframes::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/leading-colon-is-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/missing-value-at-end::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/missing-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/name-without-space-is-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/name-without-space-must-be-a-selector::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/namespaced-variable::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/nested-properties-with-value::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/nested-properties::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/nested-property-without-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/nested-selector-list-across-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/number-without-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/old-property-syntax::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/parent-suffix::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/selector-across-lines-in-brackets::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/selector-across-lines-in-parentheses::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/selector-list-across-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/selector-list-with-uneven-indentation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/selector-with-unclosed-parenthesis::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/shorthand-include-in-nested-properties::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/sibling-combinator-touching-class::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/sibling-combinator-with-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/space-before-colon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/star-hack::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/style-rule-beneath-declaration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/declarations/value-on-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-and::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-at-root-query-opens-without-closing::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-binary-operator::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-charset::css: {status: error, reason: '@charset sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/indented/multi-line/after-charset::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-comma-in-declaration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-comma-in-extend::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-comma-in-interpolated-extend::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-comma-in-list::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-comparison::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-debug::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-else-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-error::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-exclamation-mark::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-extend::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-forward-keywords::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-include::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-media-and::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-media-comma::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-media-not::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-media-or::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-modulo::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-namespace-dot::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-not::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-operator-without-indentation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-return::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-slash::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-supports-and::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-supports-not::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-supports::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-unary-minus::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-use-keywords::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-using::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-variable-colon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-warn::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/after-while::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-and::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-binary-operator::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-comma::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-content-arguments::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-first-operator-in-media-group::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-flag::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-forward-comma::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-forward-show::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-import-modifier::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/indented/multi-line/before-import-modifier::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-important::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-mixin-parameters::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-optional::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-times::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-use-configuration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-use-namespace::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/before-variable-colon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/between-flags::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/comma-ends-an-extend-rule::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/comment-after-operator::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/debug-at-end-of-file::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/escaped-line-break-in-string::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/if-at-end-of-file::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-arguments::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-at-root-query::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-brackets::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-configuration::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-css-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-custom-property-string::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-import-function::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/indented/multi-line/in-import-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-include-arguments::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-map::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-media-feature::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-media-group::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-parameters::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-parentheses::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-single-quoted-string::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-space-list::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-special-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-string::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-supports-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-supports-group::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-unknown-rule-parentheses::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/indented/multi-line/in-unknown-rule-parentheses::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/in-url::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/inside-variable-name::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/mixed-indentation-inside-parentheses::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/operator-at-end-of-file::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/throughout-each::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/throughout-for::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/unclosed-bracket::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/unclosed-interpolation::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/multi-line/unclosed-parenthesis::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/content-outside-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/content::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-at-top-level::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-in-function::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-namespaced-private::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-namespaced::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-using-without-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-using-without-parameters::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-using::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-with-arguments::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-with-block::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-with-semicolon::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-with-unclosed-arguments::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include-without-parentheses::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/include::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/long-forms-still-work::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-in-if::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-in-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-name-begins-with-two-hyphens::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-name-on-next-line::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-with-duplicate-parameter::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-with-parameters::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-with-space::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-with-text-after-name::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-without-children::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin-without-name::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/quoted-import-with-media::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/indented/shorthands/quoted-import-with-media::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-css-import-in-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-import-beginning-with-url::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/indented/shorthands/unquoted-import-beginning-with-url::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-import-in-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-import-with-path::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-import::css: {status: fail, kind: unexpected-success, reason: '@import without quotes is sometimes accepted where invalid'}
  cases/indented/shorthands/unquoted-import::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-imports::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/unquoted-use::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/url-import::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/use-after-include::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/indented/shorthands/use-after-mixin::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  cases/media/evaluation/arithmetic-in-range-bounds::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/brace-ends-a-line-of-a-query::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/comparison-as-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/comparison-converts-units::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/compatible-lengths-convert::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/compatible-resolutions-convert::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/difference::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/equality-of-strings::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/evaluated-number-is-no-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/evaluation/evaluated-text-mixes-operators::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/evaluation/fractional-difference::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/interpolated-ratio-stays-a-ratio::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/interpolated-unit::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/interpolation-after-not-is-a-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/evaluation/interpolation-inside-string::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/interpolation-inside-string::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/media/evaluation/list-variable::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/list-variable::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/evaluation/negated-variable::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/or-gives-its-first-true-operand::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/parentheses-bind-tightest::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/parenthesized-ratio-divides::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/plus-sign-is-dropped::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/product-binds-tighter::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/product::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/quoted-variable-loses-its-quotes::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/quoted-variable-loses-its-quotes::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/evaluation/ratio-in-a-sum-divides::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/ratio-of-variables-divides::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/ratio-stored-in-a-variable-divides::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/remainder-takes-sign-of-divisor::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/remainder::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/second-parse-keeps-feature-text::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/media/evaluation/second-parse-skips-arithmetic::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/media/evaluation/second-parse-tidies-commas::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/evaluation/strings-concatenate::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/sum::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/ten-decimal-places::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/underscore-matches-hyphen::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/units-cancel::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/units-do-not-add::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-as-name::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-as-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-as-whole-feature::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-defined-from-another::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-holds-name-and-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/evaluation/variable-holds-name-and-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/media/features/arbitrary-punctuation::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/arbitrary-punctuation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/arithmetic-begins-with-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/arithmetic-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/at-sign-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/braces-inside::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/bracketed-list::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/brackets-for-parentheses::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/brackets-for-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/comma-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/media/features/comment-before-colon::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/comparison-as-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/dangling-operator-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/dangling-operator-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/doubled-comma-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/empty-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/escape-in-string::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/flag-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/function-as-whole-feature::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/line-breaks-inside-parentheses::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/map-as-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/missing-name::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/missing-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/name-begins-with-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/name-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/namespaced-variable::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/no-space-after-colon::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/only-a-space-inside::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/parenthesized-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/quoted-value::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/features/quoted-whole-feature::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/quoted-whole-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/media/features/ratio-with-colon::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/ratio-with-colon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/semicolon-inside-nested-brackets::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/short-colour-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/single-equals-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/single-equals-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/space-before-colon::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/spaces-inside-parentheses::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/trailing-dot-in-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/trailing-dot-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/two-colons::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/features/undefined-variable-is-still-syntax::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/features/url-holds-a-bracket::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/after-and-in-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/after-feature-without-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/after-negation-continues::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/after-not-in-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/as-name-and-value::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/as-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/as-whole-feature::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/before-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/before-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/begins-a-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/begins-a-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/hash-without-brace::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/interpolation/hash-without-brace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/hyphen-before-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/in-operand-then-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/inside-name::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/interpolation/mixed-operators::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/three-times::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/touching-and-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/touching-not-after-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/touching-or-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/two-adjacent-after-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/with-prefix-after-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/interpolation/with-suffix-after-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/comma-after-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/comma-after-not::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/lists/comma-after-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/comma-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/comma-inside-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/comments-around-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/lists/comments-around-comma::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/media/lists/doubled-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/features-without-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/invalid-second-query::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/leading-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/line-break-after-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/lists/no-space-after-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/lists/operator-begins-second-query::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/space-before-comma::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/media/lists/trailing-comma-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/lists/trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-or-together::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-runs-into-a-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/and-runs-into-a-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-then-bare-negation-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-then-bare-negation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/and-then-bare-negation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-then-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/and-then-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-touching-parenthesis-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/and-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/and-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/bare-name-as-operand-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/dangling-and-in-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/dangling-and-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/dangling-or-in-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/doubled-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/empty-inner-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/empty-inner-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/empty-negated-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/empty-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/escaped-not-before-bare-name::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/escaped-not-before-bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/feature-that-begins-with-not::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/logic/feature-that-begins-with-not::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/logic/group-without-operator::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/group-without-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/mixed-operators-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/negation-in-parentheses::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/logic/negation-in-parentheses::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/logic/negation-of-two-groups::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/negation-then-and-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/negation-then-and::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/negation-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/negation-then-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/negation-then-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-alone-in-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-before-bare-name-in-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-twice-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-twice-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/not-twice-without-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/not-with-no-operand::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-with-no-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-then-and-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-then-and::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-then-bare-negation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-then-bare-negation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-then-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-then-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-touching-parenthesis-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/or-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/second-and-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/second-and-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/second-or-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/second-or-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/spaces-inside-group::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/logic/spaces-inside-group::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/media/logic/unknown-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/uppercase-and-then-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/uppercase-and-then-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/uppercase-not-before-bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/logic/uppercase-not::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/merging/all-inside-feature-is-omitted::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-inside-feature-is-omitted::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-inside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-inside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-outside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-outside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-twice::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/all-twice::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/contradictory-ranges-are-kept::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/contradictory-ranges-are-kept::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/different-types-are-dropped::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/different-types-are-dropped::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/evaluated-before-merging::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/merging/evaluated-before-merging::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/every-pair-is-impossible::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/every-pair-is-impossible::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/feature-inside-all::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/feature-inside-all::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/feature-inside-type::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/feature-inside-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/features-join::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/features-join::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/grouped-or-joins::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/grouped-or-joins::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/impossible-pairs-leave-the-list::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/impossible-pairs-leave-the-list::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/interpolated-type-merges::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/list-inside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/list-inside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/list-outside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/list-outside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/lists-multiply::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/lists-multiply::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negated-feature-inside-type::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negated-feature-inside-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negated-feature-joins::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negated-feature-joins::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-covers-the-features::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-covers-the-features::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-inside-another-type::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-inside-another-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-inside-its-type::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negation-inside-its-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negations-keep-the-longer::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/negations-keep-the-longer::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-inside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-inside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-outside::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-outside::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-with-a-feature::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-with-a-feature::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-with-different-types::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/only-with-different-types::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/outer-modifier-wins::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/merging/outer-modifier-wins::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/merging/outer-query-is-evaluated-too::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/outer-spelling-wins::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/outer-spelling-wins::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/ranges-are-not-simplified::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/ranges-are-not-simplified::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/repeated-feature-is-kept::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/repeated-feature-is-kept::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-negation-twice::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-negation-twice::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-type-with-features::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-type-with-features::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-type::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/same-type::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/two-negated-features::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/two-negated-features::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-another-negation::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-another-negation::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-feature::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-feature::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-its-negation::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/type-inside-its-negation::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/types-compare-without-case::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/types-compare-without-case::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/uppercase-all::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/uppercase-all::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/uppercase-negation::css: {status: fail, kind: css, reason: 'CssMediaQueryList sometimes gives a missing declaration'}
  cases/media/merging/uppercase-negation::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/ranges/ascending-then-descending::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/colon-after-range::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comments-around-operator::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comments-around-operator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/media/ranges/comparison-after-list-item::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comparison-after-list-item::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/comparison-in-brackets-as-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comparison-in-call-as-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comparison-in-interpolation-as-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comparison-in-map-as-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/comparison-in-parentheses-as-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/descending-then-ascending::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/descending-then-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/diamond-operator::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/diamond-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/doubled-less-than::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/doubled-less-than::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/equal-then-greater::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/equal-then-less::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/first-bound-begins-with-not::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/first-bound-begins-with-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/first-bound-begins-with-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/first-bound-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/inclusive-change-of-direction::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/less-then-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/missing-last-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/missing-last-bound::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/missing-left-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/missing-left-bound::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/missing-middle::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/missing-middle::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/missing-right-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/missing-right-bound::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/no-spaces::css: {status: fail, kind: css, reason: 'No cause found: different CSS (other spacing in a value)'}
  cases/media/ranges/not-begins-a-later-bound::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/operator-alone::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/operator-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/reversed-greater-or-equal::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/reversed-greater-or-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/reversed-less-or-equal::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/reversed-less-or-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/space-inside-greater-or-equal::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/space-inside-greater-or-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/space-inside-less-or-equal::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/space-inside-less-or-equal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/space-inside-second-operator::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/space-inside-second-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/three-comparisons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/three-descending-comparisons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/three-equals-signs::css: {status: fail, kind: unexpected-error, reason: 'CssMediaInParens is sometimes refused: Parse error.'}
  cases/media/ranges/three-equals-signs::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/ranges/two-equals-signs-apart::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/and-after-last-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/and-touching-parenthesis-after-modifier::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/and-touching-parenthesis-after-modifier::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/and-touching-parenthesis-after-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/and-touching-parenthesis-after-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/any-identifier-is-a-modifier::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/any-identifier-is-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/bracketed-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/bracketed-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/dot-in-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/doubled-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/media/types/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/escaped-and-needs-an-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/escaped-and::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/feature-then-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/feature-then-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/four-identifiers::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/function-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/hash-as-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/hash-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/hyphen-as-type::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/media/types/line-break-between-words::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/mixed-case-negation-after-type::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/modifier-type-and-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/modifier-type-then-feature-without-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/negated-type-after-and::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/negated-type-after-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/negation-after-first-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/negation-after-first-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/negation-after-type-continues::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/negation-after-type-continues::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/negation-after-type-without-operand::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/negation-after-type-without-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/not-continued-by-escape::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/not-continued-by-escape::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/types/not-touching-parenthesis-after-type::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/not-touching-parenthesis-after-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/number-as-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/number-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/only-before-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/only-before-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/or-is-a-type-after-a-modifier::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/or-is-a-type-after-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/media/types/string-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/three-identifiers::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-after-features::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-and-feature-or-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/type-and-feature-or-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-and-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-and-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/type-and-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-or-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/type-or-feature::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/type-that-begins-with-not::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/type-that-begins-with-not::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/types/type-then-feature-without-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/uppercase-and-needs-an-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/uppercase-not-modifier::sass: {status: fail, kind: css, reason: 'MediaQueryList sometimes gives a missing declaration'}
  cases/media/types/uppercase-not-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/uppercase-not-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/media/types/variable-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/forbidden/at-root::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/plain-css/forbidden/at-rule-that-begins-like-sass::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/plain-css/forbidden/built-in-inside-another-call::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/built-in-through-escape::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/colour-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/css-condition::css: {status: error, reason: 'CSS if() with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/forbidden/css-condition::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  cases/plain-css/forbidden/dollar-in-unknown-at-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/plain-css/forbidden/each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/plain-css/forbidden/for::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/plain-css/forbidden/function::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/plain-css/forbidden/if::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/import-with-media-list::css: {status: error, reason: '@import with modifiers with plain CSS gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/plain-css/forbidden/import-with-two-url-arguments::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/interpolation-in-attribute-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/legacy-if::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/list-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/map-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/math-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/meta-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/plain-css/forbidden/nested-leading-combinator::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/plain-css/forbidden/nested-style-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/plain-css/forbidden/parent-selector-in-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/plain-css/forbidden/parent-selector-late-in-compound::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/plain-css/forbidden/placeholder::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/plain-css/forbidden/rgb-and-rgba::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/forbidden/selector-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/signed-numbers::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/plain-css/forbidden/silent-comment::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/string-function::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/forbidden/subtraction::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/trailing-comma-in-call::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/unary-minus::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/plain-css/forbidden/uppercase-sass-at-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/plain-css/forbidden/while::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/adjust-color::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/adjust-hue::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/append::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/blue::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/ceil::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/change-color::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/comparable::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/complement::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/darken::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/desaturate::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/escaped-digit-in-atan2::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/fade-in::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/fade-out::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/feature-exists::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/floor::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/green::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/hue::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/ie-hex-str::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/index::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/inspect::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/is-bracketed::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/is-superselector::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/join::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/keywords::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/length::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/lightness::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/list-separator::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/map-has-key::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/map-keys::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/map-merge::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/map-remove::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/map-values::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/mix::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/opacify::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/operator-in-acos::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-asin::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-atan2::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-atan::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-cos::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-exp::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-log::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-mod::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-pow::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-rem::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-sign::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-sqrt::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/operator-in-tan::css: {status: error, reason: 'calculations sometimes get no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/functions/quote::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/random::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/red::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/saturation::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/scale-color::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/selector-append::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/selector-extend::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/selector-parse::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/selector-replace::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/selector-unify::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/set-nth::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/simple-selectors::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/str-index::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/str-insert::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/str-length::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/str-slice::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/to-lower-case::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/to-upper-case::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/transparentize::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/unique-id::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/unit::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/unitless::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/functions/zip::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  cases/plain-css/read-differently/and-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/else-is-an-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/plain-css/read-differently/else-is-an-unknown-rule::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/media-rule-still-uses-the-sass-grammar::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/media-rule-still-uses-the-sass-grammar::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/media-type-cannot-follow-and::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/media-type-cannot-follow-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/not-is-a-function-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/not-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/or-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/plain-css/read-differently/slashes-in-call-are-separators::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/plain-css/read-differently/slashes-need-a-last-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/value-is-still-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/attributes/any-namespace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/attributes/comments-inside::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/attributes/comments-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/attributes/escaped-quote-in-value::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/attributes/escaped-quote-in-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/attributes/hash-as-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/hash-as-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/attributes/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/number-as-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/number-as-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/attributes/number-as-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/number-as-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/attributes/space-after-modifier::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/space-after-modifier::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/attributes/universal-after-namespace::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/universal-as-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/value-of-one-hyphen::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/complex/combinator-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/comment-between-compounds::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/comment-without-spaces::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/comment-without-spaces::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/doubled-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/interpolation-in-pseudo::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/complex/invalid-second-selector::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/invalid-second-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/complex/leading-combinator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/leading-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-combinator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-parent::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/number-after-parent::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/complex/silent-comment-in-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/trailing-combinator-in-list::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/trailing-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/trailing-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/two-leading-combinators::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/two-leading-commas::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/complex/type-touching-attribute::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/complex/type-touching-attribute::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected end of file.'}
  cases/selectors/complex/universal-after-class::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/complex/universal-after-class::sass: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/nth/comment-before-sign::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/nth/decimal-offset::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal-offset::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/decimal-step::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal-step::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/decimal::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-offset::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-offset::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-suffix::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-suffix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/missing-offset::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/missing-offset::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/multiplication::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/multiplication::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/of-runs-into-n::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/of-runs-into-n::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/of-runs-into-type::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-runs-into-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/of-with-number::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-formula::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-formula::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-selector::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/offset-first::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/offset-first::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/offset-without-sign::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/offset-without-sign::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/other-keyword::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/other-letter::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-letter::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/prefixed-name-is-checked::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/prefixed-name-is-checked::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/selector-without-of::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/selector-without-of::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/sign-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/sign-alone::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/signed-keyword::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/signed-keyword::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/space-after-leading-sign::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/space-after-leading-sign::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/space-between-sign-and-step::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/space-between-sign-and-step::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/two-formulas::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/two-formulas::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/two-signs::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/two-signs::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/nth/variable::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/any-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/any-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/current-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/current-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/empty-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/pseudo/empty-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/pseudo/escaped-not-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/escaped-not-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/has-with-parenthesized-selector::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-context-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-context-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/invalid-selector-two-levels-down::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/invalid-selector-two-levels-down::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/is-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/is-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/matches-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/matches-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/name-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/pseudo/name-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/name-of-one-hyphen::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-comma-alone::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-invalid-second-selector::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/pseudo/not-with-invalid-second-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-leading-comma::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-leading-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-only-a-space::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/pseudo/not-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-any-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-any-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-slotted-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-slotted-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/pseudo/string-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/pseudo/string-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/pseudo/trailing-combinator-in-argument::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/simple/class-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/class-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/class-of-hyphen-and-digit::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/simple/class-of-hyphen-and-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/class-of-one-hyphen::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/simple/class-of-one-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/hyphen-as-type::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/simple/hyphen-as-type::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/id-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/id-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/id-of-one-hyphen::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/selectors/simple/id-of-one-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/name-of-byte-order-marks::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/simple/name-of-byte-order-marks::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/selectors/simple/namespace-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/namespace-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/parent-after-class::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/simple/parent-after-parent::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/simple/parent-after-type::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/simple/parent-inside-compound::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/selectors/simple/parent-with-digit-suffix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/parent-with-hyphen-suffix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/parent-with-underscore-suffix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/percentage::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/percentage::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/placeholder-after-type::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/placeholder-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/placeholder-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/selectors/simple/placeholder-in-pseudo::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/placeholder::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/type-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/type-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/comments/interpolation-in-selector-comment-is-text::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/statements/comments/loud-after-colon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/comments/loud-before-block::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/comments/loud-before-colon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/comments/loud-before-semicolon::css: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/statements/comments/loud-with-empty-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/loud-with-empty-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/comments/loud-with-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/loud-with-unclosed-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/loud-with-unclosed-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/comments/silent-before-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/silent-comment-leaves-a-pseudo-argument-open::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/silent-ends-at-carriage-return::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected more input.)'}
  cases/statements/comments/silent-ends-at-form-feed::sass: {status: fail, kind: unexpected-error, reason: 'FormFeed is refused'}
  cases/statements/comments/silent-hides-a-loud-opening::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/silent-with-three-slashes::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/unclosed-loud-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/apostrophe::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/statements/custom-properties/brace-in-comment::css: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/statements/custom-properties/brace-in-comment::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/statements/custom-properties/brace-in-string::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/empty-before-brace::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched "}".)'}
  cases/statements/custom-properties/empty-before-brace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/custom-properties/empty-interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/statements/custom-properties/empty-interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/empty::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/custom-properties/empty::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/custom-properties/escaped-brace::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched "}".)'}
  cases/statements/custom-properties/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/hack-takes-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/half-interpolated-dashes-take-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/interpolated-dashes-take-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'StringPart is sometimes accepted where invalid'}
  cases/statements/custom-properties/interpolation-in-url::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/interpolation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/statements/custom-properties/one-hyphen-takes-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/space-before-colon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/custom-properties/space-before-colon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/statements/custom-properties/unclosed-comment::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/custom-properties/url-apart-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "]".)'}
  cases/statements/custom-properties/url-with-brace::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/statements/custom-properties/url-with-brace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/statements/declarations/attribute-begins-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/class-with-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/colon-hack::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/declarations/colon-in-value-without-spaces::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/colon-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/dot-in-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/hack-with-space::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/declarations/hack-with-space::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/declarations/important::css: {status: fail, kind: unexpected-error, reason: '!important is sometimes refused: Parse error.'}
  cases/statements/declarations/in-content-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/in-media-inside-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/statements/declarations/in-media-inside-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/statements/declarations/in-mixin::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/statements/declarations/in-supports-inside-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/statements/declarations/in-top-level-at-root::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-document::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-document::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-each::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-else::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-for::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-for::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-if::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-media::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-supports::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/in-top-level-supports::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-while::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/invalid-value-without-space::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/leading-combinator-in-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/leading-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/line-break-around-colon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/declarations/name-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/name-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/nth-child-makes-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected ")".'}
  cases/statements/declarations/pseudo-class-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-class-touching-block::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-element-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-then-class-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  cases/statements/declarations/pseudo-then-combinator-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-then-descendant-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-then-list-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/pseudo-with-argument-makes-a-rule::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/statements/declarations/space-after-colon-rules-out-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/declarations/space-before-colon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/declarations/space-then-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/declarations/two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/content-outside-mixin::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/extend-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/import-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/inner-missing-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/inner-name-and-value-touch-and-have-a-block::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Only properties are valid inside namespace rules.)'}
  cases/statements/nested-properties/inner-two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/media-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/mixin-in-include-block-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/namespaced-variable-inside::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is sometimes refused: expected ":".'}
  cases/statements/nested-properties/style-rule-inside-each::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/style-rule-inside-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/style-rule-inside-for::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/style-rule-inside-if::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/style-rule-inside-while::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/supports-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/nested-properties/use-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/at-rule-ends-at-closing-brace::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/statements/stylesheet/at-rule-ends-at-end-of-file::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/statements/stylesheet/at-rule-name-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/block-of-semicolons::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/stylesheet/charset-after-a-rule::css: {status: error, reason: '@charset sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/statements/stylesheet/charset-needs-no-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/statements/stylesheet/charset-with-space-before-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/charset-without-space::css: {status: error, reason: '@charset sometimes gets no verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: expected more input'}
  cases/statements/stylesheet/charset-without-string::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/comma-between-declarations::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/comma-between-rules::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/declaration-after-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is refused: Parse error.'}
  cases/statements/stylesheet/doubled-semicolon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/stylesheet/form-feed-is-whitespace::css: {status: fail, kind: unexpected-error, reason: 'FormFeed is refused'}
  cases/statements/stylesheet/form-feed-is-whitespace::sass: {status: fail, kind: unexpected-error, reason: 'FormFeed is refused'}
  cases/statements/stylesheet/missing-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/name-that-begins-with-charset::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/stylesheet/nested-charset-is-an-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/statements/stylesheet/only-semicolons::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/stylesheet/only-semicolons::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/stylesheet/semicolon-after-block::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/statements/stylesheet/uppercase-charset-is-an-unknown-rule::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/statements/stylesheet/vertical-tab-is-not-whitespace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/chained-assignment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/statements/variables/escaped-flag::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ";".'}
  cases/statements/variables/missing-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/namespaced-in-style-rule::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is sometimes refused: expected ":".'}
  cases/statements/variables/namespaced-private-with-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/namespaced-private-with-underscore::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/namespaced-with-default-and-global::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/namespaced-with-global::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/variables/two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/statements/warnings/argument-after-rest-warns::css: {status: fail, kind: unexpected-success, reason: 'unknown at-rules are sometimes accepted where invalid'}
  cases/statements/warnings/argument-after-rest-warns::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/statements/warnings/elseif-warns::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/warnings/elseif-warns::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/statements/warnings/repeated-default-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/repeated-global-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/sass-import-warns::css: {status: fail, kind: unexpected-success, reason: 'RuleStatement is sometimes accepted where invalid'}
  cases/statements/warnings/sass-import-warns::sass: {status: fail, kind: warning, reason: 'The import deprecation warning is missing'}
  cases/supports/declarations/arithmetic-in-name::css: {status: fail, kind: unexpected-success, reason: '@supports with any value is accepted where invalid'}
  cases/supports/declarations/arithmetic-in-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/brackets-for-parentheses::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/declarations/brackets-for-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/comments-everywhere::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/declarations/comments-everywhere::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/declarations/custom-property-is-not-evaluated::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined variable.)'}
  cases/supports/declarations/custom-property-with-braces::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/declarations/custom-property-with-braces::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unmatched ")".)'}
  cases/supports/declarations/custom-property-with-no-value::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-no-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-semicolon::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-stray-brace::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-stray-brace::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-unbalanced-bracket::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/custom-property-with-unbalanced-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-with-unclosed-string::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/supports/declarations/custom-property-without-space::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (other spacing in a value)'}
  cases/supports/declarations/dangling-operator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/dangling-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/empty-parentheses::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/empty-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/extra-closing-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/interpolated-dashes-take-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/line-breaks-inside::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/supports/declarations/map-as-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/missing-name::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/missing-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/missing-value::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/missing-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/no-parentheses::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/declarations/no-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/no-space-after-colon::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/declarations/one-hyphen-takes-an-expression::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/one-hyphen-takes-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/only-a-space-as-value::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/only-a-space-as-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/punctuation-in-name::css: {status: fail, kind: unexpected-success, reason: '@supports with any value is accepted where invalid'}
  cases/supports/declarations/punctuation-in-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/punctuation-in-value::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/punctuation-in-value::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/quoted-custom-name-takes-an-expression::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/declarations/quoted-custom-name-takes-an-expression::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/semicolon-after-value::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/slash-in-value::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/declarations/spaces-everywhere::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/declarations/star-hack::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/star-hack::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/two-colons::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/two-colons::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/two-declarations::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/unclosed::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-doubled-comma::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-doubled-comma::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-flag::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/value-with-flag::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-single-equals::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-unclosed-string::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/supports/declarations/variable-as-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/variable-as-name::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/declarations/variable-as-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/variable-as-value::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/declarations/word-after-declaration::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/declarations/word-after-declaration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-bracket::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-hash::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-hash::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-not::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/general/anything-begins-with-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-number::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-punctuation::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-punctuation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-string::css: {status: fail, kind: unexpected-success, reason: 'SupportsDeclaration is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-string::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-uppercase-not::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/general/anything-begins-with-uppercase-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-begins-with-variable::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/general/anything-begins-with-variable::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-keeps-its-last-space::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/supports/general/anything-keeps-its-last-space::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/supports/general/anything-with-colon-after-function::css: {status: fail, kind: unexpected-success, reason: '@supports with any value is accepted where invalid'}
  cases/supports/general/anything-with-colon-after-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-with-mismatched-bracket::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/general/anything-with-mismatched-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-with-stray-bracket::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/general/anything-with-stray-bracket::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-with-top-level-colon::css: {status: fail, kind: unexpected-success, reason: '@supports with any value is accepted where invalid'}
  cases/supports/general/anything-with-top-level-colon::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/anything-with-unclosed-string::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/supports/general/comment-before-function-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-is-not-evaluated::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined variable.)'}
  cases/supports/general/function-keeps-a-lone-space::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/supports/general/function-keeps-loud-comment::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/general/function-keeps-loud-comment::sass: {status: fail, kind: unexpected-error, reason: 'BlockComment is sometimes refused'}
  cases/supports/general/function-name-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/general/function-name-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-then-function::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/general/function-then-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-with-escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/supports/general/function-with-escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-with-nested-brackets::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/general/function-with-nested-brackets::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/supports/general/function-with-parenthesis-in-string::css: {status: error, reason: 'No cause found: no verdict (no probe tells this compiler''s syntax errors from its others, and it fails with: unmatched ")".)'}
  cases/supports/general/function-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/supports/general/function-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/supports/general/function-with-two-argument-lists::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-with-unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/function-with-url::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/general/mismatched-bracket-in-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/general/name-then-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/supports/general/namespaced-function::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/general/namespaced-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/selector-function::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/supports/general/space-before-function-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/general/space-before-function-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/general/stray-brace-in-function::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/general/unclosed-string-in-function::css: {status: fail, kind: unexpected-success, reason: 'plain CSS with quoted strings is sometimes accepted where invalid'}
  cases/supports/logic/ampersands-as-operator::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/ampersands-as-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/and-grouped-inside-or::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/and-or-together::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/and-or-together::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/and-then-bare-negation::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/and-then-bare-negation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/and-then-or::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/and-then-or::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/and-touching-both-sides::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/and-touching-both-sides::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/and-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/and-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/bare-name-after-interpolation-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/bare-name-as-operand::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/bare-name-as-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/bare-name::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/bare-negation-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/comma-as-operator::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/comma-as-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/comments-around-operator::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/comments-around-operator::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: comments'}
  cases/supports/logic/dangling-and-after-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/dangling-and-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/doubled-and::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/doubled-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/empty-inner-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/empty-operand::css: {status: fail, kind: unexpected-success, reason: 'SupportsInParens is sometimes accepted where invalid'}
  cases/supports/logic/empty-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/exclamation-as-not::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/exclamation-as-not::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/group-with-the-same-operator::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/group-with-the-same-operator::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/interpolated-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/interpolation-begins-and-group::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/supports/logic/interpolation-begins-or-group::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/supports/logic/interpolation-with-prefix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/interpolation-with-suffix::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/mixed-operators-after-interpolation-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/mixed-operators-after-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/mixed-operators-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/name-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/negated-group::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/negation-of-two-groups::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/negation-of-two-groups::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/negation-then-and::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/negation-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/negation-then-or-in-group::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/negation-then-or-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/no-operator-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/no-operator::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/no-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-before-bare-name::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/not-before-bare-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-before-declaration::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/not-before-declaration::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-touching-parenthesis::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/not-touching-parenthesis::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/not-twice-in-group::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/not-twice-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-twice-without-parentheses::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/not-twice-without-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-with-no-operand-in-group::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/not-with-no-operand-in-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/not-with-no-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/not-with-no-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/operator-runs-into-a-name::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/operator-runs-into-a-name::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/or-grouped-inside-and::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/or-then-and::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/or-then-and::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/or-then-not-as-function::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/or-then-not-as-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/or-then-uppercase-not-as-function::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/or-then-uppercase-not-as-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/or-touching-both-sides::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/or-touching-both-sides::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/or-with-no-left-operand::css: {status: fail, kind: unexpected-success, reason: '@supports with a function is sometimes accepted where invalid'}
  cases/supports/logic/or-with-no-left-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/or-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/or-with-no-right-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/parenthesized-negation::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/parenthesized-negation::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/redundant-parentheses::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  cases/supports/logic/redundant-parentheses::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/space-after-negated-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/space-after-negated-operand::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/space-before-closing-a-group::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/space-before-closing-a-group::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/string-as-condition::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/string-as-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/two-interpolations::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/unclosed-group::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/unknown-operator::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/unknown-operator::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/uppercase-and::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/uppercase-and::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/uppercase-mixed-operators::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/uppercase-mixed-operators::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/supports/logic/uppercase-not::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/uppercase-not::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/uppercase-or::css: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/uppercase-or::sass: {status: fail, kind: css, reason: 'SupportsDeclaration is sometimes not evaluated'}
  cases/supports/logic/variable-as-condition::css: {status: fail, kind: unexpected-success, reason: 'SupportsCondition is sometimes accepted where invalid'}
  cases/supports/logic/variable-as-condition::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/declaration-in-a-function::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/declaration-that-two-notes-refuse::css: {status: fail, kind: unexpected-success, reason: 'CSS @function is sometimes accepted where invalid'}
  cases/syntax/errors/declaration-that-two-notes-refuse::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/late-use::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/selector-as-a-keyframe::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/syntax/errors/selector-as-a-keyframe::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/semicolon-missing-in-font-face::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/errors/stray-else::css: {status: error, reason: 'unknown at-rules with plain CSS sometimes gets no verdict'}
  cases/syntax/errors/stray-else::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/carriage-return::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/carriage-return::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/form-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/form-feed::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/just-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/just-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/largest-six-digits::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/largest-six-digits::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/line-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/line-feed::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/escapes/underscore::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/underscore::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/backtick-at-start::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/beyond-the-basic-plane::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Parse error.'}
  cases/syntax/identifiers/caret-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/comment-alone-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/control-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/delete-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode-at-start::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode-at-start::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-carriage-return::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-carriage-return::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-digit-after-hyphen-stays::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/identifiers/escaped-digit-after-hyphen-stays::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/identifiers/escaped-line-break-after-hyphen::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-after-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-at-start::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-at-start::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-underscore-at-start::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-underscore-at-start::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hash-at-end::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/syntax/identifiers/hash-at-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/hyphen-alone::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/syntax/identifiers/hyphen-then-digit::css: {status: fail, kind: unexpected-success, reason: '<ident-token> is sometimes accepted where invalid'}
  cases/syntax/identifiers/hyphen-then-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/hyphen-then-punctuation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/invalid-expression-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/null-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/pipe-inside::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/punctuation-after-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/punctuation-after-two-hyphens::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/question-mark-at-end::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/spaces-in-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ":".'}
  cases/syntax/identifiers/starts-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/syntax/identifiers/starts-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/identifiers/statement-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/backtick::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/caret::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/control-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/delete-character::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/escaped-form-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-form-feed::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/pipe::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  cases/syntax/names/question-mark::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/at-rules/at-rules-that-sass-passes-through-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/at-rules/at-rules-that-sass-passes-through::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: expected ")".'}
  examples/at-rules/charset-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/at-rules/extend-and-at-root-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/at-rules/extend-and-at-root::sass: {status: fail, kind: unexpected-error, reason: '@extend … !optional is refused: expected ";".'}
  examples/at-rules/moz-document-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/callables/functions-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/callables/mixins-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/comments/comments-as-statements-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/comments/in-the-indented-syntax-2::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/comments/in-the-indented-syntax::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/control-flow/if-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/control-flow/loops::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "{".)'}
  examples/declarations/custom-properties::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  examples/expressions/brackets-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/expressions/operators-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/expressions/unary-operators-2::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/expressions/words-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/expressions/words::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused'}
  examples/functions/arguments-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/functions/arguments-3::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/functions/calls-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/functions/special-functions-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/identifiers/escapes-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/if/conditions-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/if/css-if-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/if/css-if::sass: {status: fail, kind: unexpected-error, reason: 'IfCondition is sometimes refused: expected ")".'}
  examples/if/substitutions-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/import/import-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/import/modifiers-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/import/without-quotes::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/indented/shorthands::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/indented/statements-over-several-lines-2::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/indented/statements-over-several-lines::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/indented/the-indented-syntax-2::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/indented/the-indented-syntax::sass: {status: error, reason: 'indented syntax gets no verdict: the carrier "<input>" fails with any fragment: "input.sass" is not a css or sass file.'}
  examples/literals/colours-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/literals/numbers-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/literals/unicode-ranges-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/media/features-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/media/in-sass-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/media/in-sass-3::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/plain-css/calculations::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  examples/plain-css/functions-of-sass-2::css: {status: fail, kind: unexpected-success, reason: 'FunctionCall is sometimes accepted where invalid'}
  examples/plain-css/plain-css::css: {status: error, reason: 'No verdict: no probe tells this compiler''s syntax errors from its others, and it fails with: Parse error.'}
  examples/raw-values/as-css::sass: {status: fail, kind: unexpected-error, reason: 'CompoundSelector is sometimes refused: Parse error.'}
  examples/selectors/an-b-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/selectors/attributes-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/selectors/complex-selectors-3::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  examples/selectors/keyframe-selectors-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/selectors/simple-selectors-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/strings/interpolation-2::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/strings/urls-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/blocks-in-scss-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/statements-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/statements-3::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/statements-4::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/statements-5::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/stylesheet/stylesheets-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/supports/conditions-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/supports/tests-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/use/use-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/use/use::sass: {status: fail, kind: unexpected-error, reason: 'AsClause is sometimes refused: expected ";".'}
  examples/variables/declarations-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/variables/variables-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
  examples/whitespace/whitespace-2::sass: {status: fail, kind: unexpected-success, reason: 'SCSS is sometimes accepted where invalid'}
