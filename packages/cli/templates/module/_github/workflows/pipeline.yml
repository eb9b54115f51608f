# Tests each change. A pull request gets a preview, and main goes out as a canary that judges itself.
# In the repository's settings, give the variables SITE (s3://bucket/prefix), SITE_URL and AWS_REGION, and the
# secrets AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and MONITOR_ADMIN_URL. Until SITE is set, it only tests.
name: Pipeline
on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, closed]
permissions:
  contents: read
# Two runs for one branch must not overtake each other. Other teams need no coordination.
concurrency: ${{ github.event.pull_request.number || github.ref }}
env:
  MODULE: 'project-name'
  SITE: ${{ vars.SITE }}
  AWS_REGION: ${{ vars.AWS_REGION }}

jobs:
  test:
    if: github.event.action != 'closed'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npm run check
      - run: npm test
      - run: npm run e2e
        env:
          MULLION_SITE: ${{ vars.SITE_URL }}

  preview:
    # A preview runs with its visitor's rights, so a fork gets none. Dependabot has no secrets to publish with.
    if: vars.SITE && github.actor != 'dependabot[bot]' && github.event.pull_request.head.repo.full_name == github.repository
    needs: test
    runs-on: ubuntu-latest
    env:
      NUMBER: ${{ github.event.pull_request.number }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx mullion build
      - run: npx mullion publish dist --site "$SITE" --preview "$MODULE-$NUMBER"
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.AWS_SECRET_ACCESS_KEY }}
      - run: echo "[Open the preview]($SITE_URL?mullion-preview=$MODULE-$NUMBER)" >> "$GITHUB_STEP_SUMMARY"
        env:
          SITE_URL: ${{ vars.SITE_URL }}

  end-preview:
    if: vars.SITE && github.event.action == 'closed' && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    env:
      NUMBER: ${{ github.event.pull_request.number }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx mullion remove --preview "$MODULE-$NUMBER" --site "$SITE"
        # There is none if its tests never passed, or if it was pruned.
        continue-on-error: true
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.AWS_SECRET_ACCESS_KEY }}

  release:
    if: vars.SITE && github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    env:
      # A published version never changes, so each run has its own.
      VERSION: 1.0.${{ github.run_number }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx mullion build --release "$VERSION"
      - run: npx mullion publish dist --site "$SITE" --canary 5
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.AWS_SECRET_ACCESS_KEY }}
      - run: npx mullion rollout "$MODULE" --site "$SITE" --monitor "$MONITOR" --expect "$VERSION" --max-time 5h
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.AWS_SECRET_ACCESS_KEY }}
          MONITOR: ${{ secrets.MONITOR_ADMIN_URL }}
