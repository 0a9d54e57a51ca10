# For a compiler's own repository: copy this to .github/workflows/, and set the three variables.
# Make the baseline once, with the same `run` command and --update-baseline, and commit it.
name: Sass conformance

on: [push, pull_request]

permissions:
  contents: read

env:
  SASS_CONFORM_GIT: the URL that you cloned sass-conform from
  # New revisions bring new cases. Move this on when you have time to update the baseline.
  SASS_CONFORM_REV: the commit that `git rev-parse HEAD` shows in that clone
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
      # By name, since the toolchain in your rust-toolchain.toml may be too old for sass-conform.
      - name: Install sass-conform
        run: |
          rustup toolchain install stable --profile minimal --no-self-update
          cargo +stable install --locked --git "$SASS_CONFORM_GIT" --rev "$SASS_CONFORM_REV" sass-conform
      - run: sass-conform run --command "$COMPILER" --baseline sass-baseline.yaml --github --json results.json
      - if: ${{ !cancelled() }}
        run: sass-conform report results.json --out dashboard >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: dashboard
          path: dashboard
