packages:
  - infrastructure/*
  - packages/*
  - tools/*
  - apps/*/*
  - apps/calculator/operations/*
  - e2e
  - e2e/stacks
  - e2e/remotes
  - bench

# Their binaries come as optional dependencies, so no install script needs to run.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver

# A project brings its own compiler. Without this, `npm start` would install the ones that the tests use.
overrides:
  less-loader>less: '-'
  sass-loader>sass: '-'
  stylus-loader>stylus: '-'

# The tests' older Reacts are installed under other names, and each project links the pair that it needs.
peerDependencyRules:
  allowedVersions:
    react-dom>react: '19'
