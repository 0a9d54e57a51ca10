# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.
format: 1
implementation: grass
failures:
  cases/at-rules/css/bad-url-prefix::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success (no whitespace is allowed here)'}
  cases/at-rules/css/capital-makes-no-bad-url::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected escape sequence.)'}
  cases/at-rules/css/document-with-bare-name::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-bare-name::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-domain::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-empty-prefix::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-interpolation::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-list::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-padded-regexp::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-padded-regexp::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-quoted-prefix::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-regexp::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-trailing-comma::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-trailing-comma::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-two-words::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-two-words::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unknown-function::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-unknown-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-unquoted-regexp::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-unquoted-regexp::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-uppercase-function::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-with-uppercase-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-with-url::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-without-block::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-without-block::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-comma::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-without-comma::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/document-without-function::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/at-rules/css/document-without-function::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/at-rules/css/unknown-with-crossed-brackets::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-crossed-brackets::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-punctuation::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected ";".)'}
  cases/at-rules/css/unknown-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected ";".)'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "{".)'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "{".)'}
  cases/at-rules/css/unknown-with-slashes-in-url-prefix::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Silent comments aren''t allowed in plain CSS.)'}
  cases/at-rules/css/unknown-with-stray-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'AtRuleBody is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-stray-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'AtRuleBody is sometimes accepted where invalid'}
  cases/at-rules/css/unknown-with-unclosed-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/unknown-with-unclosed-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/css/url-after-an-escape-after-a-hyphen::css: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/css/url-after-an-escape-after-a-hyphen::sass: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/css/url-after-an-escape-in-a-name::css: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/css/url-after-an-escape-in-a-name::sass: {status: fail, kind: unexpected-success, reason: 'ValueGroup is sometimes accepted where invalid'}
  cases/at-rules/extend/extend-with-stray-bracket::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/extend/optional-below-an-open-bracket::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/at-rules/forward/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'ModuleUrl is accepted where invalid'}
  cases/at-rules/functions/css-empty-result::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-empty-result::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-function-with-return::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/functions/css-function-with-types::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-function-with-types::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-function::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-inside-media::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-inside-media::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-is-not-sassscript::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-is-not-sassscript::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-touching-a-comment-is-a-property::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-touching-a-comment-is-a-property::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-result-with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-uppercase-result::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/css-uppercase-result::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/at-rules/functions/named-calc::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid function name.)'}
  cases/at-rules/functions/named-type::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/functions/named-uppercase-type::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/interpolation-as-url::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/import/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'SassImport is accepted where invalid'}
  cases/at-rules/import/leading-comma::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/import/other-function-as-url::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/import/percent-sign-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/at-rules/import/percent-sign-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/at-rules/import/unquoted::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/import/uppercase-extension-is-a-sass-file::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/variable::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/import/without-semicolon::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/import/without-url::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/at-rules/mixins/name-begins-with-two-hyphens::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/mixins/rest-with-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/at-rules/use/comments-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected ";".)'}
  cases/at-rules/use/invalid-url::sass: {status: fail, kind: unexpected-success, reason: 'ModuleUrl is accepted where invalid'}
  cases/at-rules/use/unclosed-configuration::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/at-rules/use/url-ends-with-slash::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/bracket-in-the-user-of-a-url::sass: {status: fail, kind: unexpected-success, reason: 'SassImport is accepted where invalid'}
  cases/boundaries/stylesheets/comment-before-indented-else::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/comments-do-not-nest::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/crossed-brackets-in-interpolated-selector::sass: {status: fail, kind: unexpected-success, reason: 'SelectorGroup is accepted where invalid'}
  cases/boundaries/stylesheets/custom-property-is-never-a-selector::sass: {status: fail, kind: unexpected-success, reason: 'CustomValue is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/custom-property-test-is-raw::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/custom-property-test-is-raw::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/escaped-url-is-no-raw-url::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/for-start-spans-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/hyphen-joins-the-name-url::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Silent comments aren''t allowed in plain CSS.'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/lone-comment-opener-takes-the-next-line::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/negated-interpolation-in-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/boundaries/stylesheets/raw-url-ends-at-its-parenthesis::css: {status: fail, kind: unexpected-success, reason: 'AtRuleBody is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/raw-url-ends-at-its-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'AtRuleBody is sometimes accepted where invalid'}
  cases/boundaries/stylesheets/sass-conditions-joined-by-or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/boundaries/stylesheets/selector-url-ends-at-its-parenthesis::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/signed-integer-before-rest-dots::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/boundaries/stylesheets/substitution-after-substitution-in-if::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/boundaries/stylesheets/substitution-after-substitution-in-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/boundaries/stylesheets/uppercase-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/boundaries/stylesheets/uppercase-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/editions/media/interpolated-not::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/editions/nesting/nested-empty-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-parent-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-parent-with-a-pseudo-class::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-rule-after-a-declaration::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-rule-with-a-leading-combinator::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-rule-with-a-pseudo-class::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-rule-within-media::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/parent-after-a-descendant::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/editions/nesting/parent-alone::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/editions/nesting/parent-in-a-compound::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/editions/nesting/parent-in-a-pseudo-class::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/editions/nesting/rule-in-media-in-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/nesting/rule-in-supports-in-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/sass-2/elseif-before-else::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif-in-a-function::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/elseif::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/editions/sass-2/first-statement-indented-after-a-blank-line::sass: {status: crash, reason: 'Crash at src/parse/sass.rs:200: assertion `left == right` failed'}
  cases/editions/sass-2/leading-combinator-when-nested::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/sass-2/moz-document-with-any-value::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/editions/sass-2/moz-document-with-any-value::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/editions/sass-2/moz-document-with-slashes-in-a-domain::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/editions/sass-2/named-after-rest::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/editions/sass-2/plus-in-a-nested-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/editions/sass-2/positional-after-rest::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/editions/sass-2/repeated-default-in-a-namespace::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/repeated-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/repeated-global-around-default::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/editions/sass-2/slash-before-percent::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/editions/sass-2/slash-before-percent::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/editions/sass-2/trailing-combinator-in-has::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/editions/sass-2/two-rest-arguments::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: expected ")".'}
  cases/errata/empty-custom-property::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/errata/empty-custom-property::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/errata/escape-opens-import-url::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/errata/import-begins-with-two-backslashes::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/errata/indented-below-charset::sass: {status: crash, reason: 'Crash at src/parse/sass.rs:200: assertion `left == right` failed'}
  cases/errata/line-break-before-function-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/errata/line-break-in-document-url::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/errata/line-break-in-whitespace-comment::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/errata/operator-in-untaken-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/errata/saturate-in-plain-css::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/evaluation/at-rules/at-root-keeps-supports-in-media::sass: {status: fail, kind: css, reason: 'nested rules sometimes give other CSS'}
  cases/evaluation/at-rules/declaration-after-a-second-at-root::sass: {status: fail, kind: css, reason: 'nested rules sometimes give other CSS'}
  cases/evaluation/at-rules/font-face-in-a-rule::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing declaration)'}
  cases/evaluation/at-rules/negated-media-type-does-not-merge::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/evaluation/colors/environment-variable-as-channels::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Missing element ….)'}
  cases/evaluation/colors/fractional-channels-beside-a-variable::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/colors/ie-hex-str-maps-into-gamut::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: … is not a color.)'}
  cases/evaluation/colors/inspect-lightness-out-of-range::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: Expected … to be within … and …)'}
  cases/evaluation/colors/invert-with-no-weight-keeps-missing-channels::sass: {status: fail, kind: unexpected-error, reason: 'sass:color is refused: Only … arguments allowed, but … were passed.'}
  cases/evaluation/colors/mix-with-no-weight-keeps-the-other-space::sass: {status: fail, kind: unexpected-error, reason: 'sass:color is refused: Only … arguments allowed, but … were passed.'}
  cases/evaluation/colors/variable-in-the-opacity-filter::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: … is not a color.)'}
  cases/evaluation/extend/extend-across-media-from-an-empty-rule::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/extend/extend-across-media::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/extend/missing-target::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/modules/forward-hides-and-configures::sass: {status: crash, reason: 'Crash at src/utils/map_view.rs:257: not implemented'}
  cases/evaluation/modules/import-configures-a-module-once::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another number)'}
  cases/evaluation/modules/import-only-file-is-not-forwarded::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/evaluation/numbers/calc-checks-a-missing-unit::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/numbers/calculation-of-an-unknown-argument::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (…: … is not a calculation.)'}
  cases/evaluation/numbers/clamp-checks-a-missing-unit::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/numbers/clamp-checks-a-percentage::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/numbers/clamp-checks-units-beside-a-variable::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/numbers/clamp-with-bounds-reversed::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/numbers/division-of-numbers-after-a-selector-pseudo::sass: {status: fail, kind: css, reason: 'nested rules sometimes give other CSS'}
  cases/evaluation/numbers/infinite-calculation-is-a-number::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Undefined operation "… < pow(…)'}
  cases/evaluation/numbers/minus-before-an-identifier-in-calc::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error ("+" and "-" must be surrounded by whitespace in calculations.)'}
  cases/evaluation/numbers/parentheses-stay-in-clamp::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected "(" or ".".)'}
  cases/evaluation/numbers/space-before-interpolation-in-calc::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/numbers/unary-minus-in-a-calculation::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/reading/percent-sign-before-a-parenthesis::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/evaluation/reading/percent-sign-ends-a-value::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/evaluation/reading/unevaluated-calculation-is-not-checked::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected "(" or ".".)'}
  cases/evaluation/selectors/parent-in-a-replacement::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/selectors/placeholder-in-a-pseudo-of-a-selector-value::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/selectors/placeholder-under-a-top-level-parent::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Top-level selectors may not contain the parent selector "&".)'}
  cases/evaluation/selectors/unify-with-host::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/values/empty-list-equals-empty-map::sass: {status: fail, kind: css, reason: 'FunctionCall sometimes gives other CSS'}
  cases/evaluation/values/empty-list-is-no-css::sass: {status: fail, kind: unexpected-success, reason: 'LineFeed is sometimes accepted where invalid'}
  cases/evaluation/values/remove-with-a-named-key::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (No argument named ….)'}
  cases/expressions/calculations/abs::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/expressions/calculations/calc-size::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/expressions/calculations/comparison-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "+", "-", "*", "/", or ")".)'}
  cases/expressions/calculations/constant::css: {status: fail, kind: unexpected-error, reason: 'the rad unit is refused: Expected "(" or ".".'}
  cases/expressions/calculations/constant::sass: {status: fail, kind: unexpected-error, reason: 'the rad unit is refused: Expected "(" or ".".'}
  cases/expressions/calculations/empty-parentheses-inside::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected number, variable, function, or calculation.)'}
  cases/expressions/calculations/hypot::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/expressions/calculations/keyword-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "+", "-", "*", "/", or ")".)'}
  cases/expressions/calculations/list-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/calculations/modulo-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expected "+", "-", "*", "/", or ")".)'}
  cases/expressions/calculations/round-with-strategy::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/expressions/calculations/trigonometry::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/expressions/calculations/unary-minus-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected digit.)'}
  cases/expressions/calls/keyword-rest-with-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: 'AfterRest is sometimes refused: expected ")".'}
  cases/expressions/calls/type-inside-attr::css: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/expressions/calls/type-inside-attr::sass: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/expressions/if/and::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/and::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/arbitrary-function-argument::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/arbitrary-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/arithmetic-in-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/comma-list-as-value::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/comma-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/custom-function-as-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/custom-function-as-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-alone::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-alone::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-branch::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-first::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/else-first::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/empty-function-argument::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/empty-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/grouped-operators::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/grouped-operators::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/if-as-substitution::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/if-as-substitution::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolated-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolated-operand::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolated-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolation-after-a-test-ends-before-an-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/interpolation-in-function-argument::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/line-breaks::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/line-breaks::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/negated-sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/negation::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/negation::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/nested-in-value::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/nested-in-value::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/one-branch::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/one-branch::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/or::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/parenthesized::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/parenthesized::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/sass-and-css-conditions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/sass-condition-with-spaces::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/spaces-everywhere::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/spaces-everywhere::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-after-group::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-after-group::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-alone::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-alone::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-as-operator::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-as-operator::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-before-group::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-before-group::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-within-and::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-within-and::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-within-or::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/substitution-within-or::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/trailing-semicolon::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/trailing-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/two-substitutions::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/two-substitutions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/uppercase-is-never-legacy::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/uppercase-is-never-legacy::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/expressions/if/uppercase-operators::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/uppercase-operators::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/uppercase-sass-is-a-css-function::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Expected expression.)'}
  cases/expressions/if/uppercase-sass-is-a-css-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/uppercase::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/if/uppercase::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/expressions/numbers/rounds-to-ten-places::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/numbers/rounds-to-ten-places::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: numbers'}
  cases/expressions/operators/percent-alone::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-alone::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-as-argument::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-as-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  cases/expressions/operators/percent-before-times-is-a-string::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-begins-a-list::css: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-begins-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/operators/percent-ends-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  cases/expressions/special-functions/single-quotes-are-kept::css: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/single-quotes-are-kept::sass: {status: fail, kind: css, reason: 'The same CSS is spelled otherwise: quotes and escapes'}
  cases/expressions/special-functions/type::css: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/expressions/special-functions/type::sass: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/expressions/special-functions/uppercase-type::css: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/expressions/special-functions/uppercase-type::sass: {status: fail, kind: unexpected-error, reason: 'type() is refused'}
  cases/indented/at-rules/css-function::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/indented/at-rules/css-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/indented/at-rules/document::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/indented/at-rules/unknown-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/comment-after-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/indented-beneath-import::sass: {status: crash, reason: 'Crash at src/parse/sass.rs:200: assertion `left == right` failed'}
  cases/indented/blocks/semicolon-after-variable::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/trailing-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/declaration-after-loud::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/indented/comments/indented-text-after-closed-loud::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/indented/comments/loud-with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/text-after-loud::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  cases/indented/comments/unclosed-loud-in-value::sass: {status: timeout, reason: 'It does not finish in time'}
  cases/indented/declarations/custom-property-across-lines-in-braces::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/custom-property-in-nested-properties::sass: {status: fail, kind: unexpected-success, reason: 'Declaration is accepted where invalid'}
  cases/indented/declarations/custom-property-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/empty-custom-property::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-across-lines-in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-across-lines-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-and::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-binary-operator::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-comparison::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-debug::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-else-if::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-error::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-exclamation-mark::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-extend::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-forward-keywords::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-if::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-include::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-mixin::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-modulo::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-not::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-operator-without-indentation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-return::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-slash::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-unary-minus::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-use-keywords::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-using::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-variable-colon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-warn::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/after-while::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/before-first-operator-in-media-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/before-import-modifier::sass: {status: crash, reason: 'Crash at src/parse/sass.rs:200: assertion `left == right` failed'}
  cases/indented/multi-line/before-variable-colon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/comment-after-operator::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-at-root-query::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-configuration::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-css-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/indented/multi-line/in-import-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-include-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-map::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-supports-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-supports-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-url::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/mixed-indentation-inside-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-each::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-for::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/include-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-name-begins-with-two-hyphens::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/indented/shorthands/mixin-name-on-next-line::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-css-import-in-mixin::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import-beginning-with-url::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import-with-path::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/indented/shorthands/unquoted-import-with-path::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/indented/shorthands/unquoted-import::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-imports::css: {status: crash, reason: 'Crash at src/parse/stylesheet.rs:1017: internal error: entered unreachable code: Expected string.'}
  cases/indented/shorthands/unquoted-imports::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/media/evaluation/interpolated-ratio-stays-a-ratio::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/evaluation/interpolated-unit::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/features/uppercase-name::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another unit)'}
  cases/media/interpolation/after-and-in-group::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/interpolation/after-not-in-group::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/interpolation/as-name-and-value::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/interpolation/as-whole-feature::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/interpolation/begins-a-group::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/interpolation/inside-name::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/media/merging/negation-covers-the-features::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/merging/negation-covers-the-features::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a call that is not evaluated)'}
  cases/media/merging/negation-inside-its-type::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/negation-inside-its-type::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/negation-overlaps-the-features::css: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/negation-overlaps-the-features::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (a missing rule)'}
  cases/media/merging/type-inside-its-negation::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/type-inside-its-negation::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/uppercase-negation::css: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/merging/uppercase-negation::sass: {status: fail, kind: css, reason: 'No cause found: different CSS (another value)'}
  cases/media/ranges/comparison-in-interpolation-as-bound::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/plain-css/forbidden/css-condition::css: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/plain-css/forbidden/css-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/plain-css/forbidden/custom-function::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/plain-css/forbidden/custom-function::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  cases/plain-css/forbidden/import-with-two-url-arguments::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/plain-css/forbidden/nested-style-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/plain-css/forbidden/parent-selector-in-selector::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/plain-css/forbidden/parent-selector-late-in-compound::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/plain-css/forbidden/sass-condition::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  cases/plain-css/functions/call::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/content-exists::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/escaped-digit-in-atan2::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/function-exists::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/get-function::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/global-variable-exists::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/mixin-exists::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-acos::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-asin::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-atan2::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-atan::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-cos::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-exp::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-log::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-mod::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-pow::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-rem::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-sign::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-sqrt::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/operator-in-tan::css: {status: fail, kind: unexpected-error, reason: 'calculations are sometimes refused: Operators aren''t allowed in plain CSS.'}
  cases/plain-css/functions/variable-exists::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: This function isn''t allowed in plain CSS.'}
  cases/plain-css/read-differently/slashes-in-call-are-separators::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Silent comments aren''t allowed in plain CSS.'}
  cases/plain-css/read-differently/three-slashes-are-separators::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Silent comments aren''t allowed in plain CSS.'}
  cases/plain-css/read-differently/two-slashes-are-separators::css: {status: fail, kind: unexpected-error, reason: 'unary / is sometimes refused: Silent comments aren''t allowed in plain CSS.'}
  cases/selectors/attributes/comments-inside::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/selectors/attributes/comments-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/selectors/attributes/no-namespace::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/selectors/attributes/no-namespace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected identifier.'}
  cases/selectors/attributes/space-after-modifier::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/attributes/space-after-modifier::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/combinator-alone::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/interpolation-with-mismatched-brackets::sass: {status: fail, kind: unexpected-success, reason: 'SelectorGroup is accepted where invalid'}
  cases/selectors/complex/interpolation-with-unbalanced-bracket::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/leading-combinator::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/complex/trailing-combinator-in-list::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/trailing-combinator::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/complex/two-leading-combinators::css: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  cases/selectors/pseudo/trailing-combinator-in-argument::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
  cases/selectors/simple/parent-after-class::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-after-parent::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-after-type::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-alone::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-as-descendant::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-in-pseudo::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-inside-compound::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-then-class::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-then-pseudo::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/selectors/simple/parent-twice::css: {status: fail, kind: unexpected-error, reason: '& in selectors with plain CSS is refused: Parent selectors aren''t allowed here.'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::css: {status: fail, kind: unexpected-success, reason: 'CustomValue is sometimes accepted where invalid'}
  cases/statements/custom-properties/brace-touching-colon-ends-the-value::sass: {status: fail, kind: unexpected-success, reason: 'CustomValue is sometimes accepted where invalid'}
  cases/statements/custom-properties/empty-before-brace::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/custom-properties/empty-before-brace::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/custom-properties/empty::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/custom-properties/empty::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  cases/statements/declarations/attribute-begins-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/class-with-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/in-top-level-document::css: {status: crash, reason: 'Crash on @-moz-document with plain CSS at src/parse/stylesheet.rs:1128: not yet implemented: special cased @-moz-document not yet implemented'}
  cases/statements/declarations/in-top-level-document::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  cases/statements/declarations/leading-combinator-in-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/leading-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/nth-child-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-class-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-class-touching-block::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-element-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-then-class-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-then-combinator-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-then-descendant-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-then-list-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/pseudo-with-argument-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/declarations/space-then-pseudo-makes-a-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/nested-properties/custom-property-inside::sass: {status: fail, kind: unexpected-success, reason: 'Declaration is accepted where invalid'}
  cases/statements/stylesheet/declaration-after-nested-rule::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  cases/statements/warnings/argument-after-rest-warns::sass: {status: fail, kind: warning, reason: 'The misplaced-rest deprecation warning is missing'}
  cases/statements/warnings/elseif-warns::sass: {status: fail, kind: warning, reason: 'The elseif deprecation warning is missing'}
  cases/statements/warnings/repeated-default-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/repeated-global-warns::sass: {status: fail, kind: warning, reason: 'The duplicate-var-flags deprecation warning is missing'}
  cases/statements/warnings/sass-import-warns::sass: {status: fail, kind: warning, reason: 'The import deprecation warning is missing'}
  cases/syntax/escapes/surrogate::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid Unicode code point.)'}
  cases/syntax/escapes/surrogate::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Invalid Unicode code point.)'}
  examples/at-rules/at-rules-that-sass-passes-through-2::sass: {status: fail, kind: unexpected-success, reason: 'No cause found: unexpected success'}
  examples/at-rules/at-rules-that-sass-passes-through::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is refused'}
  examples/at-rules/moz-document-2::sass: {status: fail, kind: unexpected-success, reason: '@-moz-document is accepted where invalid'}
  examples/callables/parameters::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expected ")".'}
  examples/comments/in-the-indented-syntax-2::sass: {status: fail, kind: unexpected-success, reason: 'IndentedStatement is sometimes accepted where invalid'}
  examples/declarations/custom-properties-2::sass: {status: fail, kind: unexpected-success, reason: 'Declaration is accepted where invalid'}
  examples/declarations/custom-properties::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: Expected token.'}
  examples/expressions/words::sass: {status: fail, kind: unexpected-error, reason: 'Percent is refused: Expected expression.'}
  examples/if/conditions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  examples/if/css-if::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  examples/if/substitutions::sass: {status: fail, kind: unexpected-error, reason: 'CSS if() is refused: expected ")".'}
  examples/import/without-quotes::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/statements-over-several-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/the-indented-syntax::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/plain-css/plain-css::css: {status: fail, kind: unexpected-error, reason: 'nested rules with plain CSS is sometimes refused'}
  examples/selectors/complex-selectors-3::css: {status: fail, kind: unexpected-success, reason: 'ComplexSelector is sometimes accepted where invalid'}
