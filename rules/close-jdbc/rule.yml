id: close-jdbc
tier: default
category: resources
message: >-
  This statement is never closed, so it holds a cursor on the database for as long as the connection lives. Create it
  in a try-with-resources statement.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.sql/java/sql/Statement.html#close()
suppressed-by:
  - java:S2095
  - resource
  - OBL_UNSATISFIED_OBLIGATION
  - ODR_OPEN_DATABASE_RESOURCE
  - PMD.CloseResource
  - JDBCResourceOpenedButNotSafelyClosed
meaning: >-
  Fires on a JDBC statement that the method creates, but does not close, return, store or pass on. It stays quiet when
  the method closes the connection or returns a `ResultSet`.
when-to-disable: >-
  Your connections are short-lived, or your pool closes their statements.
