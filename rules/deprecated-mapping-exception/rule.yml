id: deprecated-mapping-exception
tier: default
message: >-
  `mappingException` has been deprecated since Jackson 2.8: it bypasses problem handlers, and newer releases drop it.
  Call `handleUnexpectedToken` or `reportInputMismatch` on the context instead.
links:
  - https://fasterxml.github.io/jackson-databind/javadoc/2.9/com/fasterxml/jackson/databind/DeserializationContext.html
meaning: >-
  Fires on every overload of `mappingException` on Jackson's `DeserializationContext`.
when-to-disable: >-
  Turn it off for code that must work with Jackson 2.7 or earlier.
