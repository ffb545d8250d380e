- id: precedent
  name: Precedent
  description: Checks the Java code that a commit introduces.
  language: node
  entry: precedent check --staged
  # It asks git for the change, since a named file would be checked whole.
  pass_filenames: false
  files: '\.java$|^\.github/precedent(\.yml$|/)'
