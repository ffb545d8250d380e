id: check-mkdirs
tier: advice
category: error-handling
message: >-
  `mkdirs()` reports failure only by returning `false`, so a missing permission or a file in the way shows up later as
  a puzzling error somewhere else. Test the result (it is also `false` when the folder already exists), or call
  `Files.createDirectories`, which throws with the reason.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/File.html#mkdirs()
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/nio/file/Files.html#createDirectories(java.nio.file.Path,java.nio.file.attribute.FileAttribute...)
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `File.mkdirs()`. It stays quiet when `isDirectory()` or `exists()` of that
  folder is read afterwards. An earlier test that the folder is missing does not help, since creating it can still
  fail.
when-to-disable: >-
  Many findings follow an `exists` or `isDirectory` test, or come just before a write that would fail anyway, and some
  teams accept that. Tests, where the call is most common, are skipped unless you include them.
