# Does nothing until an owner has set the repository up, as docs/releases.md describes.
name: Release

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: release

permissions:
  contents: read

jobs:
  # Every other job needs this one, and is skipped with it.
  check:
    if: vars.PUBLISH_TO_NPM == 'true' && github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  # Opens or updates the pull request with the pending bumps. It cannot publish.
  version:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      bumped: ${{ steps.push.outputs.bumped }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - name: See whether this push changed a version
        id: push
        env:
          BEFORE: ${{ github.event.before }}
        run: |
          # The first push has no commit before it.
          git cat-file -e "$BEFORE^{commit}" 2>/dev/null || exit 0
          bumped=$(git diff --name-only --diff-filter=M -G'^  "version":' "$BEFORE" HEAD -- '*/package.json')
          if [ -n "$bumped" ]; then echo bumped=true >>"$GITHUB_OUTPUT"; fi
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run pnpm -- install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: npm run version-packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  publish:
    needs: version
    if: needs.version.outputs.bumped == 'true' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
      # Trusted publishing needs Node 22.14 and npm 11.5.1, to which pnpm hands each tarball.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm install --global 'npm@^11.5.1'
      - run: npm run pnpm -- install --frozen-lockfile
      - name: Publish and tag each version that the registry lacks
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          npm run release
      - name: Push the tags, also when only some packages were published
        if: ${{ !cancelled() }}
        run: git push origin --tags
