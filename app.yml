# The manifest from which the set-up page registers the App. Changing it does not change an App
# that is registered already: edit that one in its settings on GitHub.
name: Precedent
description: Reviews Java pull requests with rules learned from example fixes.
# GitHub requires a home page. Put your team's here.
url: https://github.com
public: false

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
  - pull_request_review_comment
  - repository

default_permissions:
  # Report each review as a check run.
  checks: write
  # Read the changed files. Writing covers resolving threads, and the branches of rule pull requests.
  contents: write
  # Receive `/precedent` commands, which GitHub sends as issue comments.
  issues: read
  # Report the check in a merge queue, which would otherwise wait for it.
  merge_queues: read
  # Follow renames, and look up who may write.
  metadata: read
  # Post reviews, read reactions, and open rule pull requests.
  pull_requests: write
