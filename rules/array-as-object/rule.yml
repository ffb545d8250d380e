id: array-as-object
tier: default
category: correctness
message: >-
  An array inherits these methods from `Object`, so they use its identity and not its elements: it prints like
  `[B@1b6d3586`, and equals only itself. Use `Arrays.toString`, `Arrays.equals` or `Arrays.hashCode`.
links:
  - https://errorprone.info/bugpattern/ArrayToString
suppressed-by:
  - ArrayToString
  - ArrayHashCode
  - ArrayEquals
  - java:S2116
  - java:S2159
  - DMI_INVOKING_TOSTRING_ON_ARRAY
meaning: >-
  Fires when an array is concatenated or appended to a string, is given to `String.valueOf` or `Objects.equals`, is
  the receiver of `toString`, `equals` or `hashCode`, or is one of several arguments of `Objects.hash`.
when-to-disable: >-
  You log the identity of buffers on purpose.
