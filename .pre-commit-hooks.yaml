# The hooks for pre-commit (https://pre-commit.com). docs/thesis.md shows how to use them.
- id: deed
  name: deed
  description: Report errors in the English of staged documents.
  entry: deed decode --check --format diff --hook
  language: python
  # By name, because pre-commit's type "tex" also takes in .sty and .cls files.
  files: &documents '(?i)\.(md|markdown|mdx|qmd|rmd|tex|typ|rst|adoc|asciidoc|org|ipynb)$'
  require_serial: true  # deed loads its model once, and uses every core by itself.
  stages: &with_files [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0

- id: deed-fix
  name: deed (rewrite)
  description: Correct the English of staged documents in place.
  entry: deed decode --in-place --format diff --hook
  language: python
  files: *documents
  require_serial: true
  stages: *with_files
  minimum_pre_commit_version: 3.2.0

- id: deed-commit-message
  name: deed (commit message)
  description: Report errors in the English of the commit message.
  entry: deed decode --check --format diff --syntax commit --files
  language: python
  stages: [commit-msg]
