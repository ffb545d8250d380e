id: check-createnewfile
tier: advice
category: error-handling
message: >-
  `createNewFile()` returns `false` when the file is already there, so this code cannot tell a fresh file from an old
  one or from another process's. Test the result, or call `Files.createFile`, which throws in that case.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/File.html#createNewFile()
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `File.createNewFile()`. It stays quiet when the method reads `exists()` of
  the same file.
when-to-disable: >-
  Code that only wants the file to exist, new or not, is flagged although it works. That is usual in tests, which are
  skipped unless you include them.
