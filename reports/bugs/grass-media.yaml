# Bugs of grass 0.13.4. README.md says what happens in each.
subject: media-query
cases:
  - name: unit-loses-its-case
    input: '(a: 1eM)'
    sass: {output: '(a: 1eM)'}
    css: accept
