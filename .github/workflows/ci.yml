name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  readme:
    runs-on: ubuntu-latest
    # Debian packages Chromium as an ordinary program, where Ubuntu has a snap.
    container: python:3.11-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # The upgrade test builds with the last release.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: dbt build, make test and make lint
        run: bash .ci/run

  figures:
    name: What the change does to the demo's figures
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make install
      - name: make compare
        shell: bash
        env:
          # The checkout is the pull request merged into its base, so that base is its first parent.
          BASE: HEAD^1
        # Indented, the summary shows it as plain text.
        run: make --silent compare | sed 's/^/    /' | tee --append "$GITHUB_STEP_SUMMARY"
