id: case-without-locale
tier: advice
category: correctness
message: >-
  This changes case by the machine's language. In Turkish `I` and `i` are not each other's cases, so `valueOf` throws
  there for every constant with that letter. Pass `Locale.ROOT`.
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
  Fires when the result of `toUpperCase()` or `toLowerCase()` without a locale goes to an enum's `valueOf`. Text that
  is folded for any other use is left alone.
when-to-disable: >-
  An enum with no `I` in its constants is flagged too. Leave the rule off if you fix the default locale at start-up.
