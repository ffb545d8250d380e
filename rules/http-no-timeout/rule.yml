id: http-no-timeout
tier: default
category: resources
message: >-
  This connection has no read time-out, so a server that accepts it and then stalls blocks the thread for good. Call
  `setConnectTimeout` and `setReadTimeout` before reading.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/net/URLConnection.html#setReadTimeout(int)
meaning: >-
  Fires on `openConnection()` when the result is cast to `HttpURLConnection` and read in the method without
  `setReadTimeout`.
when-to-disable: >-
  You set `sun.net.client.defaultReadTimeout` for the whole process.
