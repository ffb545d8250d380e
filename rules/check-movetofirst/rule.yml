id: check-movetofirst
tier: advice
category: android
message: >-
  `moveToFirst()` returns `false` when the query found no rows, and reading a column then throws
  `CursorIndexOutOfBoundsException`. Test the result, and decide what an empty result should do.
links:
  - https://developer.android.com/reference/android/database/Cursor#moveToFirst()
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `moveToFirst()` on an Android `Cursor`. It stays quiet when `getCount()` has
  shown that there is a row, bounds a later loop or sizes an array, and when the method tests `isAfterLast()`. A test
  of the count that is inverted, or only logs, does not help.
when-to-disable: >-
  Queries that always give a row, such as `SELECT COUNT(*)`, are flagged although they are safe, and so are cursors
  that a caller has already checked. Turn the rule off if most of yours are like that.
