id: use-file-read-utility
tier: advice
category: style
message: >-
  This loop only gathers the response into one string, and on the way it drops or rewrites the line endings. Read it
  in one call, with `readAllBytes` (Java 9) or `IOUtils.toString`, and name the charset.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/io/InputStream.html#readAllBytes()
  - https://commons.apache.org/proper/commons-io/apidocs/org/apache/commons/io/IOUtils.html
meaning: >-
  Fires when the `getInputStream()` of a URL connection is wrapped in a reader, and a loop does nothing but append its
  lines to one string. It stays quiet when the loop tests, changes or otherwise processes the lines.
when-to-disable: >-
  Turn it off if you target Java 8 or Android before API level 33 and do not want Commons IO, or if you rely on the
  loop to remove line breaks.
