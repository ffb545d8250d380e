id: use-fs-is-dir
tier: advice
category: migration
message: >-
  `FileSystem.isDirectory` is deprecated: it fetches the file's status and throws the rest away, which invites
  repeated remote calls. Use `getFileStatus(path).isDirectory()` and reuse the status; note that it throws
  `FileNotFoundException` for a missing path.
links:
  - https://hadoop.apache.org/docs/stable/api/org/apache/hadoop/fs/FileSystem.html
suppressed-by:
  - deprecation
  - java:S1874
meaning: >-
  Fires on `isDirectory(path)` of a Hadoop `FileSystem`. `File.isDirectory()`, `Files.isDirectory(path)` and
  `FileStatus.isDirectory()` are left alone.
when-to-disable: >-
  Turn it off if you rely on getting `false` for a missing path and have no use for the rest of the status.
