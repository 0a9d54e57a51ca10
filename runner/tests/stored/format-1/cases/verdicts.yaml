subject: stylesheet
cases:
  - {name: unclosed, input: 'a {', sass: reject, css: reject}
