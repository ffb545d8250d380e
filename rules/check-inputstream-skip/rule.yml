id: check-inputstream-skip
tier: advice
category: correctness
message: >-
  `skip` may pass over fewer bytes than asked, even none, and whatever is read next then comes from the wrong
  position. Call `skipNBytes` (Java 12), or loop until the returned counts add up.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/InputStream.html#skip(long)
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/InputStream.html#skipNBytes(long)
suppressed-by:
  - ResultOfMethodCallIgnored
  - java:S2674
  - SR_NOT_CHECKED
  - PMD.CheckSkipResult
  - PMD.UnusedReturnValue
  - ReturnValueIgnored
meaning: >-
  Fires when nothing reads the result of `skip(n)` on an `InputStream` or a subtype. Other methods of that name, such
  as `Stream.skip` and `Reader.skip`, are left alone.
when-to-disable: >-
  Streams over memory, such as `ByteArrayInputStream`, always skip as far as they can, and are flagged too. Turn the
  rule off if you read mostly those.
