id: listfiles-null
tier: advice
category: correctness
message: >-
  Listing a folder gives `null` when it is missing or cannot be read, and this code then fails with a
  `NullPointerException` that names neither. Test for `null`, or use `Files.newDirectoryStream`, which throws with the
  reason.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/File.html#listFiles()
suppressed-by:
  - DataFlowIssue
  - ConstantConditions
  - NP_NULL_ON_SOME_PATH_FROM_RETURN_VALUE
meaning: >-
  Fires when the result of `File.listFiles` or `File.list` is used without a test for `null`. It stays quiet after
  `isDirectory()` was true for the same file, in `main` and in initializers.
when-to-disable: >-
  Leave it off if you list only folders that the program has just made, or that a caller has tested.
