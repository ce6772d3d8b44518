# Runs mvn verify, and publishes the report of the default branch to GitHub Pages, pass or fail.
# In the repository's settings, the source of Pages must be "GitHub Actions".
name: Verify

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# One run of a branch at a time, since each carries on the history of the one before.
concurrency:
  group: verify-${{ github.ref }}

defaults:
  run:
    shell: bash

env:
  RUN: validation/target/report

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    outputs:
      site: ${{ steps.upload.outcome }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Build and check
        run: mvn --batch-mode --no-transfer-progress verify

      - name: Run the checks, if the build stopped before them
        if: ${{ failure() }}
        run: test -f "$RUN/data/run.json" || ./ladder validate --out "$RUN"

      - name: Keep the report with this run
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: report
          path: ${{ env.RUN }}

      - id: pages
        if: ${{ !cancelled() && github.ref_name == github.event.repository.default_branch }}
        uses: actions/configure-pages@v6

      - id: site
        name: Make the site
        if: ${{ !cancelled() && steps.pages.outcome == 'success' }}
        env:
          PUBLISHED: ${{ steps.pages.outputs.base_url }}
        run: .ci/site "$RUN" site "$PUBLISHED"

      - id: upload
        if: ${{ !cancelled() && steps.site.outcome == 'success' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: verify
    if: ${{ !cancelled() && needs.verify.outputs.site == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
