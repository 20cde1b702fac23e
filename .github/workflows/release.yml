# Publishes the release files and the studio's page for a tag such as v0.2.0.
# actionlint checks this, but it has never been run.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y bzip2 ca-certificates git zstd
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
      - run: tools/release.sh --url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" dist
      - uses: actions/upload-artifact@v4
        with:
          name: files
          path: dist
      # The LGPL wants the source offered from the same place as the page.
      - run: mkdir site && cp dist/studio.html site/index.html && cp dist/glyphc-source.tar.gz site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  files:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: files
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/*
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  page:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
