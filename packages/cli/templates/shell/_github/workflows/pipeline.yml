# Tests each change, and releases main. A site has one page, so a shell has no preview and no canary.
# In the repository's settings, give the variables SITE (s3://bucket/prefix) and AWS_REGION, and the
# secrets AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY. Until SITE is set, it only tests.
name: Pipeline
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
concurrency: ${{ github.ref }}

jobs:
  release:
    runs-on: ubuntu-latest
    env:
      SITE: ${{ vars.SITE }}
      # A published version never changes, so each run has its own.
      VERSION: 1.0.${{ github.run_number }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npm run check
      - run: npm test
      - run: npx mullion build --release "$VERSION"
      - if: vars.SITE && github.event_name == 'push'
        run: npx mullion publish dist --site "$SITE"
        env:
          AWS_REGION: ${{ vars.AWS_REGION }}
          AWS_ACCESS_KEY_ID: ${{ secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.AWS_SECRET_ACCESS_KEY }}
