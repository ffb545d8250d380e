id: close-io-resource
tier: default
category: resources
message: >-
  This stream is not closed on every path, so its descriptor stays open until garbage collection, and a busy process
  can run out of them. Open it in a try-with-resources statement.
links:
  - https://docs.oracle.com/javase/tutorial/essential/exceptions/tryResourceClose.html
suppressed-by:
  - java:S2095
  - java:S2093
  - resource
  - OBL_UNSATISFIED_OBLIGATION
  - OS_OPEN_STREAM
  - PMD.CloseResource
  - IOResourceOpenedButNotSafelyClosed
meaning: >-
  Fires on a file, content or URL stream, reader or writer that is opened in a method or constructor and is not closed
  on every path. It stays quiet in `main`, and when the stream is returned, stored, or passed to code that is not
  known to leave it open.
when-to-disable: >-
  The code runs in short-lived processes that open few files.
