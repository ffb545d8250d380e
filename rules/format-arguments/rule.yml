id: format-arguments
tier: default
category: correctness
message: >-
  `String.format` does not fill `{}`, so the text keeps its braces and the values are lost. Write `%s` for each
  argument.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Formatter.html#syntax
suppressed-by:
  - FormatString
  - java:S2275
  - java:S3457
  - MalformedFormatString
meaning: >-
  Fires on `String.format` when the template holds `{}` and has fewer `%` specifiers than arguments.
when-to-disable: >-
  There is no reason to, short of templates that are filled in two steps.
