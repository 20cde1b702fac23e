# Publishes the release files, the studio's page and the Arduino libraries for a tag such as v0.2.0.
# actionlint checks this, but it has never been run. It needs these settings in the repository:
# - Pages > Source: GitHub Actions.
# - Environments > github-pages > Deployment branches and tags: a tag rule v*. By default GitHub
#   refuses to deploy from a tag.
# - The variables ARDUINO_REPOSITORY and DROPIN_REPOSITORY: the owner/name of a repository for the
#   library glyphc, and of one for glyphc_dropin. Create each with a README. A library whose
#   variable is unset is not pushed.
# - The secret LIBRARIES_TOKEN: a fine-grained token that can write the contents of those two.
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
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/*.* dist/SHA256SUMS
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  # Arduino's Library Manager takes each library from the tags of a repository of its own.
  libraries:
    needs: files
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - library: glyphc
            repository: ${{ vars.ARDUINO_REPOSITORY }}
          - library: glyphc_dropin
            repository: ${{ vars.DROPIN_REPOSITORY }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: files
          path: dist
      - if: matrix.repository != ''
        uses: actions/checkout@v4
        with:
          repository: ${{ matrix.repository }}
          token: ${{ secrets.LIBRARIES_TOKEN }}
          path: clone
      - if: matrix.repository != ''
        run: tools/release/push_library.sh "dist/repositories/$LIBRARY" clone
        env:
          LIBRARY: ${{ matrix.library }}
          GIT_AUTHOR_NAME: ${{ github.actor }}
          GIT_AUTHOR_EMAIL: ${{ github.actor_id }}+${{ github.actor }}@users.noreply.github.com
          GIT_COMMITTER_NAME: ${{ github.actor }}
          GIT_COMMITTER_EMAIL: ${{ github.actor_id }}+${{ github.actor }}@users.noreply.github.com

  # GitHub refuses this until the environment github-pages allows the tags v*.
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
