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
  Fires on a file, content or URL stream, reader or writer that is opened in the method and is not a try resource,
  closed in `finally`, returned, stored or handed to another method.
when-to-disable: >-
  The code runs in short-lived processes that open few files.
