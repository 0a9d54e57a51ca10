# Numbers and their units.
subject: expression
cases:
  - name: integer
    input: '42'
    sass: {output: '42'}
    css: {output: '42'}
  - name: leading-zeros
    input: '007'
    sass: {output: '7'}
    css: {output: '7'}
  - name: decimal
    input: '3.25'
    sass: {output: '3.25'}
    css: {output: '3.25'}
  - name: no-integer-part
    input: '.75'
    sass: {output: '0.75'}
    css: {output: '0.75'}
  - name: negative
    input: '-4'
    sass: {output: '-4'}
    css: {output: '-4'}
  - name: positive
    input: '+4'
    sass: {output: '4'}
    css: {output: '4'}
  - name: negative-without-integer-part
    input: '-.5'
    sass: {output: '-0.5'}
    css: {output: '-0.5'}
  - name: positive-without-integer-part
    input: '+.5'
    sass: {output: '0.5'}
    css: {output: '0.5'}
  - name: exponent
    input: '2e3'
    sass: {output: '2000'}
    css: {output: '2000'}
  - name: uppercase-exponent
    input: '2E3'
    sass: {output: '2000'}
    css: {output: '2000'}
  - name: negative-exponent
    input: '25e-2'
    sass: {output: '0.25'}
    css: {output: '0.25'}
  - name: positive-exponent
    input: '2e+2'
    sass: {output: '200'}
    css: {output: '200'}
  - name: decimal-with-exponent-and-unit
    input: '1.5e2px'
    sass: {output: '150px'}
    css: {output: '150px'}
  - name: percentage
    input: '12.5%'
    sass: {output: '12.5%'}
    css: {output: '12.5%'}
  - name: unit
    input: '3rem'
    sass: {output: '3rem'}
    css: {output: '3rem'}
  - name: unit-begins-with-e
    input: '2em'
    sass: {output: '2em'}
    css: {output: '2em'}
  - name: unit-of-one-e
    input: '2e'
    sass: {output: '2e'}
    css: {output: '2e'}
  - name: unit-with-digit
    input: '1x2'
    sass: {output: '1x2'}
    css: {output: '1x2'}
  - name: unit-with-hyphen
    input: '1per-cent'
    sass: {output: '1per-cent'}
    css: {output: '1per-cent'}
  - name: unit-begins-with-hyphen
    input: '1-x'
    sass: {output: '1-x'}
    css: {output: '1-x'}
  - name: unit-with-underscore
    input: '1_x'
    sass: {output: '1_x'}
    css: {output: '1_x'}
  - name: unit-outside-ascii
    input: '5µm'
    sass: {output: '5µm'}
    css: {output: '5µm'}
  - name: escaped-unit
    input: '1\70 x'
    sass: {output: '1px'}
    css: {output: '1px'}
  - name: tab-escape-after-unit
    input: '1px\9'
    sass: accept
    css: accept
  - name: rounds-to-ten-places
    input: '0.12345678915'
    sass: {output: '0.1234567892'}
    css: {output: '0.1234567892'}
  - name: second-dot-starts-a-number
    input: '1.2.3'
    sass: accept
    css: accept
  - name: two-hyphens-start-an-identifier
    input: '1--x'
    sass: accept
    css: accept
  - name: identifier-after-percent
    input: '5%x'
    sass: accept
    css: accept
  - name: hyphen-and-digit-end-the-unit
    input: '5px-2px'
    sass: {output: '3px'}
    css: reject
  - name: hyphen-and-dot-end-the-unit
    input: '5px-.5px'
    sass: accept
    css: reject
  - name: trailing-dot
    input: '1.'
    sass: reject
    css: reject
  - name: dot-alone
    input: '.'
    sass: reject
    css: reject
  - name: dot-then-unit
    input: '1.px'
    sass: reject
    css: reject
  - name: dot-then-exponent
    input: '1.e3'
    sass: reject
    css: reject
  - name: dot-then-letter
    input: '.a'
    sass: reject
    css: reject
  - name: two-dots
    input: '1..2'
    sass: reject
    css: reject
  - name: sign-and-dot
    input: '-.'
    sass: reject
    css: reject
  - name: plus-and-dot
    input: '+.'
    sass: reject
    css: reject
  - name: exponent-sign-without-digits
    input: '1e+'
    sass: reject
    css: reject
  - name: exponent-minus-then-letter
    input: '1e-x'
    sass: reject
    css: reject
  - name: dot-after-unit
    input: '1px.'
    sass: reject
    css: reject
  - name: space-after-dot
    input: '1. 5'
    sass: reject
    css: reject
  - name: unit-with-escaped-line-break
    input: "1p\\\nx"
    sass: reject
    css: reject
  - name: trailing-dot-in-list
    input: 'a 1. b'
    sass: reject
    css: reject
  - name: negative-with-trailing-dot
    input: '-1.'
    sass: reject
    css: reject
  - name: dot-after-exponent
    input: '1e3.'
    sass: reject
    css: reject
  - name: dot-after-percent
    input: '1%.'
    sass: reject
    css: reject
  - name: uppercase-exponent-without-digits
    input: '1E-'
    sass: reject
    css: reject
  - name: escape-beyond-unicode-in-unit
    input: '1\110000'
    sass: reject
    css: reject
    editions:
      sass-1.106: {sass: accept, css: accept}
