id: close-files-stream
tier: default
category: resources
message: >-
  This stream holds an open file or directory, and a terminal operation does not reliably close it, so descriptors can
  leak. Open it in a try-with-resources statement.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/nio/file/Files.html#list(java.nio.file.Path)
suppressed-by:
  - StreamResourceLeak
  - java:S2095
  - resource
meaning: >-
  Fires when the stream of `Files.list`, `walk`, `find` or `lines` is used outside a lambda, and neither closed nor
  returned.
when-to-disable: >-
  The code runs in short-lived processes that open few files.
