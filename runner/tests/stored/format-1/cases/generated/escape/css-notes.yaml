# Written by `sass-conform generate`. The outcomes are the reference parser's.
subject: escape
cases:
  - name: escape-longest-1
    about: 'escape'
    input: '\0 0'
    sass: reject
    css: reject
    generated: true
  - name: escape-no-whitespace-1
    about: 'escape'
    input: '\ a'
    sass: reject
    css: reject
    generated: true
  - name: escape-not-begin-with-1
    about: 'escape'
    input: '\aaaaaa'
    sass: reject
    css: reject
    generated: true
