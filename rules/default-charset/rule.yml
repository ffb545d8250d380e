id: default-charset
tier: advice
category: correctness
message: >-
  Without a charset this conversion uses the machine's default, so text outside ASCII is garbled when machines differ.
  Pass one, usually `StandardCharsets.UTF_8`, after checking how existing data was written.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/nio/charset/Charset.html#defaultCharset()
suppressed-by:
  - DefaultCharset
  - ImplicitDefaultCharsetUsage
  - java:S1943
  - DM_DEFAULT_ENCODING
  - PMD.RelianceOnDefaultCharset
meaning: >-
  Fires on `String.getBytes()`, `new InputStreamReader(in)` and `new OutputStreamWriter(out)` without a charset. It
  stays quiet for `getBytes()` of a literal, of a `final` field and of other types.
when-to-disable: >-
  On Android, and from Java 18, the default is UTF-8. Base64 text and the output of child processes are flagged too,
  although the default suits them.
