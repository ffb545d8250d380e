id: check-resultset-next
tier: advice
category: correctness
message: >-
  Moving a result set returns `false` when there is no such row, and reading a column then throws an `SQLException`
  that hides the real cause. Test the result, and decide what "no row" should do.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.sql/java/sql/ResultSet.html#next()
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S899
  - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
  - PMD.CheckResultSet
meaning: >-
  Fires when nothing reads the result of `next()`, `first()` or `last()` on a `ResultSet` and the method reads a
  column of it. Moving past a row without reading a column is left alone.
when-to-disable: >-
  The rule does not read SQL, so `COUNT` and `EXISTS` queries, which always give a row, are flagged too, and they are
  a large share of the findings. Tests are skipped unless you include them.
