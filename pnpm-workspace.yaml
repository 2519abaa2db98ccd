packages:
  - packages/*
  - apps/*
  - tests

# These ship their binaries as optional dependencies, and need no install script.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild

# Next.js needs it only to optimize images, and it is large.
ignoredOptionalDependencies:
  - sharp
