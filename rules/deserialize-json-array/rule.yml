id: deserialize-json-array
tier: advice
category: style
message: >-
  This loop parses a JSON array element by element only to collect the results, which Gson can do by itself. Make one
  `fromJson` call with a `TypeToken` for the list.
links:
  - https://google.github.io/gson/UserGuide.html#collections-examples
meaning: >-
  Fires when a loop over a JSON array passes each element to `Gson.fromJson` and adds the result to a list. It stays
  quiet when the inputs are not the elements of one JSON array, when the results are not collected, and when one call
  parses the whole list.
when-to-disable: >-
  Turn it off if you parse elements separately on purpose, for example to skip a malformed one and keep the rest.
