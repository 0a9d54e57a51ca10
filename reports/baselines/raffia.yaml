# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.
format: 1
implementation: raffia
failures:
  cases/at-rules/control-flow/each-with-uppercase-in::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Sass keyword `in` is expected)'}
  cases/at-rules/control-flow/for-with-comma-before-keyword::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `,`)'}
  cases/at-rules/control-flow/for-with-list-as-first-bound::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `,`)'}
  cases/at-rules/control-flow/for-with-uppercase-keywords::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (Sass keyword `from` is expected)'}
  cases/at-rules/control-flow/if-with-list::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `{`, but found `,`)'}
  cases/at-rules/control-flow/uppercase-if-after-else::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/at-rules/css/charset-with-interpolation-in-a-block::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/at-rules/css/document-with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/at-rules/css/interpolation-continues-a-keyword::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/at-rules/css/unknown-with-partly-interpolated-name::sass: {status: crash, reason: 'Crash: it panicked: assertion failed: is_start_of_ident(c)'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `)`'}
  cases/at-rules/css/unknown-with-semicolon-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `)`'}
  cases/at-rules/css/unknown-with-slashes-in-url-prefix::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `)`, but found `<eof>`)'}
  cases/at-rules/css/uppercase-media-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `{`, but found `<unknown token>`)'}
  cases/at-rules/css/uppercase-media-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `{`, but found `<unknown token>`)'}
  cases/at-rules/css/uppercase-supports-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<unknown token>`)'}
  cases/at-rules/css/uppercase-supports-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<unknown token>`)'}
  cases/at-rules/extend/at-root-query-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/at-rules/extend/at-root-query-from-variables::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `…`)'}
  cases/at-rules/extend/extend-with-trailing-comma::sass: {status: fail, kind: unexpected-error, reason: 'SelectorList is sometimes refused: simple selector is expected'}
  cases/at-rules/extend/optional-below-an-open-bracket::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/at-rules/functions/css-function-with-types::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `…`, but found `<ident>`)'}
  cases/at-rules/functions/css-function::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `…`, but found `<ident>`)'}
  cases/at-rules/functions/css-result-inside-media::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: component value is expected'}
  cases/at-rules/functions/css-result-inside-media::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: component value is expected'}
  cases/at-rules/functions/css-result-is-not-sassscript::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: component value is expected'}
  cases/at-rules/functions/css-result-is-not-sassscript::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `:`, but found `}`)'}
  cases/at-rules/functions/css-uppercase-result::css: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: component value is expected'}
  cases/at-rules/functions/css-uppercase-result::sass: {status: fail, kind: unexpected-error, reason: 'CSS @function is sometimes refused: component value is expected'}
  cases/at-rules/import/another-import-after-function::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/at-rules/import/file-and-url::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/import/id-name-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/at-rules/import/id-name-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/import/interpolation-in-string-is-text::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<string>`, but found `<string template>`)'}
  cases/at-rules/import/many-identifiers::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/at-rules/import/many-identifiers::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/at-rules/import/percent-sign-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/at-rules/import/percent-sign-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/import/sass-file-in-style-rule::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `}`)'}
  cases/at-rules/import/trailing-comma-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `)`, but found `,`)'}
  cases/at-rules/import/trailing-comma-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/import/unicode-range-in-url-call::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/at-rules/import/unicode-range-in-url-call::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/import/url-function-in-each::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/at-rules/use/interpolation-in-url-is-text::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unterminated string)'}
  cases/boundaries/css-media/bracket-in-uppercase-url::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/boundaries/css-media/escape-and-bracket-in-url::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/boundaries/css-media/escaped-url-is-no-url-token::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/boundaries/stylesheet-trees/import-url-call-has-sass-arguments::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `<eof>`)'}
  cases/boundaries/stylesheet-trees/import-url-call-has-sass-arguments::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/boundaries/stylesheet-trees/interpolation-continues-an-at-keyword::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `)`'}
  cases/boundaries/stylesheets/escape-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: declaration at top level is disallowed'}
  cases/boundaries/stylesheets/for-start-is-a-list::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `,`)'}
  cases/boundaries/stylesheets/for-start-spans-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/important-as-import-url::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/boundaries/stylesheets/important-as-import-url::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/boundaries/stylesheets/interpolated-selector-left-open::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/boundaries/stylesheets/interpolation-after-else-is-no-control-rule::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/boundaries/stylesheets/interpolation-continues-a-known-at-keyword::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/boundaries/stylesheets/keyframe-selectors-over-two-lines::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/boundaries/stylesheets/keyframe-selectors-over-two-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/line-break-before-css-function-name::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/selector-ends-in-comma-and-line-break::sass: {status: fail, kind: unexpected-error, reason: 'SelectorList is sometimes refused: simple selector is expected'}
  cases/boundaries/stylesheets/slash-in-interpolated-selector::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/boundaries/stylesheets/slashes-in-url-of-pseudo-argument::sass: {status: fail, kind: unexpected-error, reason: 'CssUrl is sometimes refused: declaration at top level is disallowed'}
  cases/boundaries/stylesheets/slashes-open-a-later-line-of-a-custom-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/boundaries/stylesheets/special-function-as-import-url::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/boundaries/stylesheets/special-function-as-import-url::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/boundaries/stylesheets/unclosed-selector-group-spans-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/boundaries/stylesheets/url-as-import-url::css: {status: fail, kind: unexpected-error, reason: 'CssUrlArgument is sometimes refused: invalid URL'}
  cases/boundaries/stylesheets/url-as-import-url::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/editions/media/interpolation-after-and::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/editions/media/interpolation-after-or::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/editions/media/not-as-a-type-before-and::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/editions/sass-2/moz-document-with-slashes-in-a-domain::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `)`, but found `<eof>`)'}
  cases/editions/sass-2/prefixed-progid::css: {status: fail, kind: unexpected-error, reason: 'progid: is sometimes refused: component value is expected'}
  cases/editions/sass-2/prefixed-progid::sass: {status: fail, kind: unexpected-error, reason: 'progid: is sometimes refused: component value is expected'}
  cases/editions/sass-2/repeated-default-in-a-namespace::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/editions/sass-2/repeated-default::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/editions/sass-2/repeated-global-around-default::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/editions/sass-2/slash-before-percent::css: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/editions/sass-2/slash-before-percent::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/editions/sass-2/trailing-combinator-in-has::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/editions/sass-2/two-combinators::css: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/editions/sass-2/two-combinators::sass: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/errata/doubled-combinator::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/errata/doubled-combinator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/errata/line-break-before-function-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/errata/long-vendor-prefix::css: {status: fail, kind: unexpected-error, reason: 'prefixed calc() is sometimes refused: component value is expected'}
  cases/errata/long-vendor-prefix::sass: {status: fail, kind: unexpected-error, reason: 'prefixed calc() is sometimes refused: component value is expected'}
  cases/errata/nested-import-in-plain-css::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `}`)'}
  cases/errata/property-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/errata/property-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/errata/repeated-default::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/errata/repeated-global::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/evaluation/numbers/unary-minus-in-a-calculation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: component value is expected'}
  cases/evaluation/reading/percent-sign-before-a-parenthesis::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/evaluation/reading/percent-sign-ends-a-value::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/evaluation/reading/words-in-a-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/expressions/calculations/comparison-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: component value is expected'}
  cases/expressions/calculations/empty-parentheses-inside::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: component value is expected'}
  cases/expressions/calculations/keyword-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: component value is expected'}
  cases/expressions/calculations/list-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `)`, but found `,`)'}
  cases/expressions/calculations/modulo-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'the % operator is sometimes refused: component value is expected'}
  cases/expressions/calculations/unary-minus-is-left-to-evaluation::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: component value is expected'}
  cases/expressions/calls/special-function-through-escape::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (ID selector is expected)'}
  cases/expressions/calls/special-function-through-escape::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (ID selector is expected)'}
  cases/expressions/colors/interpolated-id::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/expressions/if/grouped-operators::css: {status: fail, kind: unexpected-error, reason: 'IfGroup is sometimes refused: expect token `;`, but found `)`'}
  cases/expressions/if/parenthesized::css: {status: fail, kind: unexpected-error, reason: 'IfGroup is sometimes refused: expect token `;`, but found `)`'}
  cases/expressions/if/uppercase-operators::css: {status: fail, kind: unexpected-error, reason: 'IfGroup is sometimes refused: expect token `;`, but found `)`'}
  cases/expressions/names/important-inside-a-list::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/expressions/names/important-touching-value::sass: {status: crash, reason: 'Crash: left: Unknown'}
  cases/expressions/operators/percent-alone::css: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/operators/percent-alone::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/operators/percent-before-times-is-a-string::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/operators/percent-begins-a-list::css: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/operators/percent-begins-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/operators/percent-ends-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Percent is sometimes refused: component value is expected'}
  cases/expressions/special-functions/crlf-ends-an-escape::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/crlf-ends-an-escape::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/escape-is-normalised::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/escape-is-normalised::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/escaped-parenthesis::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/escaped-parenthesis::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/exclamation-mark::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/interpolation-in-progid::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/loud-comment-is-kept::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/loud-comment-is-kept::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/nested-brackets::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/nested-brackets::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/parenthesis-in-string::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/parenthesis-in-string::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/prefixed-calc-with-punctuation::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/prefixed-calc-with-punctuation::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/prefixed-progid::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/prefixed-progid::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid-with-empty-name::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid-with-empty-name::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid-with-no-argument::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid-with-no-argument::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/progid::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/runs-of-spaces-collapse::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/runs-of-spaces-collapse::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/single-quotes-are-kept::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/single-quotes-are-kept::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/slash::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/slash::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/slashes-in-url::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/slashes-in-url::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/uppercase-progid::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/uppercase-progid::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/uppercase-type::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/url-holds-a-bracket::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/url-holds-a-bracket::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/variable-is-text::css: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/special-functions/variable-is-text::sass: {status: error, reason: 'SpecialFunctionExpression sometimes gets no verdict: the carrier … fails with any fragment: ID selector is expected'}
  cases/expressions/strings/line-continuation-with-crlf::css: {status: fail, kind: unexpected-error, reason: 'CarriageReturn is sometimes refused: unterminated string'}
  cases/expressions/strings/line-continuation-with-crlf::sass: {status: fail, kind: unexpected-error, reason: 'CarriageReturn is sometimes refused: unterminated string'}
  cases/expressions/unicode-ranges/only-wildcards::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unicode range end value exceeds max allowed code point)'}
  cases/expressions/unicode-ranges/only-wildcards::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (unicode range end value exceeds max allowed code point)'}
  cases/expressions/urls/escape-before-a-comment::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (invalid URL)'}
  cases/expressions/urls/nested-call::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (invalid URL)'}
  cases/expressions/urls/two-words-make-a-call::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (invalid URL)'}
  cases/expressions/urls/vendor-prefixed::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `)`, but found `<eof>`)'}
  cases/indented/at-rules/at-root-alone::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/at-rules/css-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/at-rules/empty-branches::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/at-rules/escape-in-extend-takes-a-line-break::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/at-rules/unknown-with-children::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/indented/at-rules/unknown-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/carriage-returns::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/comment-after-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/form-feeds::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/semicolon-after-variable::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/blocks/trailing-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/loud-then-indented-comment::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/silent-in-block::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/silent-takes-indented-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/silent-with-blank-line::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/comments/silent-with-uneven-indentation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/custom-property-across-lines-in-braces::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/custom-property-with-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/keyframes::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/indented/declarations/selector-across-lines-in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-across-lines-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/selector-list-with-uneven-indentation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/declarations/star-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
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
  cases/indented/multi-line/before-variable-colon::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/comma-ends-an-extend-rule::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/comment-after-operator::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-at-root-query::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-brackets::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-configuration::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-import-function::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `<eof>`)'}
  cases/indented/multi-line/in-import-function::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-include-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-map::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-feature::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-media-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-supports-group::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/in-unknown-rule-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/mixed-indentation-inside-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-each::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/multi-line/throughout-for::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/content::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/include-using-without-children::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/include-using::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/include-with-arguments::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-name-on-next-line::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-with-parameters::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-with-space::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin-without-children::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/mixin::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-css-import-in-mixin::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import-beginning-with-url::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import-with-path::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-import::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/unquoted-imports::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/indented/shorthands/url-import::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `<eof>`)'}
  cases/indented/shorthands/url-import::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  cases/media/evaluation/comparison-as-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/evaluation/evaluated-number-is-no-condition::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/evaluated-text-mixes-operators::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/interpolated-conjunction::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/interpolated-operand::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/interpolated-ratio-stays-a-ratio::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/interpolation-inside-string::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/evaluation/null-leaves-a-list::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/evaluation/ratio-in-a-sum-divides::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/evaluation/strings-concatenate::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/evaluation/variable-as-name::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/bracketed-list::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/comma-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/comparison-as-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/equality-operator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/function-as-whole-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/inequality-operator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/number-as-name::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/quoted-whole-feature::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/features/space-list-as-value::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `(`'}
  cases/media/interpolation/after-and-in-group::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/after-and::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/after-not-in-group::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/after-or::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/after-type-and-not::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/after-type::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/as-modifier::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/between-features::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/both-sides-of-and::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/interpolation/twice::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/media/merging/outer-modifier-wins::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/media/types/and-is-a-type-when-first::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (keyword `and` as media type is disallowed)'}
  cases/media/types/any-identifier-is-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/media/types/only-is-a-type-when-alone::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/media/types/or-is-a-type-after-a-modifier::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `<ident>`'}
  cases/plain-css/forbidden/import-with-two-url-arguments::sass: {status: fail, kind: unexpected-error, reason: 'ImportUrlCall is sometimes refused: expect token `<string>`, but found `<ident>`'}
  cases/selectors/complex/different-combinators-in-a-row::css: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/selectors/complex/different-combinators-in-a-row::sass: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/selectors/complex/doubled-combinator::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/complex/doubled-combinator::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/complex/doubled-comma::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/complex/doubled-comma::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/complex/interpolation-defers-the-check::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/selectors/complex/trailing-combinator-in-list::sass: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/selectors/complex/trailing-comma::css: {status: fail, kind: unexpected-error, reason: 'SelectorList is sometimes refused: simple selector is expected'}
  cases/selectors/complex/two-leading-combinators::sass: {status: fail, kind: unexpected-error, reason: 'the + combinator is sometimes refused: simple selector is expected'}
  cases/selectors/nth/space-before-n::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `)`, but found `<ident>`'}
  cases/selectors/nth/space-before-n::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `)`, but found `<ident>`'}
  cases/selectors/pseudo/element-with-argument::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `)`, but found `<ident>`'}
  cases/selectors/pseudo/element-with-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `)`, but found `<ident>`'}
  cases/selectors/pseudo/nth-of-type-takes-anything::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (invalid An+B syntax)'}
  cases/selectors/pseudo/trailing-combinator-in-argument::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/pseudo/uppercase-not-takes-anything::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/selectors/pseudo/uppercase-not-takes-anything::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: simple selector is expected'}
  cases/statements/comments/closing-mark-in-interpolated-string::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/statements/comments/silent-ends-at-carriage-return::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/statements/comments/silent-ends-at-form-feed::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/statements/custom-properties/hack-makes-an-ordinary-declaration::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/custom-properties/hack-makes-an-ordinary-declaration::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/custom-properties/interpolated-name::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/statements/custom-properties/interpolation-in-string::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/statements/custom-properties/slashes-are-text::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/statements/custom-properties/url-apart-from-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/statements/custom-properties/url-with-brace::css: {status: fail, kind: unexpected-error, reason: 'RawUrl is sometimes refused: CSS rule is expected'}
  cases/statements/custom-properties/url-with-brace::sass: {status: fail, kind: unexpected-error, reason: 'RawUrl is sometimes refused: CSS rule is expected'}
  cases/statements/custom-properties/url-with-comment-mark::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/statements/custom-properties/url-with-comment-mark::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `}`, but found `<eof>`'}
  cases/statements/declarations/colon-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/colon-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/dot-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/dot-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/hack-with-interpolated-name::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/hack-with-space::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/hack-with-space::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/hash-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/hash-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/star-hack::css: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/declarations/star-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/nested-properties/inner-hack::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  cases/statements/stylesheet/charset-needs-no-semicolon::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/statements/stylesheet/charset-needs-no-semicolon::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `;`, but found `<ident>`'}
  cases/statements/stylesheet/nested-charset-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/statements/stylesheet/nested-charset-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/statements/stylesheet/uppercase-charset-is-an-unknown-rule::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/statements/stylesheet/uppercase-charset-is-an-unknown-rule::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  cases/statements/warnings/repeated-default-warns::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/statements/warnings/repeated-global-warns::sass: {status: fail, kind: unexpected-error, reason: 'duplicate-var-flags deprecation is refused'}
  cases/supports/declarations/arithmetic-in-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `(`, but found `+`)'}
  cases/supports/declarations/interpolated-custom-property-name::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/declarations/number-as-name::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<number>`)'}
  cases/supports/declarations/number-as-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<number>`)'}
  cases/supports/declarations/quoted-name::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<string>`)'}
  cases/supports/declarations/quoted-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `<string>`)'}
  cases/supports/declarations/variable-as-name::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `''(''`, but found `…`)'}
  cases/supports/general/anything-keeps-its-last-space::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/anything-keeps-its-last-space::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/as-operand::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/as-operand::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/colon-inside-nested-brackets::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/colon-inside-nested-brackets::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/custom-name-alone::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/custom-name-alone::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/function-with-nested-brackets::css: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `{`, but found `)`'}
  cases/supports/general/function-with-punctuation::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `<ident>`, but found `?`)'}
  cases/supports/general/interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/general/interpolation-begins-anything::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/general/interpolation-in-anything::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-alone::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-alone::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-number::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-number::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-punctuation::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-punctuation::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-semicolon::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/name-then-semicolon::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/partly-interpolated-function-name::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/general/several-words::css: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/general/several-words::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
  cases/supports/logic/interpolation-after-not-in-group::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-after-not::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-after-or::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-alone::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-before-and::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-begins-and-group::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-begins-or-group::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/supports/logic/interpolation-in-parentheses::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  cases/syntax/identifiers/escaped-digit-after-hyphen-stays::css: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `:`, but found `<ident>`)'}
  cases/syntax/identifiers/escaped-digit-after-hyphen-stays::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (expect token `:`, but found `{`)'}
  examples/at-rules/at-rules-that-sass-passes-through::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  examples/comments/in-the-indented-syntax::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/declarations/declarations::sass: {status: fail, kind: unexpected-error, reason: 'PropertyName is refused'}
  examples/expressions/words::sass: {status: fail, kind: unexpected-error, reason: 'the % operator is sometimes refused: component value is expected'}
  examples/identifiers/vendor-prefixes::sass: {status: fail, kind: unexpected-error, reason: 'prefixed calc() is sometimes refused: component value is expected'}
  examples/import/import::sass: {status: fail, kind: unexpected-error, reason: 'Valid input is refused: expect token `<string>`, but found `<ident>`'}
  examples/import/without-quotes::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/shorthands::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/statements-over-several-lines::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/indented/the-indented-syntax::sass: {status: fail, kind: unexpected-error, reason: 'indented syntax is sometimes refused'}
  examples/media/in-sass::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  examples/raw-values/as-css::sass: {status: fail, kind: unexpected-error, reason: 'No cause found: unexpected error (declaration at top level is disallowed)'}
  examples/raw-values/with-interpolation::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  examples/selectors/selector-text::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  examples/supports/conditions::sass: {status: fail, kind: unexpected-error, reason: 'interpolation is sometimes refused'}
  examples/supports/tests::sass: {status: fail, kind: unexpected-error, reason: '@supports with any value is refused'}
