id: log-placeholder-count
tier: default
category: correctness
message: >-
  This template has fewer `{}` than arguments, so a value is silently left out of the log. Write one `{}` for each
  argument; only a last argument that is an exception needs none.
links:
  - https://www.slf4j.org/faq.html#logging_performance
suppressed-by:
  - java:S2275
  - java:S3457
  - PMD.InvalidLogMessageFormat
  - PlaceholderCountMatchesArgumentCount
meaning: >-
  Fires on an SLF4J or Log4j 2 call whose literal template has fewer `{}` than arguments. A last argument that is an
  exception, or whose type is unknown, needs no placeholder.
when-to-disable: >-
  Your logging back end records arguments as structured fields whether or not the template names them.
