# Real projects, for `sass-conform compare reports/projects.yaml`. Dart Sass 1.102.0 compiles each.
format: 1
projects:
  - name: Bootstrap
    install: npm install --silent --prefix . --ignore-scripts --omit peer bootstrap@5.3.8
    entry: node_modules/bootstrap/scss/bootstrap.scss
  - name: Bulma
    install: npm install --silent --prefix . --ignore-scripts --omit peer bulma@0.9.4
    entry: node_modules/bulma/bulma.sass
  - name: PatternFly
    install: npm install --silent --prefix . --ignore-scripts --omit peer @patternfly/patternfly@6.7.0
    entry: node_modules/@patternfly/patternfly/patternfly.scss
  - name: CoreUI
    install: npm install --silent --prefix . --ignore-scripts --omit peer @coreui/coreui@5.10.0
    entry: node_modules/@coreui/coreui/scss/coreui.scss
  - name: USWDS
    install: npm install --silent --prefix . --ignore-scripts --omit peer @uswds/uswds@3.14.0
    entry: node_modules/@uswds/uswds/packages/uswds/_index.scss
    load-paths: ["node_modules/@uswds/uswds/packages"]
  - name: Pico
    install: npm install --silent --prefix . --ignore-scripts --omit peer @picocss/pico@2.1.1
    entry: node_modules/@picocss/pico/scss/pico.scss
  - name: FontAwesome
    install: npm install --silent --prefix . --ignore-scripts --omit peer @fortawesome/fontawesome-free@7.3.1
    entry: node_modules/@fortawesome/fontawesome-free/scss/fontawesome.scss
  - name: bootstrap-sass
    install: npm install --silent --prefix . --ignore-scripts --omit peer bootstrap-sass@3.4.3
    entry: node_modules/bootstrap-sass/assets/stylesheets/_bootstrap.scss
  - name: Spectre
    install: npm install --silent --prefix . --ignore-scripts --omit peer spectre.css@0.5.9
    entry: node_modules/spectre.css/src/spectre.scss
  - name: reveal.js
    install: npm install --silent --prefix . --ignore-scripts --omit peer reveal.js@6.0.2
    entry: node_modules/reveal.js/css/reveal.scss
  - name: Milligram
    install: npm install --silent --prefix . --ignore-scripts --omit peer milligram@1.4.1
    entry: node_modules/milligram/src/milligram.sass
