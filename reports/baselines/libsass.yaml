# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.
format: 1
implementation: libsass
failures:
  cases/at-rules/control-flow/comment-between-else-and-if::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/each-over-map-literal::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/each-with-three-variables::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/each-with-trailing-comma-in-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/each-with-two-variables::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/each-with-uppercase-in::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected … keyword in @each directive)'}
  cases/at-rules/control-flow/each-without-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/each-without-list::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/each-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/each::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/else-alone::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/control-flow/else-if-touching-parenthesis::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/else-if-without-condition::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/else-if::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/elseif-alone-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/control-flow/elseif-alone-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/control-flow/elseif-without-condition::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/elseif::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/escaped-else::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/escaped-if::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/for-through::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/for-to::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/for-with-arithmetic::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/for-with-comma-before-keyword::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected … or … keyword in @for directive)'}
  cases/at-rules/control-flow/for-with-keyword-as-operand::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: … is not an integer.)'}
  cases/at-rules/control-flow/for-with-keyword-in-last-bound::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: to is not an integer.)'}
  cases/at-rules/control-flow/for-with-keyword-in-parentheses::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: … is not an integer.)'}
  cases/at-rules/control-flow/for-with-keyword-prefix-in-bound::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: total is not an integer.)'}
  cases/at-rules/control-flow/for-with-list-as-first-bound::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected … or … keyword in @for directive)'}
  cases/at-rules/control-flow/for-with-negative-bounds::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/for-with-uppercase-keywords::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected … keyword in @for directive)'}
  cases/at-rules/control-flow/for-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-else-without-spaces::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/if-else::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/if-touching-variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/if-with-interpolation::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/if-with-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-without-condition::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-without-condition::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/control-flow/if-without-spaces::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/if::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/long-chain::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/loops-nest::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/loud-comment-before-else::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/silent-comment-before-else::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/uppercase-else-is-an-unknown-rule::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/uppercase-if-after-else::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected "{", was …'}
  cases/at-rules/control-flow/while-without-spaces::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/control-flow/while::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/css/bad-url-prefix::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/bad-url-prefix::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/bad-url::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/bad-url::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/css/capital-makes-no-bad-url::css: {status: fail, kind: unexpected-success, reason: 'LineComment sometimes lacks the error: "/" is not allowed here in plain CSS'}
  cases/at-rules/css/charset-with-interpolation-in-a-block::css: {status: fail, kind: unexpected-success, reason: 'interpolation is sometimes accepted where invalid'}
  cases/at-rules/css/charset-with-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation is sometimes accepted where invalid'}
  cases/at-rules/css/charset-with-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation is sometimes accepted where invalid'}
  cases/at-rules/css/document-with-bare-name::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-bare-name::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-interpolation::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/css/document-with-padded-regexp::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-padded-regexp::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-two-words::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-two-words::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unknown-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unknown-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unquoted-regexp::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unquoted-regexp::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-uppercase-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-uppercase-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-block::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-block::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-comma::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-comma::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-function::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/interpolated-media-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/interpolation-continues-a-keyword::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/at-rules/css/longer-name-is-no-bad-url::css: {status: fail, kind: unexpected-success, reason: 'LineComment sometimes lacks the error: "/" is not allowed here in plain CSS'}
  cases/at-rules/css/media-without-query::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/media-without-query::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-brace-in-comment::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-brace-in-comment::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-crossed-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-crossed-brackets::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-interpolated-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-interpolated-value::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/css/unknown-with-partly-interpolated-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-punctuation::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/css/unknown-with-stray-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-stray-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-unclosed-comment::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-unclosed-comment::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-unclosed-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-unclosed-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/url-after-an-escape-after-a-hyphen::css: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/css/url-after-an-escape-after-a-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/css/url-after-an-escape-in-a-name::css: {status: fail, kind: unexpected-success, reason: 'An error is not raised: expected "]"'}
  cases/at-rules/css/url-after-an-escape-in-a-name::sass: {status: fail, kind: unexpected-success, reason: 'An error is not raised: expected "]"'}
  cases/at-rules/extend/at-root-alone::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-alone::sass: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-at-top-level::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-invalid-selector::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-invalid-selector::sass: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected … or …, was …)'}
  cases/at-rules/extend/at-root-query-from-variables::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected … or …, was …)'}
  cases/at-rules/extend/at-root-query-then-selector::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-then-selector::sass: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-without-block::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-without-block::sass: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-without-spaces::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-without-value::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-query-without-value::sass: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-with-block::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-with-interpolated-selector::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/at-rules/extend/at-root-with-parent-selector::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-with-quoted-name::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-with-selector::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-with-several-names::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/at-root-without-media::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-class::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-in-content-block::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/extend/extend-in-if-in-rule::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/extend/extend-in-keyframe::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-in-media-in-rule::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-in-mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-interpolated::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/extend/extend-list::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-only-a-flag::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-only-a-flag::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-optional-without-space::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-optional::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-placeholder::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-touching-selector::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/at-rules/extend/extend-uppercase-optional::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected selector, was …)'}
  cases/at-rules/extend/extend-with-flag-twice::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-with-flag-twice::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-with-space-inside-flag::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-with-space-inside-flag::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/extend-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/optional-below-an-open-bracket::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/at-rules/forward/after-function::css: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/after-function::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/after-import::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/after-style-rule::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/after-use-and-variable::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/forward/configuration-before-show::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/configuration-with-space-inside-flag::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/configured-with-default::sass: {status: fail, kind: unexpected-error, reason: '@forward … with is sometimes refused: Invalid CSS after ''...ib" with (…: …'': expected … selector or at-rule, was …'}
  cases/at-rules/forward/default-then-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: '@forward … with is sometimes refused: Invalid CSS after ''...ib" with (…: …'': expected … selector or at-rule, was …'}
  cases/at-rules/forward/empty-configuration::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/hide-namespaced-member::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/hide-nothing::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/hide-then-show::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/hide-with-leading-comma::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/in-media::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/invalid-url::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/prefix-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/prefix-without-star::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/quoted-prefix::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-and-hide::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-before-prefix::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-call::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-nothing::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-quoted-member::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-runs-into-member::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-star::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/show-without-comma::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/space-after-dollar::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/space-before-star::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/star-without-prefix::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/text-after-star::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/two-urls::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/unquoted-url::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/with-block::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/forward/without-url::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/at-rules/functions/comments-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/css-empty-result::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-empty-result::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-function-with-return::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/css-function-with-return::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/css-function-with-types::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-function-with-types::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-inside-media::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-inside-media::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-is-not-sassscript::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-is-not-sassscript::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-touching-a-comment-is-a-property::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-touching-a-comment-is-a-property::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-result-with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-uppercase-result::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/css-uppercase-result::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/functions/duplicate-parameter::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/each-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/empty-body::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/for-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/if-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/in-style-rule::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/messages-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/name-begins-with-reserved-name::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-calc::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-element::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-element::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-expression::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-expression::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-element::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-element::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-prefixed-type::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-type::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-type::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-and::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-type::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-uppercase-type::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url-through-escape::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url-through-escape::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/named-url::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/parameters::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/private-name::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/return-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/returns-a-list::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/returns::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/variables-inside::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/at-rules/functions/while-inside::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/without-parameters::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/functions/without-parameters::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/at-rules/import-paths/apostrophe::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/bad-url::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/import-paths/bad-url::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/at-rules/import-paths/comma::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/escaped-quotation-mark::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/escaped-slash::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/escaped-slashes-after-a-scheme::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/quotation-mark::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/semicolon::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import-paths/slashes-by-number::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import/another-import-after-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/css-file-in-mixin::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/empty-function::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/empty-function::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/escape-in-a-protocol-relative-url::sass: {status: fail, kind: unexpected-error, reason: 'nested @import is sometimes refused: Import directives may not be used within control directives or mixins.'}
  cases/at-rules/import/every-modifier::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/every-modifier::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/file-and-url::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/function-with-anything::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/function-with-anything::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/http-url-in-mixin::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/https-url-in-if::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/interpolated-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/interpolated-modifier::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/import/interpolation-in-quoted-url::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/import/interpolation-in-string-is-text::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/interpolation-in-url::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/import/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/many-identifiers::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/many-identifiers::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/media-logic::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/media-logic::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/modifier-makes-it-css-in-mixin::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/named-layer::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/named-layer::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/import/percent-sign-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/at-rules/import/percent-sign-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/at-rules/import/protocol-relative-url-in-mixin::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/quoted::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/quoted::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/sass-file-in-content-block::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/sass-file-in-style-rule::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/sass-file-in-style-rule::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/supports-condition::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-condition::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-custom-property::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-custom-property::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-declaration::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-declaration::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-function::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-function::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-negation::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/supports-negation::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/touching-string::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/touching-string::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/trailing-comma-in-url-call::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/trailing-comma-in-url-call::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/two-files::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/uppercase-supports::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/uppercase-supports::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/uppercase-url::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/uppercase-url::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/at-rules/import/url-function-in-each::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/variable-in-feature::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/import/variable-in-supports::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/at-rules/import/variable-in-url::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/keyframes/interpolated-name::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/interpolated-percentage::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/keyframes/negative-percentage::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/negative-percentage::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/number-without-percent::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/number-without-percent::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/other-unit::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/other-unit::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-loop::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-other-at-rule::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-other-at-rule::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-style-rule::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-style-rule::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-uppercase-keyframes::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-in-uppercase-keyframes::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/percentage-with-trailing-dot::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/keyframes/percentage-with-trailing-dot::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/keyframes/trailing-comma::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/keyframes/trailing-comma::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/at-rules/messages/across-lines::css: {status: error, reason: '@error sometimes gets no verdict'}
  cases/at-rules/messages/debug-without-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/debug-without-value::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  cases/at-rules/messages/debug::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/error-without-value::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  cases/at-rules/messages/error::css: {status: error, reason: '@error sometimes gets no verdict'}
  cases/at-rules/messages/escaped-name-is-the-same-rule::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/escaped-name-is-the-same-rule::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  cases/at-rules/messages/in-style-rule::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/interpolated-name-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/at-rules/messages/touching-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/warn-without-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/messages/warn-without-value::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  cases/at-rules/messages/warn::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/at-rules/mixins/comments-among-parameters::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-deep-in-mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-in-content-block-in-mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-arguments::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-duplicate-keyword::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-duplicate-keyword::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-single-equals::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content-with-space-before-arguments::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/content::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/default-values::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-single-equals-operator::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/default-with-single-equals-operator::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-escape::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-escape::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-underscore::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter-through-underscore::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/empty-parameters::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-else::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-media::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/in-style-rule::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/include-named-using::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: no mixin named using)'}
  cases/at-rules/mixins/include-namespaced::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/at-rules/mixins/include-private::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: no mixin named -m)'}
  cases/at-rules/mixins/include-using-nothing::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-using-without-spaces::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-using::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-arguments-and-block::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-block::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-duplicate-keyword::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-with-empty-arguments::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-every-kind-of-argument::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: functions and mixins may only be called with one variable-length argument'}
  cases/at-rules/mixins/include-with-keyword-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include-with-space-before-arguments::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-trailing-comma::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-with-uppercase-using::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/include-without-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/include::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/at-rules/mixins/name-begins-with-two-hyphens::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/name-begins-with-two-hyphens::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/name-of-two-underscores::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-differ-in-case::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/parameters::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/private-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/required-after-optional::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (required parameters must precede optional parameters)'}
  cases/at-rules/mixins/rest-after-others::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-may-repeat-a-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-parameter::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-without-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/rest-without-name::sass: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/space-before-parameters::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/mixins/using-with-duplicate-parameter::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/without-parameters::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/at-rules/use/after-comments::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-debug::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-debug::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-if::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-import::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-include::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-media::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-mixin::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-mixin::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-namespaced-variable::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/at-rules/use/after-style-rule::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-unknown-at-rule::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/after-variable::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/as-runs-into-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/as-twice::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/as-without-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-is-only-an-extension::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-is-only-an-underscore::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-with-interpolation-marks::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-with-interpolation-marks::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/basename-with-space::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-twice::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-with-doubled-comma::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-with-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-without-comma::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-without-dollar::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/configuration-without-value::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/duplicate-configuration-through-underscore::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/duplicate-configuration::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/empty-configuration::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/empty-url::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/in-if::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/in-if::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/in-mixin::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/in-mixin::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/in-style-rule::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/interpolated-namespace::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/interpolated-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/interpolation-in-url-is-text::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after ''@use … as a;'')'}
  cases/at-rules/use/invalid-url::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/namespace-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/namespace-without-as::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/positional-configuration::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/prefix-as-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/quoted-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/show-clause::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/spread-configuration::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/two-urls::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/unclosed-configuration::css: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/unclosed-configuration::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/unquoted-url::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/url-ends-with-slash::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/url-function::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/variable-as-url::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/with-before-as::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/with-block::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/with-without-parentheses::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/without-semicolon::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/at-rules/use/without-url::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/boundaries/css-media/bracket-in-uppercase-url::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/boundaries/css-media/comment-opener-in-url-opens-nothing::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/boundaries/css-media/escaped-url-is-no-url-token::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/css-media/escaped-url-is-no-url-token::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/boundaries/expression-trees/blank-ends-an-escape-in-a-string::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/boundaries/expression-trees/not-touching-interpolation-is-a-name::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/selectors/other-escape-is-no-step::css: {status: fail, kind: unexpected-success, reason: 'StepLetter is accepted where invalid'}
  cases/boundaries/selectors/other-escape-is-no-step::sass: {status: fail, kind: unexpected-success, reason: 'StepLetter is accepted where invalid'}
  cases/boundaries/stylesheet-trees/interpolation-continues-an-at-keyword::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/boundaries/stylesheet-trees/opening-comment-is-prelude-when-indented::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/boundaries/stylesheet-trees/opening-comment-is-prelude::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/backslash-makes-a-declaration-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/bracket-in-the-user-of-a-url::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/charset-in-function::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/charset-in-function::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/comment-is-no-indented-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/crossed-brackets-in-interpolated-selector::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/crossed-brackets-in-interpolated-selector::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/custom-property-is-never-a-selector::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/custom-property-is-never-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/error-is-at-the-bad-pseudo-argument::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/error-is-at-the-bad-pseudo-argument::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/escape-continues-a-keyword::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/escape-continues-a-vendor-prefix::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/escape-continues-a-vendor-prefix::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::css: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: Invalid CSS after …: expected … selector or at-rule, was …'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: Invalid CSS after …: expected … selector or at-rule, was …'}
  cases/boundaries/stylesheets/escape-opens-a-vendor-prefix::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/escape-opens-a-vendor-prefix::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/escaped-url-is-no-raw-url::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/escaped-url-is-no-raw-url::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/for-start-is-a-list::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected … or … keyword in @for directive)'}
  cases/boundaries/stylesheets/for-start-is-the-range-keyword::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/for-start-spans-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/hash-name-ends-in-a-hyphen-before-a-keyword::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: …- is not an integer.)'}
  cases/boundaries/stylesheets/hyphen-joins-the-name-url::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was "")'}
  cases/boundaries/stylesheets/interpolated-selector-left-open::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/interpolation-after-else-is-no-control-rule::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/interpolation-continues-a-known-at-keyword::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/line-comment-inside-at-rule-value::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/boundaries/stylesheets/lone-comment-opener-takes-the-next-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/negated-interpolation-in-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/boundaries/stylesheets/operator-touching-interpolated-condition::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/operator-touching-interpolated-condition::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/boundaries/stylesheets/raw-url-ends-at-its-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/raw-url-ends-at-its-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/sass-conditions-joined-by-or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/boundaries/stylesheets/selector-ends-in-comma-and-line-break::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/signed-integer-before-rest-dots::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/signed-integer-before-rest-dots::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/slash-in-interpolated-selector::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (property … must be followed by a '':'')'}
  cases/boundaries/stylesheets/slashes-in-url-of-pseudo-argument::css: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: Invalid CSS after …: expected … selector or at-rule, was …'}
  cases/boundaries/stylesheets/slashes-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: Invalid CSS after …: expected … selector or at-rule, was …'}
  cases/boundaries/stylesheets/spaced-calculation-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/substitution-after-substitution-in-if::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/boundaries/stylesheets/substitution-after-substitution-in-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/boundaries/stylesheets/unquoted-import-skips-a-comment::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/boundaries/stylesheets/uppercase-else-takes-no-condition::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/uppercase-import-url-call::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/boundaries/stylesheets/uppercase-import-url-call::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/boundaries/stylesheets/uppercase-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/boundaries/stylesheets/uppercase-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/editions/escapes/backslash-ends-a-query::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/editions/escapes/backslash-ends-a-query::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/editions/hyphens/another-escape-in-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/hyphens/opens-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/hyphens/second-in-a-mixin-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/media/and-mixed-with-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/editions/media/and-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/editions/media/and-touching-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/and-touching-after-a-feature::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/editions/media/and-touching-after-a-feature::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/arithmetic-opens-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/empty-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/editions/media/features-joined-by-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/group-after-a-type::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/grouped-and::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/grouped-name-and-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/grouped-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/grouped-range::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/interpolation-after-and::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/editions/media/interpolation-after-or::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/editions/media/interpolation-after-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/interpolation-before-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/editions/media/interpolation-before-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/editions/media/not-after-a-type::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/editions/media/not-alone::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-as-a-type-before-and::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/not-as-right-operand::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/not-before-a-name::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-before-interpolation::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/not-touching-a-feature::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/or-after-a-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/editions/media/or-in-a-list::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/media/or-touching-a-feature::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/parenthesized-name::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/media/parenthesized-right-operand::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/range::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/editions/media/two-interpolations-around-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/editions/media/uppercase-not-before-a-name::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/editions/media/uppercase-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/editions/nesting/parent-after-a-descendant::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/editions/nesting/parent-alone::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/editions/nesting/parent-in-a-compound::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is sometimes refused: Invalid CSS after …: expected "{", was "&"'}
  cases/editions/nesting/parent-in-a-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/nesting/parent-with-a-suffix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/private-names/five-digits-take-a-hex-letter::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/editions/private-names/six-digits-before-a-hex-letter::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/editions/sass-2/each-flag-once::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/editions/sass-2/elseif-before-else::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/elseif-before-else::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif-in-a-function::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/editions/sass-2/elseif-in-a-function::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/elseif::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/editions/sass-2/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/editions/sass-2/first-line-of-blanks::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/first-statement-indented-after-a-blank-line::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/editions/sass-2/function-named-and-in-upper-case::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/editions/sass-2/function-named-prefixed-element-in-upper-case::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/editions/sass-2/function-named-url-in-upper-case::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/editions/sass-2/function-that-is-gone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/function-that-stays::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/editions/sass-2/minus-after-a-blank-and-a-comment::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/minus-after-a-comment-and-a-blank::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/minus-before-a-comment::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/minus-touching-a-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/minus-touching-a-variable::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/minus-touching-both::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/moz-document-with-any-value::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/editions/sass-2/moz-document-with-any-value::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/editions/sass-2/named-after-rest::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/named-after-rest::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/editions/sass-2/plus-touching-the-right::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/editions/sass-2/positional-after-rest::sass: {status: fail, kind: unexpected-error, reason: 'misplaced-rest deprecation is sometimes refused: ordinal arguments must precede variable-length arguments'}
  cases/editions/sass-2/prefixed-element::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-element::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-expression::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-expression::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-progid::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-progid::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/editions/sass-2/prefixed-url::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/editions/sass-2/prefixed-url::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/editions/sass-2/repeated-default-in-a-namespace::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/editions/sass-2/repeated-default::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/editions/sass-2/repeated-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/repeated-global-around-default::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/editions/sass-2/repeated-global-around-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is worded otherwise'}
  cases/editions/sass-2/rest-parameter-repeats-a-name::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/slash-before-and::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/slash-before-percent::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/editions/sass-2/slash-before-percent::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/editions/sass-2/slash-list-in-arguments::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/editions/sass-2/trailing-combinator-before-a-nested-rule::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/editions/sass-2/trailing-combinator-in-has::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/editions/sass-2/two-rest-arguments::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: functions and mixins may only be called with one variable-length argument'}
  cases/editions/sass-2/two-slashes-before-or::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/errata/argument-after-rest::sass: {status: fail, kind: unexpected-error, reason: 'misplaced-rest deprecation is sometimes refused: ordinal arguments must precede variable-length arguments'}
  cases/errata/comment-hides-a-closing-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/errata/condition-in-import-supports::css: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/errata/condition-in-import-supports::sass: {status: fail, kind: unexpected-error, reason: '@import … supports() is refused: Invalid CSS after ''...rt … supports'': expected … selector or at-rule, was …'}
  cases/errata/empty-custom-property::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/errata/empty-custom-property::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/errata/empty-parentheses::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/errata/empty-pseudo-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/errata/empty-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/errata/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/errata/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/errata/escape-in-a-repeated-parameter::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/errata/escaped-keyframes::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/escaped-keyframes::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/errata/escaped-zero-as-a-namespace::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/errata/line-break-before-function-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/errata/line-break-in-document-url::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/errata/line-break-in-whitespace-comment::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/errata/line-break-in-whitespace-comment::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/errata/long-vendor-prefix::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/errata/long-vendor-prefix::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/errata/operator-in-untaken-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/errata/prefixed-expression::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/errata/prefixed-expression::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/errata/repeated-default::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/errata/repeated-global::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/errata/space-after-media-operator::css: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/errata/space-after-media-operator::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/errata/space-after-negated-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/errata/space-before-function-parameters::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/errata/uppercase-reserved-function-name::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/evaluation/at-rules/at-root-leaves-an-unknown-rule::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/at-rules/custom-property-text-in-supports::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/at-rules/declaration-after-a-second-at-root::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/at-rules/font-face-in-a-rule::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/at-rules/loaded-rule-stays-in-its-parent::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/at-rules/merged-negation-keeps-parentheses::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/evaluation/at-rules/negated-media-type-does-not-merge::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/colors/environment-variable-as-channels::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Function rgb is missing argument ….)'}
  cases/evaluation/colors/fractional-channels-beside-a-variable::sass: {status: fail, kind: unexpected-error, reason: 'rgba() is sometimes refused: argument `$color` of `rgba($color, $alpha)` must be a color'}
  cases/evaluation/colors/ie-hex-str-maps-into-gamut::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (argument `…` of `…` must be a color)'}
  cases/evaluation/colors/inspect-lightness-out-of-range::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/colors/invert-with-no-weight-keeps-missing-channels::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/colors/list-of-channels-beside-a-variable::sass: {status: fail, kind: unexpected-error, reason: 'rgba() is sometimes refused: argument `$color` of `rgba($color, $alpha)` must be a color'}
  cases/evaluation/colors/mix-with-no-weight-keeps-the-other-space::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/colors/variable-in-the-opacity-filter::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/modules/forward-hides-and-configures::sass: {status: fail, kind: css, reason: '@use gives a missing rule'}
  cases/evaluation/modules/global-assignment-to-a-starred-variable::sass: {status: fail, kind: css, reason: '@use gives a missing rule'}
  cases/evaluation/modules/import-configures-a-module-once::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/modules/import-only-file-is-not-forwarded::sass: {status: fail, kind: css, reason: '@use gives a missing rule'}
  cases/evaluation/modules/load-css-with-null::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/modules/one-variable-through-two-modules::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined variable: ….)'}
  cases/evaluation/numbers/calc-checks-a-missing-unit::sass: {status: fail, kind: unexpected-success, reason: 'Number sometimes lacks the error: … and … are incompatible.'}
  cases/evaluation/numbers/calculation-of-an-unknown-argument::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/numbers/clamp-checks-a-missing-unit::sass: {status: fail, kind: unexpected-success, reason: 'Number sometimes lacks the error: … and … are incompatible.'}
  cases/evaluation/numbers/clamp-checks-a-percentage::sass: {status: fail, kind: unexpected-success, reason: 'Number sometimes lacks the error: … and … are incompatible.'}
  cases/evaluation/numbers/clamp-checks-units-beside-a-variable::sass: {status: fail, kind: unexpected-success, reason: 'Number sometimes lacks the error: … and … are incompatible.'}
  cases/evaluation/numbers/clamp-with-bounds-reversed::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/numbers/colour-in-calc::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success (This expression can''t be used in a calculation.)'}
  cases/evaluation/numbers/infinite-calculation-is-a-number::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined operation: "… lt pow(…)'}
  cases/evaluation/numbers/interpolation-in-min::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (… is not a number for `min'')'}
  cases/evaluation/numbers/nearly-whole-index::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/numbers/parentheses-stay-in-clamp::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/numbers/product-of-strings::sass: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/evaluation/numbers/space-before-interpolation-in-calc::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/numbers/unary-minus-in-a-calculation::sass: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/evaluation/reading/empty-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/evaluation/reading/interpolated-rule-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/evaluation/reading/interpolation-before-negated-condition::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/evaluation/reading/module-variable-set-in-a-rule::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/evaluation/reading/percent-sign-before-a-parenthesis::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/evaluation/reading/percent-sign-ends-a-value::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/evaluation/reading/quote-in-an-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/evaluation/reading/slashes-in-an-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/evaluation/reading/words-in-a-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/evaluation/selectors/bracketed-list-as-a-selector::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/selectors/of-in-an-unknown-pseudo::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/selectors/placeholder-in-a-css-file::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/evaluation/selectors/placeholder-in-a-pseudo-of-a-selector-value::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/selectors/placeholder-under-a-top-level-parent::sass: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/evaluation/selectors/replace-a-universal-that-is-not-there::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/selectors/replace-before-a-pseudo-element::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/selectors/suffix-on-an-attribute::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success (Selector … can''t have a suffix)'}
  cases/evaluation/selectors/unify-with-host::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/each-splits-a-map-in-a-list::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/values/empty-list-equals-empty-map::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/escaped-space-joins-a-string::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/values/if-is-a-function::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/inspect-empty-list-in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/inspect-nested-single-lists::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/length-of-null::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/map-as-argument-of-a-css-function::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/evaluation/values/remove-with-a-named-key::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/rest-list-keeps-its-separator-in-css::sass: {status: fail, kind: css, reason: 'ScssBlock sometimes gives other CSS'}
  cases/evaluation/values/rest-map-overrides-a-named-argument::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/evaluation/values/set-with-a-named-value::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/calculations/braces::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/braces::sass: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/colon::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/colon::sass: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/comparison-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/empty-parentheses-inside::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/interpolation::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calculations/keyword-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/expressions/calculations/list-in-parentheses::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/max::css: {status: crash, reason: 'Crash: Internal Error: Incompatible units: ''px'' and ''em''.'}
  cases/expressions/calculations/modulo-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/namespaced-function::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/calculations/operator-in-function-inside-calculation::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/calculations/semicolon::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/semicolon::sass: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/unary-minus-is-left-to-evaluation::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/unclosed-inner-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/unclosed-inner-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/unclosed::css: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/unclosed::sass: {status: fail, kind: unexpected-success, reason: 'calc() is sometimes accepted where invalid'}
  cases/expressions/calculations/variable::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/expressions/calls/duplicate-keyword-after-rest::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/duplicate-keyword-through-escape::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/duplicate-keyword-through-underscore::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/duplicate-keyword::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/interpolated-name::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/keyword-after-rest::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/keyword-argument::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/keyword-rest-with-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: functions and mixins may only be called with one variable-length argument'}
  cases/expressions/calls/keyword-rest::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: functions and mixins may only be called with one variable-length argument'}
  cases/expressions/calls/keyword-with-single-equals::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/keyword-with-spaces::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/keyword-with-trailing-comma::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/keywords-differ-in-case::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/map-argument::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/namespaced-with-keyword::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/calls/namespaced::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/calls/only-a-space::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/partly-interpolated-name::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/positional-after-rest::sass: {status: fail, kind: unexpected-error, reason: 'misplaced-rest deprecation is sometimes refused: ordinal arguments must precede variable-length arguments'}
  cases/expressions/calls/positional-then-keyword::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/expressions/calls/prefix-with-escape::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/calls/prefix-with-escape::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/calls/rest-after-keyword::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/rest-after-positional::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/rest-after-space::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/rest-argument::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/rest-of-a-number::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-of-a-space-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-of-an-identifier::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/rest-with-trailing-comma::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/calls/same-keyword-in-nested-call::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: Plain CSS function g doesn''t support keyword arguments)'}
  cases/expressions/calls/single-equals-inside-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/single-equals-inside-brackets::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/single-equals-inside-parentheses::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/single-equals-inside-parentheses::sass: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/calls/space-before-parenthesis-makes-a-list::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/calls/special-function-through-escape::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/calls/special-function-through-escape::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/calls/trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/calls/type-inside-attr::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/calls/type-inside-attr::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/colors/interpolated-id::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/colors/interpolation-after-letters::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/colors/ninth-digit-is-a-number::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/colors/ninth-digit-is-a-number::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/if/and::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/and::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/arbitrary-function-argument::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/arbitrary-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/arithmetic-in-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/comma-list-as-value::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/comma-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/custom-function-as-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/custom-function-as-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-alone::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-alone::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-branch::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-first::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/else-first::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/empty-function-argument::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/empty-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/grouped-operators::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/grouped-operators::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/if-as-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/if-as-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolated-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolated-operand::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolated-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolation-after-a-test-ends-before-an-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/interpolation-in-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/legacy-with-keywords::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/if/legacy-with-rest::css: {status: error, reason: 'No cause found: no verdict (it parses, and then fails for another reason: Function if is missing argument ….)'}
  cases/expressions/if/legacy::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/if/line-breaks::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/line-breaks::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/negated-sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/negation::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/negation::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/nested-in-value::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/nested-in-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/one-branch::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/one-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/or::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/parenthesized::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/parenthesized::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/sass-and-css-conditions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/sass-condition-with-spaces::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/spaces-everywhere::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/spaces-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-after-group::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-after-group::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-alone::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-alone::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-as-operator::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-as-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-before-group::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-before-group::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-within-and::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-within-and::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-within-or::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/substitution-within-or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/trailing-semicolon::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/trailing-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/two-substitutions::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/two-substitutions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase-is-never-legacy::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/uppercase-is-never-legacy::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/uppercase-operators::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase-operators::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase-sass-is-a-css-function::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase-sass-is-a-css-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/if/uppercase::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/expressions/lists/adjacent-parentheses::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/lists/map-with-equals::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/map-with-equals::sass: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/lists/map-with-expression-keys::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/lists/map-with-list-key::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected ")", was …)'}
  cases/expressions/lists/map-without-key::sass: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/lists/nested-parentheses::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/parenthesized-comma-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/parenthesized-single-with-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/parenthesized-space-list::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/lists/parenthesized-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/parenthesized::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/lists/plus-after-comma::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/lists/slash-in-parenthesized-list-stays::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/names/adjacent-variables::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/comment-after-exclamation-mark-and-space::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was "! /* b */ important")'}
  cases/expressions/names/comment-after-exclamation-mark-and-space::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was "! /* b */ important")'}
  cases/expressions/names/namespace-named-like-a-keyword-prefix::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/expressions/names/namespace-with-hyphen::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/expressions/names/namespaced-variable::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/expressions/names/parent-selector-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/names/parent-selector-in-list::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/names/parent-selector-twice::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/names/parent-selector::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/names/uppercase-important::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/names/uppercase-important::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/expressions/names/variable-outside-ascii::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable-then-interpolation::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable-with-escape::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable-with-hyphens::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable-with-leading-underscore::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable-with-two-hyphens::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/names/variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/numbers/decimal-with-exponent-and-unit::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/decimal-with-exponent-and-unit::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/escape-beyond-unicode-in-unit::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/escape-beyond-unicode-in-unit::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/escaped-unit::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/escaped-unit::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/exponent-minus-then-letter::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/exponent-minus-then-letter::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/exponent::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/exponent::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/hyphen-and-digit-end-the-unit::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/numbers/hyphen-and-dot-end-the-unit::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/numbers/leading-zeros::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/leading-zeros::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/negative-exponent::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/negative-exponent::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/negative-without-integer-part::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/negative-without-integer-part::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/no-integer-part::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/no-integer-part::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive-exponent::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive-exponent::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive-without-integer-part::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive-without-integer-part::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/positive::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/rounds-to-ten-places::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/rounds-to-ten-places::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/unit-with-escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/unit-with-escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/numbers/uppercase-exponent-without-digits::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/numbers/uppercase-exponent::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/uppercase-exponent::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/operators/addition-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/addition::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/and::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/operators/comments-around-operator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/comparison-binds-tighter-than-equality::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined operation: ….)'}
  cases/expressions/operators/division-in-parentheses::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/expressions/operators/equality::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/greater-or-equal::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/greater-than::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/hyphen-belongs-to-the-variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/operators/inequality::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/interpolation-continues-not::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/operators/less-or-equal::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/less-than::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/line-break-around-operator::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/minus-after-comment-subtracts::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/minus-joins-strings::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/minus-touching-only-the-variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/operators/modulo::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/multiplication-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/multiplication::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/negative-right-operand::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/not-twice::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/operators/not::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/operators/or::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/operators/percent-alone::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-alone::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-as-argument::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-as-argument::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-before-times-is-a-string::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-begins-a-list::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-begins-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/percent-ends-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  cases/expressions/operators/plus-touching-only-the-number::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/plus-touching-only-the-number::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/operators/precedence-ladder::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/single-equals::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/single-equals::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/single-pipe::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/slash::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/expressions/operators/slash::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/expressions/operators/stacked-unary-operators::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/string-concatenation::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/subtraction-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/subtraction::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/operators/unary-after-multiplication::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/operators/unary-minus-before-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-minus-before-variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/operators/unary-minus-with-space::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-plus-before-identifier::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/operators/unary-plus-before-variable::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/operators/uppercase-and-is-an-identifier::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was ";}")'}
  cases/expressions/operators/uppercase-not-is-an-identifier::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was ";}")'}
  cases/expressions/special-functions/crlf-ends-an-escape::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/crlf-ends-an-escape::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/crossed-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/special-functions/crossed-brackets::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/special-functions/digit-in-prefix::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/digit-in-prefix::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/escape-is-normalised::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/escape-is-normalised::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/special-functions/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/special-functions/interpolation-in-calc::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/special-functions/interpolation-in-progid::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/special-functions/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/special-functions/interpolation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/special-functions/line-break-in-string::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/special-functions/loud-comment-is-kept::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: comments'}
  cases/expressions/special-functions/loud-comment-is-kept::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: comments'}
  cases/expressions/special-functions/mixed-case-expression::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/mixed-case-expression::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/nested-brackets::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/nested-brackets::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/one-letter-prefix::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/one-letter-prefix::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-calc-with-punctuation::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-calc-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-expression::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-expression::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-progid::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/prefixed-progid::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/progid-with-empty-name::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/progid-with-empty-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/single-quotes-are-kept::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/single-quotes-are-kept::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/top-level-semicolon::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/special-functions/top-level-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/special-functions/type::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/type::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/uppercase-element::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/expressions/special-functions/uppercase-element::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/expressions/special-functions/uppercase-prefixed-calc::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/uppercase-prefixed-calc::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/expressions/special-functions/uppercase-progid::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/uppercase-progid::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/uppercase-type::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/uppercase-type::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/variable-is-text::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/special-functions/variable-is-text::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/expressions/strings/brace-in-string-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/carriage-return-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/carriage-return-in-single-quotes::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/carriage-return::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/carriage-return::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/crlf::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/crlf::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/empty-single-quoted::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/empty-single-quoted::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escape-beyond-unicode::sass: {status: crash, reason: 'Crash: Internal Error: Invalid code point'}
  cases/expressions/strings/escaped-double-quote::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-double-quote::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-interpolation::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-interpolation::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-single-quote::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/escaped-single-quote::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/form-feed::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/form-feed::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/hash-in-single-quotes::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/hash-in-single-quotes::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/hex-escape::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/hex-escape::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/interpolation-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/line-break-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/line-feed-in-single-quotes::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/line-feed-in-single-quotes::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/line-feed::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/line-feed::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/list-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/nested-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/same-quotes-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/strings/single-quoted::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/single-quoted::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/strings/two-line-breaks-after-backslash::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/strings/two-line-breaks-after-backslash::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/interpolation-after-digits::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/unicode-ranges/interpolation-after-digits::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/unicode-ranges/interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/unicode-ranges/interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/expressions/unicode-ranges/interval-with-long-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-long-end::sass: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-non-hex-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-with-non-hex-end::sass: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-without-end::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/interval-without-end::sass: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/letter-after-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/letter-after-digits::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/letter-after-interval::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/letter-after-interval::sass: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/non-hex::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/non-hex::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/seven-digits::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/seven-digits::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/space-after-plus::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/space-after-plus::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/unicode-ranges/space-before-plus-is-no-range::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/expressions/unicode-ranges/three-bounds::css: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/unicode-ranges/three-bounds::sass: {status: fail, kind: unexpected-success, reason: 'CodePointRange is accepted where invalid'}
  cases/expressions/urls/backslash-before-a-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/backslash-before-a-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/backslash-in-a-comment::css: {status: fail, kind: unexpected-success, reason: 'An error is not raised: no whitespace is allowed here'}
  cases/expressions/urls/backslash-in-a-comment::sass: {status: fail, kind: unexpected-success, reason: 'An error is not raised: no whitespace is allowed here'}
  cases/expressions/urls/bad-url-in-capitals::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/bad-url-in-capitals::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/closing-parenthesis-is-escaped::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/closing-parenthesis-is-escaped::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/concatenation-makes-a-call::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/urls/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/expressions/urls/escaped-name::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/escaped-name::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/escaped-parenthesis::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/escaped-parenthesis::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/escaped-space::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/escaped-space::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/exclamation-mark::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/exclamation-mark::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/interpolation-in-quotes::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/urls/interpolation::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/urls/uppercase::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/uppercase::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/url-prefix-is-not-raw::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/url-prefix-is-not-raw::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/urls/variable-makes-a-call::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/expressions/urls/vendor-prefixed::css: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/expressions/urls/vendor-prefixed::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/indented/at-rules/css-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/at-rules/css-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/at-rules/document::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/indented/at-rules/else-after-comment::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/at-rules/elseif-is-an-unknown-rule-so-else-strays::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/at-rules/escape-in-extend-takes-a-line-break::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/at-rules/if-with-braces::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/indented/at-rules/import-runs-on-into-open-interpolation::sass: {status: crash, reason: 'Crash: Internal Error: basic_string::replace: __pos (which is 18446744073709551615) > this->size() (which i'}
  cases/indented/at-rules/media-without-query::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/at-rules/unknown-with-braces::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/at-rules/unknown-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/at-rules/use-after-rule::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/indented/blocks/braces::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/form-feeds::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/indented-beneath-custom-property::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/indented-beneath-error::css: {status: error, reason: '@error sometimes gets no verdict'}
  cases/indented/blocks/indented-beneath-forward::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/indented/blocks/indented-beneath-use::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/indented/blocks/indented-beneath-warn::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/semicolon-after-charset::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/semicolon-after-variable::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/blocks/spaces-after-tabs::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/spaces-nested-in-tabs::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/tabs-after-spaces::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/tabs-and-spaces-on-one-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/tabs-then-spaces-on-one-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/two-semicolons::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/two-statements-on-a-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/blocks/two-variables-on-a-line::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/blocks/two-variables-on-a-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/comments/loud-then-indented-comment::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/indented/comments/loud-then-indented-comment::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/loud-then-silent::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/indented/comments/loud-with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/silent-after-value-takes-no-lines::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/comments/silent-hides-interpolation::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/indented/comments/silent-with-mixed-indentation::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/colon-on-next-line::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/custom-property-across-lines-in-braces::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/declarations/custom-property-in-nested-properties::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/custom-property-of-only-a-space::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/invalid-selector::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/leading-colon-is-a-selector::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/missing-value-at-end::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/missing-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/name-without-space-must-be-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/namespaced-variable::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/indented/declarations/nested-property-without-space::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/number-without-space::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/old-property-syntax::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/declarations/selector-across-lines-in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-across-lines-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-list-with-uneven-indentation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/sibling-combinator-touching-class::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-and::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-and::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-binary-operator::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-binary-operator::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-charset::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected selector, was …)'}
  cases/indented/multi-line/after-comma-in-list::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-comparison::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-comparison::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-debug::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/multi-line/after-debug::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-else-if::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-error::css: {status: error, reason: '@error sometimes gets no verdict'}
  cases/indented/multi-line/after-error::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-exclamation-mark::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-extend::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-forward-keywords::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-if::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-include::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/indented/multi-line/after-include::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-mixin::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-modulo::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-modulo::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-not::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-not::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-operator-without-indentation::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-operator-without-indentation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-return::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-slash::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-unary-minus::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/indented/multi-line/after-unary-minus::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-use-keywords::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-using::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-variable-colon::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/after-variable-colon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-warn::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/multi-line/after-while::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/before-and::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-binary-operator::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-comma::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-first-operator-in-media-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/before-flag::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-forward-show::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  cases/indented/multi-line/before-times::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-times::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/multi-line/before-use-namespace::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/indented/multi-line/before-variable-colon::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/before-variable-colon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/between-flags::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/comma-ends-an-extend-rule::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/comment-after-operator::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/comment-after-operator::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/debug-at-end-of-file::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/multi-line/debug-at-end-of-file::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  cases/indented/multi-line/escaped-line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/escaped-line-break-in-string::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/if-at-end-of-file::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/multi-line/in-arguments::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/indented/multi-line/in-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-at-root-query::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-brackets::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-configuration::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-css-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/indented/multi-line/in-custom-property-string::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/indented/multi-line/in-import-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/multi-line/in-import-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/multi-line/in-include-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-map::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-map::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parentheses::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-single-quoted-string::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-space-list::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-special-function::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-string::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-supports-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/multi-line/in-supports-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-unknown-rule-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/indented/multi-line/in-url::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/in-url::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/mixed-indentation-inside-parentheses::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/indented/multi-line/mixed-indentation-inside-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-each::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-for::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/include-namespaced::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/indented/shorthands/include-using-without-children::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-name-on-next-line::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-without-children::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-css-import-in-mixin::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/indented/shorthands/unquoted-import-beginning-with-url::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import-with-path::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/indented/shorthands/unquoted-imports::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-use::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/indented/shorthands/use-after-include::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/media/evaluation/arithmetic-in-range-bounds::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/evaluation/brace-ends-a-line-of-a-query::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/media/evaluation/escaped-private-use-character::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/evaluation/evaluated-number-is-no-condition::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/evaluation/evaluated-number-is-no-condition::sass: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/media/evaluation/evaluated-text-is-empty::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/evaluated-text-is-empty::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/evaluation/evaluated-text-is-no-query::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/evaluated-text-is-no-query::sass: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/media/evaluation/evaluated-text-mixes-operators::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/evaluation/evaluated-text-mixes-operators::sass: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/media/evaluation/interpolated-conjunction::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/interpolated-list::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/interpolated-negation::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/evaluation/interpolated-negation::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/evaluation/interpolated-operand::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/evaluation/interpolated-operand::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/evaluation/interpolated-query::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/interpolated-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/interpolation-after-not-is-a-type::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/evaluation/interpolation-after-not-is-a-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/evaluation/list-variable::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/evaluation/null-interpolates-as-nothing::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/second-parse-keeps-feature-text::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/second-parse-lowercases-operators::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/second-parse-skips-arithmetic::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/evaluation/second-parse-tidies-commas::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/features/arithmetic-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/brackets-for-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/features/crossed-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/empty-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/features/equality-operator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/features/escape-in-url::sass: {status: fail, kind: unexpected-error, reason: 'url() is sometimes refused'}
  cases/media/features/feature-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/features/inequality-operator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/features/mismatched-bracket::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/missing-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/name-begins-with-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/name-ending-in-url-holds-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/namespaced-variable::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/media/features/semicolon-inside::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/features/single-equals-in-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/spaces-inside-parentheses::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: whitespace'}
  cases/media/features/stray-closing-bracket::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/features/unclosed-call::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/features/unclosed-comment::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/unclosed-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/features/unclosed-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/features/unopened-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/after-and-in-group::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/interpolation/after-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/interpolation/after-feature-without-operator::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/after-feature-without-operator::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/after-modifier::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/after-negation-continues::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/interpolation/after-not::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/interpolation/after-or::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/after-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/interpolation/after-type-and-not::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/interpolation/after-type-and-not::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/media/interpolation/after-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/as-modifier::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/as-modifier::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected "{", was …'}
  cases/media/interpolation/as-operator::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/before-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/before-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/before-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/between-features::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/interpolation/both-sides-of-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/empty::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/hash-without-brace::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/interpolation/hyphen-before-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/interpolation/hyphen-before-operand::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/in-list::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/in-operand-then-feature::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/interpolation/inside-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/mixed-operators::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/three-times::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/touching-and-after-feature::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/interpolation/touching-and-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/touching-not-after-type::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/interpolation/touching-not-after-type::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/interpolation/touching-or-after-feature::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/touching-or-after-feature::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/twice::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/interpolation/two-adjacent-after-and::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/interpolation/two-adjacent-after-and::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/unclosed::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/with-prefix-after-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/interpolation/with-prefix-after-and::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/interpolation/with-suffix-after-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/interpolation/with-suffix-after-and::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/media/lists/comma-after-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/lists/comma-after-not::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/lists/comma-alone::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/comment-between-commas::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/doubled-comma::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/every-kind-of-query::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/lists/every-kind-of-query::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/lists/features-without-comma::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/invalid-second-query::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/lists/leading-comma::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/operator-begins-second-query::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/operators-differ-between-queries::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/lists/operators-differ-between-queries::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/lists/slash-between-queries::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/trailing-comma-after-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/lists/trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/ampersands-as-operator::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/and-grouped-inside-or::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/and-grouped-inside-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/and-or-together::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/logic/and-runs-into-a-name::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/and-then-bare-negation::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/logic/and-then-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/and-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/logic/and-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/and-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/logic/comment-after-not::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/comment-after-not::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/comment-after-or::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/comment-after-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/double-negation::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/double-negation::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/doubled-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/empty-inner-group::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/empty-negated-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/logic/empty-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/logic/extra-closing-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/group-after-type::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/negated-group::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/negated-group::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/negation-as-operand::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/negation-as-operand::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/negation-in-parentheses::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/logic/negation-in-parentheses::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/negation-of-two-groups::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/negation-then-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/negation-then-and::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/negation-then-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/negation::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/negation::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/no-space-before-or::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/no-space-before-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/not-before-bare-name-in-parentheses::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis-in-group::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-twice-in-group::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/not-twice-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/not-with-no-operand::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/or-grouped-inside-and::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/or-of-three::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/or-of-three::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/or-of-two::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/or-of-two::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/or-then-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/or-then-bare-negation::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-then-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/or-with-no-left-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/or-with-no-right-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/redundant-parentheses::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/logic/second-and-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/logic/second-and-touching-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/second-or-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/logic/spaces-inside-group::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/logic/three-operands-in-group::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/unclosed-group::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/logic/unknown-operator::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/uppercase-and-then-or::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/logic/uppercase-negation-in-parentheses::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/uppercase-not-before-bare-name::sass: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/logic/uppercase-not::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/uppercase-not::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/logic/uppercase-or::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/logic/uppercase-or::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/all-inside-feature-is-omitted::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/all-inside-feature-is-omitted::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/all-outside::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/all-outside::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/contradictory-ranges-are-kept::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/merging/contradictory-ranges-are-kept::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/merging/different-negations-stay-nested::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/different-negations-stay-nested::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/feature-inside-all::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/feature-inside-all::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/feature-inside-negated-type::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/feature-inside-negated-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/grouped-or-joins::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/interpolated-type-merges::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/merging/negated-feature-inside-type::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/negated-feature-inside-type::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/negated-feature-joins::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/negated-feature-joins::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/negated-type-inside-all::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negated-type-inside-all::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negation-overlaps-the-features::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negation-overlaps-the-features::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negations-with-other-features-stay-nested::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negations-with-other-features-stay-nested::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/one-inexpressible-pair-keeps-all-nested::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/one-inexpressible-pair-keeps-all-nested::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/or-inside-stays-nested::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/or-inside-stays-nested::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/or-outside-stays-nested::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/or-outside-stays-nested::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected "{", was …'}
  cases/media/merging/outer-modifier-wins::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after "... {@media mostly": expected "{", was …)'}
  cases/media/merging/ranges-are-not-simplified::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: unclosed parenthesis in media query expression'}
  cases/media/merging/ranges-are-not-simplified::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/merging/two-negated-features::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/two-negated-features::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/merging/type-inside-another-negation::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/type-inside-another-negation::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/type-inside-not-all::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/type-inside-not-all::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/uppercase-all::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/uppercase-all::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/ranges/after-a-type::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/ascending-half-open::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/ascending-inclusive::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/ascending::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comments-around-operator::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comparison-in-brackets-as-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comparison-in-call-as-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comparison-in-interpolation-as-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comparison-in-map-as-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/comparison-in-parentheses-as-bound::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (other spacing in a value)'}
  cases/media/ranges/descending-half-open::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/descending-inclusive::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/descending::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/equal::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/equality-as-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/greater-or-equal::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/greater-than::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/joined-with-or::css: {status: fail, kind: css, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  cases/media/ranges/joined-with-or::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/less-or-equal::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/less-than::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/negated::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/ranges/negated::sass: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/ranges/negative-bound::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/no-spaces::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/range-without-parentheses::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/ranges/ratio-bounds::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/ranges/unclosed-range::css: {status: fail, kind: unexpected-success, reason: 'CssMediaInParens is accepted where invalid'}
  cases/media/ranges/value-first::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/media/types/and-after-last-feature::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/types/and-touching-parenthesis-after-modifier::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/and-touching-parenthesis-after-modifier::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/and-touching-parenthesis-after-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/and-touching-parenthesis-after-type::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/any-identifier-is-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after "... {@media mostly": expected "{", was …)'}
  cases/media/types/bracketed-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/colon-after-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/dot-in-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/doubled-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/media/types/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/media/types/escape-in-type::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/types/escape-in-type::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/types/escaped-and-needs-an-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/escaped-and::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/escaped-and::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after "... {@media screen": expected "{", was …)'}
  cases/media/types/feature-then-type::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/types/four-identifiers::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/function-as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/hash-as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/hyphen-as-type::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/mixed-case-negation-after-type::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/types/mixed-case-negation-after-type::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/media/types/modifier-type-and-negation::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/types/modifier-type-and-negation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/media/types/modifier-type-and-nothing::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/modifier-type-then-feature-without-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/negated-type-after-and::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/negation-after-first-feature::css: {status: fail, kind: unexpected-success, reason: '@media … and with plain CSS is accepted where invalid'}
  cases/media/types/negation-after-type-continues::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/negation-after-type-without-operand::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/not-continued-by-escape::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/types/not-continued-by-escape::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/not-touching-parenthesis-after-type::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/null-escape-ends-type::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/types/null-escape-ends-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing declaration)'}
  cases/media/types/number-as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/only-before-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/only-before-feature::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/media/types/only-is-a-type-when-alone::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/media/types/or-is-a-type-after-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after "... {@media screen": expected "{", was …)'}
  cases/media/types/string-as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/tab-escape-ends-type::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/media/types/tab-escape-ends-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing declaration)'}
  cases/media/types/three-identifiers::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/type-after-features::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/type-and-feature-or-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/type-and-negation::css: {status: fail, kind: css, reason: '@media … not gives another value'}
  cases/media/types/type-and-negation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: media query expression must begin with ''('''}
  cases/media/types/type-and-nothing::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/type-and-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/type-or-feature::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/type-that-begins-with-and::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/type-that-begins-with-and::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/type-then-feature-without-and::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/media/types/uppercase-and-needs-an-operand::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQuery is accepted where invalid'}
  cases/media/types/uppercase-not-modifier::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/types/uppercase-not-touching-parenthesis::css: {status: fail, kind: unexpected-success, reason: '@media … not is sometimes accepted where invalid'}
  cases/media/types/variable-as-type::css: {status: fail, kind: unexpected-success, reason: 'CssMediaQueryList is accepted where invalid'}
  cases/plain-css/forbidden/addition::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/plain-css/forbidden/at-root::css: {status: fail, kind: unexpected-success, reason: '@at-root is sometimes accepted where invalid'}
  cases/plain-css/forbidden/built-in-inside-another-call::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/built-in-through-escape::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/colour-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/comparison::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/css-condition::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/plain-css/forbidden/css-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/plain-css/forbidden/custom-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/plain-css/forbidden/custom-function::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/plain-css/forbidden/debug::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/each::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/empty-list::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected expression (e.g. …, bold), was "}")'}
  cases/plain-css/forbidden/equality::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/error::css: {status: error, reason: '@error sometimes gets no verdict'}
  cases/plain-css/forbidden/escaped-sass-at-rule::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/extend::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: The target selector was not found.'}
  cases/plain-css/forbidden/for::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/function::css: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  cases/plain-css/forbidden/if::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/import-with-interpolated-media::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/import-with-interpolated-supports::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/plain-css/forbidden/import-with-interpolated-url::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/import-with-two-arguments::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/import-with-two-url-arguments::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/plain-css/forbidden/include::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/plain-css/forbidden/interpolation-in-at-rule-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected … selector or at-rule, was …)'}
  cases/plain-css/forbidden/interpolation-in-at-rule-value::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-attribute-string::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-declaration-name::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-declaration-value::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-media-query::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-selector::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/plain-css/forbidden/keyword-argument::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Plain CSS function f doesn''t support keyword arguments'}
  cases/plain-css/forbidden/legacy-if::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/list-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/math-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/meta-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/plain-css/forbidden/modulo::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/multiplication::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/namespaced-function::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/plain-css/forbidden/namespaced-variable-declaration::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/plain-css/forbidden/nested-declaration-with-value::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/plain-css/forbidden/nested-declaration::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/plain-css/forbidden/operator-in-media-feature::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/plain-css/forbidden/operator-in-unknown-function::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/plain-css/forbidden/parent-selector-in-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/parent-selector-late-in-compound::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is sometimes refused: Invalid CSS after …: expected "{", was "&"'}
  cases/plain-css/forbidden/parent-selector-with-suffix::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/parentheses-in-unknown-function::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/plain-css/forbidden/parentheses::css: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/plain-css/forbidden/placeholder::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/plain-css/forbidden/plus-sign-after-a-value::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/plain-css/forbidden/range-in-media-feature::css: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/plain-css/forbidden/range-in-media-feature::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  cases/plain-css/forbidden/rest-argument::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/sass-at-rule-inside-media::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/plain-css/forbidden/sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  cases/plain-css/forbidden/selector-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/silent-comment-in-block::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/plain-css/forbidden/silent-comment::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/plain-css/forbidden/string-function::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/subtraction::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  cases/plain-css/forbidden/trailing-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/plain-css/forbidden/trailing-comma-in-call::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/unary-minus::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/unary-plus::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/variable-declaration-in-rule::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/plain-css/forbidden/variable-declaration::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/plain-css/forbidden/variable-in-media-feature::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/plain-css/forbidden/variable-use::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/plain-css/forbidden/warn::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/while::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/content-exists::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Cannot call content-exists() except within a mixin.)'}
  cases/plain-css/functions/content-exists::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Cannot call content-exists() except within a mixin.)'}
  cases/plain-css/functions/feature-exists::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/inspect::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/is-bracketed::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/length::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/list-separator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/quote::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/selector-append::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/selector-parse::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/simple-selectors::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/str-length::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/to-lower-case::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/to-upper-case::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/functions/zip::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/and-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/else-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/plain-css/read-differently/import-is-never-loaded::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/plain-css/read-differently/import-is-never-loaded::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/plain-css/read-differently/not-is-a-function-name::sass: {status: fail, kind: unexpected-success, reason: 'ParenthesizedExpression sometimes lacks the error: This expression can''t be used in a calculation.'}
  cases/plain-css/read-differently/not-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/or-is-a-word::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/read-differently/slashes-in-call-are-separators::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/plain-css/read-differently/three-slashes-are-separators::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Invalid CSS after …: expected "}", was ""'}
  cases/plain-css/read-differently/two-slashes-are-separators::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Invalid CSS after …: expected "}", was ""'}
  cases/selectors/attributes/any-letter-as-modifier::css: {status: fail, kind: unexpected-error, reason: 'AttributeModifier is sometimes refused: unterminated attribute selector for type'}
  cases/selectors/attributes/any-letter-as-modifier::sass: {status: fail, kind: unexpected-error, reason: 'AttributeModifier is sometimes refused: unterminated attribute selector for type'}
  cases/selectors/attributes/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/line-break-in-string::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/modifier-touching-string::css: {status: fail, kind: unexpected-error, reason: 'AttributeModifier is sometimes refused: unterminated attribute selector for type'}
  cases/selectors/attributes/modifier-touching-string::sass: {status: fail, kind: unexpected-error, reason: 'AttributeModifier is sometimes refused: unterminated attribute selector for type'}
  cases/selectors/attributes/modifier-without-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/modifier-without-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/combinator-alone::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/complex/deep-combinator::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/complex/deep-combinator::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/complex/interpolation-defers-the-check::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was …)'}
  cases/selectors/complex/interpolation-with-mismatched-brackets::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/selectors/complex/interpolation-with-unbalanced-bracket::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/selectors/complex/invalid-second-selector::css: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/complex/invalid-second-selector::sass: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/complex/leading-combinator::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-combinator::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/complex/number-after-parent::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/silent-comment-in-list::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/selectors/complex/trailing-combinator-in-list::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/trailing-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/two-leading-combinators::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/nth/comment-before-sign::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after " :…")'}
  cases/selectors/nth/comment-before-sign::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after " :…")'}
  cases/selectors/nth/decimal-step::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal-step::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/decimal::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-offset::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-offset::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-suffix::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/keyword-with-suffix::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/multiplication::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/multiplication::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-runs-into-n::css: {status: fail, kind: unexpected-success, reason: 'StepLetter is accepted where invalid'}
  cases/selectors/nth/of-runs-into-n::sass: {status: fail, kind: unexpected-success, reason: 'StepLetter is accepted where invalid'}
  cases/selectors/nth/of-runs-into-type::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-runs-into-type::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-with-number::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-with-number::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-formula::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-formula::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-selector::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/of-without-selector::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/offset-first::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/offset-first::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-keyword::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-keyword::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-letter::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/other-letter::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/prefixed-name-is-checked::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/prefixed-name-is-checked::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/sign-alone::css: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/sign-alone::sass: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/signed-keyword::css: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/signed-keyword::sass: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/space-after-leading-sign::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/space-after-leading-sign::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/nth/space-between-sign-and-step::css: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/space-between-sign-and-step::sass: {status: fail, kind: unexpected-success, reason: 'Integer is accepted where invalid'}
  cases/selectors/nth/two-formulas::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/two-formulas::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/variable::css: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/nth/variable::sass: {status: fail, kind: unexpected-success, reason: 'NthSelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/any-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/any-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/arbitrary-argument::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after " ": expected … selector or at-rule, was …)'}
  cases/selectors/pseudo/arbitrary-argument::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after " ": expected … selector or at-rule, was …)'}
  cases/selectors/pseudo/current-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/current-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/empty-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/selectors/pseudo/empty-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/selectors/pseudo/escaped-not-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/escaped-not-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/has-with-nothing::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/has-with-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-context-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-context-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-nothing::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/host-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/invalid-selector-two-levels-down::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/invalid-selector-two-levels-down::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/is-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/is-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/matches-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/matches-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-invalid-second-selector::css: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/pseudo/not-with-invalid-second-selector::sass: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/pseudo/not-with-nothing::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-only-a-space::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-only-a-space::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/not-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/pseudo/not-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: 'Selector is accepted where invalid'}
  cases/selectors/pseudo/prefixed-any-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-any-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-slotted-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/prefixed-slotted-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-nothing::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-nothing::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-number::css: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/slotted-with-number::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  cases/selectors/pseudo/trailing-combinator-in-argument::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/simple/class-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/class-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/dollar-in-class::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/dollar-in-class::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/selectors/simple/id-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/id-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/namespace-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/namespace-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/parent-after-class::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is sometimes refused: Invalid CSS after …: expected "{", was "&"'}
  cases/selectors/simple/parent-after-parent::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after "&": expected "{", was "&")'}
  cases/selectors/simple/parent-after-type::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is sometimes refused: Invalid CSS after …: expected "{", was "&"'}
  cases/selectors/simple/parent-alone::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/parent-as-descendant::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/parent-in-pseudo::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/parent-inside-compound::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is sometimes refused: Invalid CSS after …: expected "{", was "&"'}
  cases/selectors/simple/parent-then-class::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/parent-then-pseudo::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/parent-twice::css: {status: fail, kind: unexpected-error, reason: '& in selectors are sometimes refused: Top-level selectors may not contain the parent selector "&".'}
  cases/selectors/simple/percentage::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/percentage::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/placeholder-after-type::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/placeholder-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/placeholder-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/simple/placeholder-in-pseudo::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/placeholder::css: {status: fail, kind: unexpected-success, reason: 'SimpleSelector is accepted where invalid'}
  cases/selectors/simple/type-begins-with-digit::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/type-begins-with-digit::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/variable::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/selectors/simple/variable::sass: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/statements/comments/closing-mark-in-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unterminated interpolant inside string constant /* #{"*/)'}
  cases/statements/comments/empty-silent::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/loud-with-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/comments/silent-after-colon::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-after-declaration::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-after-value::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-before-block::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-before-colon::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-comment-leaves-a-pseudo-argument-open::css: {status: fail, kind: unexpected-success, reason: 'SelectorText is sometimes accepted where invalid'}
  cases/statements/comments/silent-comment-leaves-a-pseudo-argument-open::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/comments/silent-ends-at-carriage-return::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-ends-at-form-feed::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-hides-a-brace::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-hides-a-loud-opening::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-hides-interpolation::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-in-at-rule-value::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-run::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent-with-three-slashes::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/comments/silent::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/custom-properties/empty-before-brace::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/statements/custom-properties/empty-before-brace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/statements/custom-properties/empty::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/statements/custom-properties/empty::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Custom property values may not be empty.'}
  cases/statements/custom-properties/escaped-brace::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/escaped-brace::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/statements/custom-properties/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/statements/custom-properties/interpolated-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/custom-properties/interpolation-in-string::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/custom-properties/interpolation-in-url::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/custom-properties/interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/custom-properties/line-break-in-string::css: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/statements/custom-properties/line-break-in-string::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  cases/statements/custom-properties/name-of-two-hyphens::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/name-of-two-hyphens::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/url-after-interpolation-is-part-of-a-name::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/custom-properties/url-after-interpolation-is-part-of-a-name::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/custom-properties/url-apart-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/url-with-brace::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/url-with-brace::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/url-with-comment-mark::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/custom-properties/url-with-comment-mark::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/declarations/colon-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/colon-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/dot-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/dot-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/hack-with-interpolated-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/declarations/hack-with-space::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "* zoom: …}")'}
  cases/statements/declarations/hack-with-space::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "* zoom: …}")'}
  cases/statements/declarations/hash-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/hash-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is sometimes refused: Invalid CSS after …: expected "}", was …'}
  cases/statements/declarations/in-content-block::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/statements/declarations/in-if-inside-rule::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/declarations/in-mixin::css: {status: fail, kind: unexpected-success, reason: '@mixin is sometimes accepted where invalid'}
  cases/statements/declarations/in-top-level-document::css: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/statements/declarations/in-top-level-document::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/statements/declarations/in-top-level-media::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/in-top-level-media::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/in-top-level-supports::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/in-top-level-supports::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/interpolated-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/declarations/interpolated-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/statements/declarations/interpolated-value-without-space::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/declarations/partly-interpolated-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/declarations/two-colons::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/two-colons::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/declarations/variable-without-space::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/nested-properties/block-only::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/block-touching-colon::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/comments-inside::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/content-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/custom-property-inside::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/custom-property-inside::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/debug-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/each-inside::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/empty-block::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/error-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/for-inside::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/if-inside::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/nested-properties/include-inside::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/statements/nested-properties/include-with-block-inside::css: {status: error, reason: '@include with plain CSS sometimes gets no verdict: it parses, and then fails for another reason: no mixin named m'}
  cases/statements/nested-properties/inner-hack::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/inner-name-and-value-touch-and-have-a-block::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/inner-two-colons::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/inner-two-colons::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/inner-value-and-block::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/inner-without-space::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/interpolated-inner-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/nested-properties/namespaced-variable-inside::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/statements/nested-properties/no-semicolon-needed-after-block::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/number-without-space-and-block::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected ")", was …)'}
  cases/statements/nested-properties/two-levels::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/nested-properties/value-and-block::css: {status: fail, kind: unexpected-success, reason: 'nested properties are sometimes accepted where invalid'}
  cases/statements/nested-properties/variable-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/warn-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Illegal nesting: Only properties may be nested beneath properties.'}
  cases/statements/nested-properties/while-inside::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/statements/stylesheet/charset-needs-no-semicolon::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected selector, was ''… a {b: c}'')'}
  cases/statements/stylesheet/charset-needs-no-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected selector, was ''… a {b: c}'')'}
  cases/statements/stylesheet/charset-with-space-before-semicolon::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/charset-with-space-before-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/charset-without-argument::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/charset-without-argument::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/name-that-begins-with-charset::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/name-that-begins-with-charset::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/nested-charset-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/stylesheet/nested-charset-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/statements/stylesheet/vertical-tab-is-not-whitespace::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/stylesheet/vertical-tab-is-not-whitespace::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/variables/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected '':'' after … in assignment statement)'}
  cases/statements/variables/default-then-global::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/default::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/escaped-flag::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  cases/statements/variables/flag-after-important::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/flag-after-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/flags-without-spaces::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/global-then-default::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/global::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/important-is-part-of-the-value::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/in-media::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/in-style-rule::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/list-with-trailing-comma::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/list::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/map::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/missing-value-before-flag::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/missing-value-before-flag::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/variables/namespaced-in-style-rule::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/statements/variables/namespaced-with-default::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/statements/variables/namespaced::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  cases/statements/variables/no-spaces::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/plain::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/private::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/space-before-colon::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/space-inside-flag::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/variables/space-inside-flag::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/variables/without-semicolon::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/warnings/argument-after-rest-warns::sass: {status: fail, kind: unexpected-error, reason: 'misplaced-rest deprecation is sometimes refused: ordinal arguments must precede variable-length arguments'}
  cases/statements/warnings/elseif-warns::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/statements/warnings/elseif-warns::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/statements/warnings/repeated-default-warns::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/warnings/repeated-default-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/repeated-global-warns::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/statements/warnings/repeated-global-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/sass-import-warns::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  cases/statements/warnings/two-different-flags-do-not-warn::css: {status: fail, kind: unexpected-success, reason: 'PlainVariable sometimes lacks the error: Undefined operation "b * c".'}
  cases/supports/declarations/arithmetic-in-name::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/arithmetic-in-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/comments-everywhere::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unclosed parenthesis in @supports declaration)'}
  cases/supports/declarations/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unclosed parenthesis in @supports declaration)'}
  cases/supports/declarations/custom-property-is-not-evaluated::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-is-not-evaluated::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-braces::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-braces::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-colons::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-colons::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-no-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/custom-property-with-no-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/custom-property-with-punctuation::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/custom-property-without-space::css: {status: fail, kind: css, reason: 'No cause found: different CSS (other spacing in a value)'}
  cases/supports/declarations/custom-property-without-space::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (other spacing in a value)'}
  cases/supports/declarations/interpolated-custom-property-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/declarations/interpolated-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unclosed parenthesis in @supports declaration)'}
  cases/supports/declarations/interpolated-value::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/declarations/interpolation-in-custom-property::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/supports/declarations/missing-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/missing-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/only-a-space-as-value::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/only-a-space-as-value::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/silent-comment-before-name::css: {status: fail, kind: unexpected-success, reason: 'LineComment is sometimes accepted where invalid'}
  cases/supports/declarations/value-with-single-equals::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/value-with-single-equals::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/declarations/variable-as-name::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/declarations/variable-as-value::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/general/anything-keeps-its-last-space::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/anything-keeps-its-last-space::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/as-operand::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/as-operand::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/colon-inside-nested-brackets::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/colon-inside-nested-brackets::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/custom-name-alone::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/custom-name-alone::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/function-in-parentheses::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/function-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/function-is-not-evaluated::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-is-not-evaluated::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-keeps-a-lone-space::css: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-keeps-a-lone-space::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-keeps-loud-comment::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-keeps-loud-comment::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-name-begins-with-not::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-name-begins-with-not::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-named-and::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-named-and::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-colon::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-with-colon::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-nested-brackets::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-with-nested-brackets::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-no-argument::css: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-no-argument::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-parenthesis-in-string::css: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-parenthesis-in-string::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-punctuation::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-semicolon::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/function-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-url::css: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/function-with-url::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/functions-as-operands::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/functions-as-operands::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/interpolation-begins-anything::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/interpolation-in-anything::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/interpolation-in-function::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/name-alone::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-alone::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-number::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-number::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-punctuation::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-punctuation::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-semicolon::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/name-then-semicolon::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/negated-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/negated-function::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/partly-interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/selector-function::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/supports/general/selector-function::sass: {status: fail, kind: unexpected-error, reason: '@supports with a function is refused: Invalid CSS after "...n m {@supports ": expected @supports condition (e.g. (display: flexbox)), was '}
  cases/supports/general/several-words::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/general/several-words::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused: @supports condition expected declaration'}
  cases/supports/logic/and-then-or::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/and-then-or::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/comments-around-operator::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "{", was "/* x */and/* y */(c")'}
  cases/supports/logic/comments-around-operator::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "{", was "/* x */and/* y */(c")'}
  cases/supports/logic/interpolation-after-not-in-group::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-after-not::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-after-or::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-alone::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-before-and::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-begins-and-group::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-begins-or-group::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-in-parentheses::css: {status: error, reason: 'IDName sometimes gets no verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  cases/supports/logic/interpolation-in-parentheses::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/supports/logic/mixed-operators-after-interpolation-in-group::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/supports/logic/mixed-operators-after-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/supports/logic/mixed-operators-in-group::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/mixed-operators-in-group::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/or-then-and::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/or-then-and::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/space-after-negated-operand::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/space-after-negated-operand::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/uppercase-mixed-operators::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/supports/logic/uppercase-mixed-operators::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/syntax/errors/late-use::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/syntax/errors/selector-as-a-keyframe::css: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/syntax/errors/selector-as-a-keyframe::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  cases/syntax/errors/semicolon-missing-after-use::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  cases/syntax/errors/stray-else::css: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  cases/syntax/escapes/beyond-the-basic-plane::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/beyond-the-basic-plane::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/carriage-return-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/carriage-return-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/carriage-return::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/carriage-return::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/delete-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/delete-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/digit::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/escapes/digit::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/escapes/five-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/five-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/form-feed-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/form-feed-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/form-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/form-feed::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/four-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/four-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/hex-backslash::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/hex-backslash::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/hex-punctuation::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/hex-punctuation::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/hyphen::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/escapes/hyphen::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/escapes/just-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/just-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/largest-six-digits::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/largest-six-digits::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/latin-letter::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/latin-letter::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/line-feed-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/line-feed-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/line-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/line-feed::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/escapes/literal-non-ascii::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/literal-non-ascii::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/non-hex-letter::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/non-hex-letter::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/six-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/six-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/tab-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/tab-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/three-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/three-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/two-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/two-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/underscore::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/underscore::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/unit-separator-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/unit-separator-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/uppercase-hex-digits::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/uppercase-hex-digits::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/zero-stays-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/escapes/zero-stays-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/adjacent-interpolations::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/comment-alone-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/comment-alone-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/comment-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/digit-after-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/digit-after-two-hyphens::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was …)'}
  cases/syntax/identifiers/digit-after-two-hyphens::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was …)'}
  cases/syntax/identifiers/escape-beyond-unicode-at-start::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode-at-start::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escape-ends-at-non-hex::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escape-ends-at-non-hex::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-carriage-return::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-carriage-return::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-digit-after-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/escaped-digit-after-interpolation::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-digit-after-two-hyphens-is-unescaped::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-digit-after-two-hyphens-is-unescaped::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-digit-inside-is-unescaped::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-digit-inside-is-unescaped::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-hyphen-inside-is-unescaped::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-hyphen-inside-is-unescaped::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-letter-at-start::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-letter-at-start::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-letter-inside::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-letter-inside::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-line-break-after-hyphen::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-after-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-at-start::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break-at-start::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/identifiers/escaped-non-ascii::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-non-ascii::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-underscore-at-start::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/escaped-underscore-at-start::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hex-hyphen-at-start::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hex-hyphen-at-start::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hex-punctuation-is-shortened::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hex-punctuation-is-shortened::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/hyphen-then-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/interpolation-alone::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/interpolation-at-end::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/interpolation-at-start::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/interpolation-inside::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/nested-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/quoted-string-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/semicolon-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/semicolon-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/six-digit-escape-needs-no-space::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/six-digit-escape-needs-no-space::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/identifiers/spaces-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/statement-in-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/statement-in-interpolation::sass: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/identifiers/three-hyphens::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "---: y;}")'}
  cases/syntax/identifiers/three-hyphens::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "---: y;}}")'}
  cases/syntax/identifiers/two-hyphens-alone::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "--: y;}")'}
  cases/syntax/identifiers/two-hyphens-alone::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected "}", was "--: y;}}")'}
  cases/syntax/identifiers/two-hyphens-then-interpolation::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  cases/syntax/names/escape-beyond-unicode::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escape-beyond-unicode::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-digit-at-start-is-unescaped::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/names/escaped-digit-at-start-is-unescaped::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/syntax/names/escaped-form-feed::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-form-feed::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-hyphen-at-start-is-unescaped::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/names/escaped-hyphen-at-start-is-unescaped::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/names/escaped-line-break::css: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/escaped-line-break::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  cases/syntax/names/hex-punctuation-is-shortened::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/names/hex-punctuation-is-shortened::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/names/two-escapes::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/syntax/names/two-escapes::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  examples/at-rules/at-rules-that-sass-passes-through-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/at-rules/at-rules-that-sass-passes-through::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/at-rules/moz-document-2::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  examples/callables/functions-2::sass: {status: fail, kind: unexpected-success, reason: '@function is sometimes accepted where invalid'}
  examples/control-flow/messages-2::sass: {status: fail, kind: unexpected-success, reason: 'MessageRule is accepted where invalid'}
  examples/declarations/custom-properties-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/declarations/custom-properties::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/expressions/the-operator-tokens-2::css: {status: fail, kind: unexpected-success, reason: 'SumOperator is sometimes accepted where invalid'}
  examples/expressions/unary-operators-2::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/expressions/words::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused'}
  examples/forward/forward-2::sass: {status: fail, kind: unexpected-success, reason: '@forward is sometimes accepted where invalid'}
  examples/forward/forward::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid CSS after …: expected … selector or at-rule, was …)'}
  examples/functions/arguments-3::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/functions/calls::sass: {status: fail, kind: unexpected-error, reason: 'ModuleMember is refused: Invalid CSS after …: expected expression (e.g. …, bold), was …'}
  examples/identifiers/escapes-2::sass: {status: fail, kind: unexpected-success, reason: 'escapes are sometimes accepted where invalid'}
  examples/identifiers/names::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/identifiers/vendor-prefixes::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/if/conditions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  examples/if/css-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  examples/if/substitutions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused'}
  examples/import/import::sass: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  examples/import/modifiers::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/import/without-quotes::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/statements-over-several-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/literals/unicode-ranges-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/media/features::sass: {status: fail, kind: unexpected-error, reason: '@media with a range is refused: unclosed parenthesis in media query expression'}
  examples/media/in-sass-3::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/media/in-sass::sass: {status: fail, kind: unexpected-error, reason: '@media … or is sometimes refused: Invalid CSS after …: expected "{", was …'}
  examples/plain-css/functions-of-sass-2::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/plain-css/plain-css-2::css: {status: error, reason: 'No verdict: it parses, and then fails for another reason: Undefined variable: ….'}
  examples/plain-css/plain-css::css: {status: fail, kind: unexpected-error, reason: '@import is sometimes refused'}
  examples/selectors/complex-selectors-3::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  examples/selectors/keyframe-selectors-2::sass: {status: fail, kind: unexpected-success, reason: '@keyframes is sometimes accepted where invalid'}
  examples/selectors/pseudo-selectors-2::sass: {status: fail, kind: unexpected-success, reason: 'SelectorPseudo is sometimes accepted where invalid'}
  examples/selectors/simple-selectors-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/strings/interpolation-2::css: {status: fail, kind: unexpected-success, reason: 'interpolation sometimes lacks the error: (d: e) isn''t a valid CSS value.'}
  examples/strings/quoted-strings-2::sass: {status: fail, kind: unexpected-success, reason: 'quoted strings are sometimes accepted where invalid'}
  examples/stylesheet/statements-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/stylesheet/stylesheets-2::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  examples/supports/conditions-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/supports/tests::sass: {status: fail, kind: unexpected-error, reason: 'ValueCharacter is sometimes refused'}
  examples/use/use-2::sass: {status: fail, kind: unexpected-success, reason: '@use sometimes lacks the error: Placeholder selectors aren''t allowed in plain CSS.'}
  examples/variables/declarations::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
  examples/variables/variables::sass: {status: fail, kind: unexpected-error, reason: 'variables of a module is refused'}
