id: message-placeholder-unfilled
tier: default
category: correctness
message: >-
  Guava fills only `%s`, so this message will show its placeholder as written, with the values tacked on at the end.
  Write `%s` for each argument.
links:
  - https://guava.dev/releases/snapshot/api/docs/com/google/common/base/Preconditions.html
suppressed-by:
  - PreconditionsInvalidPlaceholder
  - LenientFormatStringValidation
meaning: >-
  Fires on Guava's `checkArgument`, `checkState` and `checkNotNull` when the template holds `{}` and arguments follow
  it.
when-to-disable: >-
  There is no reason to, short of messages that are meant to show braces.
