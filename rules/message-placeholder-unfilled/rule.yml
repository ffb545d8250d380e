id: message-placeholder-unfilled
tier: default
category: correctness
message: >-
  Nothing fills this placeholder, so the message will show it as written and not the value in its place. Guava's
  preconditions fill only `%s`; for an exception, concatenate the text or use `String.format`.
links:
  - https://guava.dev/releases/snapshot/api/docs/com/google/common/base/Preconditions.html
suppressed-by:
  - PreconditionsInvalidPlaceholder
  - LenientFormatStringValidation
meaning: >-
  Fires on Guava's `checkArgument`, `checkState` and `checkNotNull` when the template holds `{}` and arguments follow
  it; on an exception whose only argument joins a text with `{}` or `%s` to a value; and on a common JDK exception
  that gets a text with `{}` and a cause.
when-to-disable: >-
  There is no reason to, short of messages that are meant to show braces.
