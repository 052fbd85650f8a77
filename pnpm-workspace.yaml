packages:
  - packages/*
  - examples/*
  - benchmarks
  - test/versions

confirmModulesPurge: false
linkWorkspacePackages: true

# The tests of the drop-in run this library on it.
overrides:
  '@peculiar/x509>tsyringe': link:packages/tsyringe

# These ship their binaries as packages, so their install scripts have nothing to add.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  msgpackr-extract: false
  unrs-resolver: false
