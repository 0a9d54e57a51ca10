# Cause: CssMediaQueryList: expected CssMediaQuery
# The compiler: accepts it
# To reproduce: sass-conform run cases/findings/wrong-acceptance-355a8e3d.yaml --mode css --command ./fake --protocol cli
subject: media-query
cases:
  - name: wrong-acceptance
    about: 'CssMediaQueryList'
    input: ''
    sass: reject
    css: reject
    generated: true
