subject: selector
cases:
  - name: other-escape-is-no-step
    input: ':nth-child(\61)'
    sass: reject
    css: reject
  - name: slashes-hide-no-bracket-in-pseudo-argument
    input: "a:b(c // )\n)"
    sass: reject
    css: reject
