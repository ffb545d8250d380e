id: read-count-ignored
tier: default
category: correctness
message: >-
  `read` may fill only part of the array, and says how much only in its result, so the rest is silently left as it
  was. Call `readNBytes` or `readFully`, or loop on the count.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/InputStream.html#read(byte%5B%5D)
suppressed-by:
  - java:S2674
  - RR_NOT_CHECKED
  - ResultOfMethodCallIgnored
meaning: >-
  Fires when the count that `InputStream.read` returns for an array is dropped. Streams that are known to be in memory
  or on a local file are left alone.
when-to-disable: >-
  Your streams always deliver all that is asked for.
# Reading fully throws on a short stream, which the code may accept today.
offer-edits: false
