packages:
  - packages/*
  - examples/*
  - benchmarks

confirmModulesPurge: false
linkWorkspacePackages: true

# These ship their binaries as packages, so their install scripts have nothing to add.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  msgpackr-extract: false
  unrs-resolver: false
