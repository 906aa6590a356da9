name: CI

on:
  push:
    branches: [main]
  pull_request:
  # The matrix installs the newest version of each peer range, which changes without a commit.
  schedule:
    - cron: '0 5 * * 1'

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.command }}
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        command: [.ci/run, npm run demo, npm run matrix]
    env:
      # The runner's image comes with Chrome.
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          # A test runs the released conformance cases from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # The npm of Node 20 is older than the one that these commands are tested with.
      - run: npm install --global npm@11
      - run: ${{ matrix.command }}
