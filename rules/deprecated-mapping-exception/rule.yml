id: deprecated-mapping-exception
tier: default
category: migration
message: >-
  `mappingException` was deprecated in Jackson 2.8 and removed in 2.16, so this call breaks when Jackson is upgraded.
  Call `handleUnexpectedToken` or `reportInputMismatch` on the context instead.
links:
  - https://fasterxml.github.io/jackson-databind/javadoc/2.9/com/fasterxml/jackson/databind/DeserializationContext.html
suppressed-by:
  - deprecation
  - java:S1874
meaning: >-
  Fires on every overload of `mappingException` on Jackson's `DeserializationContext`.
when-to-disable: >-
  Turn it off for code that must work with Jackson 2.7 or earlier.
