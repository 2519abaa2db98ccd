- id: typeferry
  name: typeferry
  description: Brings the outputs that the Typeferry config names up to date.
  entry: typeferry
  language: python
  # Any file can be an import, and pre-commit does not show a hook the deleted ones.
  always_run: true
  pass_filenames: false

- id: typeferry-check
  name: typeferry --check
  description: Fails if an output that the Typeferry config names is missing or out of date.
  entry: typeferry --check
  language: python
  always_run: true
  pass_filenames: false
