id: regex-bare-metacharacter
tier: default
category: correctness
message: >-
  `split` takes a regular expression, in which this character has a meaning of its own, so it splits in the wrong
  places or throws. Wrap the separator in `Pattern.quote`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/regex/Pattern.html#quote(java.lang.String)
suppressed-by:
  - java:S2639
  - BareDotMetacharacter
  - RE_POSSIBLE_UNINTENDED_PATTERN
  - SuspiciousRegexArgument
meaning: >-
  Fires on `String.split` with a lone `.`, `|`, `*`, `+`, `?`, `$` or `^` as its pattern.
when-to-disable: >-
  There is no reason to, unless you split on `|` to get single characters.
