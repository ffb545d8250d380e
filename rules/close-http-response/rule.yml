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
  Fires on a blocking OkHttp or Apache HttpClient 4 `execute` when some path returns or throws without taking the
  response's body. It stays quiet when the response is returned or passed on, and when the method closes anything
  after the call.
when-to-disable: >-
  An interceptor or wrapper buffers and closes every response.
