# For a compiler's own repository: copy this to .github/workflows/, and set the two variables.
# Make the baseline once, with the same `run` command and --update-baseline, and commit it.
name: Sass conformance

on: [push, pull_request]

permissions:
  contents: read

env:
  SASS_CONFORM_GIT: the URL that you cloned sass-conform from
  COMPILER: target/release/my-sass

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Build the compiler
        run: cargo build --release
      - run: cargo install --locked --git "$SASS_CONFORM_GIT" sass-conform
      - run: sass-conform run --command "$COMPILER" --baseline sass-baseline.yaml --github --json results.json
      - if: ${{ !cancelled() }}
        run: sass-conform report results.json --out dashboard >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: dashboard
          path: dashboard
