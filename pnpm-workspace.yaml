packages:
  - packages/*
  - apps/*
  - tests

# These ship their binaries as optional dependencies, and need no install script.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
