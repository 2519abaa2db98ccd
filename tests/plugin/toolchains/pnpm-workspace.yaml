# A workspace of its own, so that `npm start` and `npm test` do not install it.
packages: []

# The frameworks need a newer Node than we do. This package takes one from the registry.
onlyBuiltDependencies:
  - node

ignoredOptionalDependencies:
  - sharp
