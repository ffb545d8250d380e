id: upgrade-http-client
tier: advice
category: migration
message: >-
  Commons HttpClient 3 is no longer maintained and gets no security fixes. Move to Apache HttpClient 4 or later, and
  send the request with `execute`.
links:
  - https://hc.apache.org/httpclient-legacy/
  - https://hc.apache.org/httpcomponents-client-4.5.x/quickstart.html
meaning: >-
  Fires on every overload of `executeMethod` on the `HttpClient` of Commons HttpClient 3. Methods of that name on
  other types are left alone.
when-to-disable: >-
  Turn it off while a framework that you depend on hands you HttpClient 3 objects.
