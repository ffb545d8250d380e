id: case-without-locale
tier: advice
category: correctness
message: >-
  This changes case by the machine's language. In Turkish `I` and `i` are not each other's cases, so a `switch` label
  with that letter stops matching there. Pass `Locale.ROOT`.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/String.html#toLowerCase()
suppressed-by:
  - StringCaseLocaleUsage
  - DefaultLocale
  - StringToUpperCaseOrToLowerCaseWithoutLocale
  - java:S1449
  - DM_CONVERT_CASE
  - PMD.UseLocaleWithCaseConversions
meaning: >-
  Fires when a `switch` selects on the result of `toLowerCase()` or `toUpperCase()` without a locale. Text that is
  folded for any other use is left alone.
when-to-disable: >-
  The rule does not read the labels, so a `switch` with no `i` in them is flagged too. Leave it off if you fix the
  default locale at start-up.
