# Checks every compiler, commits the night to the history, and publishes the dashboard.
# In the repository's settings, the source of Pages must be GitHub Actions.
name: Nightly

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:

permissions: {}

concurrency:
  group: nightly

jobs:
  run:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/checkout@v5
        with:
          repository: sass/sass-spec
          path: .tools/official
          persist-credentials: false
      - run: rustup update stable --no-self-update
      - run: make --silent nightly SASS_SPEC=.tools/official
      - run: cat reports/site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: history
          path: reports/history
          retention-days: 7
      - uses: actions/upload-pages-artifact@v4
        with:
          path: reports/site

  # A job of its own, so that no compiler is installed or run with the right to push.
  record:
    needs: run
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.ref }}
          persist-credentials: true
      - uses: actions/download-artifact@v7
        with:
          name: history
          path: reports/history
      - name: Commit the night
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add reports/history
          git commit --message "Record the night of $(date --utc +%F)"
          git push || { git pull --rebase && git push; }

  publish:
    needs: run
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
