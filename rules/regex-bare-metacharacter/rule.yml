id: regex-bare-metacharacter
tier: default
category: correctness
message: >-
  This call takes a regular expression, in which the separator has a meaning of its own, so it matches in the wrong
  places or throws. Wrap the separator in `Pattern.quote`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/regex/Pattern.html#quote(java.lang.String)
suppressed-by:
  - java:S2639
  - BareDotMetacharacter
  - RE_POSSIBLE_UNINTENDED_PATTERN
  - SuspiciousRegexArgument
meaning: >-
  Fires on `String.split` with a lone `.`, `|`, `*`, `+`, `?`, `$` or `^` as its pattern, and on `split` or
  `replaceAll` with `File.separator`, which is a backslash on Windows.
when-to-disable: >-
  There is no reason to, unless you split on `|` to get single characters.
