# Publishes the playground and the manual. First set the source of the repository's Pages to "GitHub Actions".
name: Pages

on:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  pages:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run playground:build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: playground/dist
      - id: deployment
        uses: actions/deploy-pages@v5
