name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run
        env:
          # The runner has Chrome already, and Ubuntu's own Chromium is only a snap.
          CHROMIUM: /usr/bin/google-chrome

  # Apart from .ci/run, since a new advisory would fail a commit that has not changed.
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The bundled libraries are devDependencies, so those are audited too.
      - run: npm audit --package-lock-only
