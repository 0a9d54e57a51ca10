// Run from the root of the repository, so that the site's scripts are within reach.
import js from '@eslint/js';

export default [
  js.configs.recommended,
  // The type checker knows which names exist, across scripts and in the browser.
  {rules: {'no-undef': 'off', eqeqeq: 'error', 'prefer-const': 'error'}},
  {
    files: ['runner/**/*.js'],
    languageOptions: {sourceType: 'script'},
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text must stay text: use `element`.',
        })),
      ],
    },
  },
];
