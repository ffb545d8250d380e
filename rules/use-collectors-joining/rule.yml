id: use-collectors-joining
tier: advice
category: style
message: >-
  This stream is collected into a list only so that `String.join` can walk it again. Collect with `Collectors.joining`
  and drop the list.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/stream/Collectors.html#joining(java.lang.CharSequence)
meaning: >-
  Fires when `String.join` joins the result of a stream's `collect(toList())` and nothing else uses that list. It
  stays quiet when the list has another use or another origin.
when-to-disable: >-
  The gain is small. Turn it off if your team finds a named list easier to read or debug.
