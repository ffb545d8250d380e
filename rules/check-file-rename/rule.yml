id: check-file-rename
tier: default
category: error-handling
message: >-
  Hadoop's `rename` reports many failures, such as a missing source or an existing destination, only by returning
  `false`, so the data can stay behind unnoticed. Test the result, and throw or retry when it is `false`.
links:
  - https://hadoop.apache.org/docs/stable/api/org/apache/hadoop/fs/FileSystem.html
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `rename(src, dst)` on a Hadoop `FileSystem`. `FileContext.rename`, which
  throws instead, is left alone.
when-to-disable: >-
  Turn it off if your renames are best-effort clean-up, or if a wrapper of `FileSystem` already throws on failure.
