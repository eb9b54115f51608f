# For pnpm, which stops at an install script that it has no word on. These packages work without theirs.
# In a workspace, move this to the file at its root.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  unrs-resolver: false
