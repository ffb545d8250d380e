id: close-cursor
tier: default
category: android
message: >-
  On some path this cursor is never closed, so its window of native memory and its database resources stay allocated.
  Open it in a try-with-resources statement.
links:
  - https://developer.android.com/reference/android/database/Cursor#close()
suppressed-by:
  - Recycle
  - resource
  - java:S2095
meaning: >-
  Fires on a cursor from `query` or `rawQuery` that the method reads and leaves open on a path that throws nothing. It
  stays quiet when the cursor is returned, stored or only passed on.
when-to-disable: >-
  Something else, such as a loader, closes your cursors.
