id: deprecated-base64
tier: default
category: migration
message: >-
  Spring Security has deprecated its own `Base64` class, so this call stands in the way of a later upgrade. Use
  `java.util.Base64.getEncoder()`, whose `encodeToString` also saves the conversion to a string.
links:
  - https://docs.spring.io/spring-security/site/docs/5.8.x/api/org/springframework/security/crypto/codec/Base64.html
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Base64.html
suppressed-by:
  - deprecation
  - java:S1874
meaning: >-
  Fires on `Base64.encode` of `org.springframework.security.crypto.codec`. Every other class named `Base64` is left
  alone.
when-to-disable: >-
  Turn it off for code that must run on Java 7, which has no `java.util.Base64`.
