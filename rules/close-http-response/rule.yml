id: close-http-response
tier: default
category: resources
message: >-
  On some path this response is neither read nor closed, so its connection never returns to the pool and later
  requests can stall. Put the response in a try-with-resources statement.
links:
  - https://square.github.io/okhttp/5.x/okhttp/okhttp3/-response-body/index.html
suppressed-by:
  - java:S2095
  - resource
  - PMD.CloseResource
meaning: >-
  Fires on a blocking OkHttp or Apache HttpClient `execute` whose response is inspected, but on some path neither
  closed nor read to its end. It stays quiet when the response is returned or the client is closed.
when-to-disable: >-
  An interceptor or wrapper buffers and closes every response.
