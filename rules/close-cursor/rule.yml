id: close-cursor
tier: default
category: android
message: >-
  On some path this is never released, so its native memory stays allocated. Open a cursor in a try-with-resources
  statement, and call `recycle()` on a `TypedArray` in a `finally` block.
links:
  - https://developer.android.com/reference/android/database/Cursor#close()
suppressed-by:
  - Recycle
  - resource
  - java:S2095
meaning: >-
  Fires on a cursor from `query` or `rawQuery`, or a `TypedArray`, that is never released, or whose release a `return`
  or `throw` skips. It stays quiet when it is returned, stored, or passed to code that may release it.
when-to-disable: >-
  Something else, such as a loader, closes your cursors.
