id: create-list-from-map
tier: advice
category: style
message: >-
  This stream only copies the map's values, one at a time, into a list that has to grow as it goes. `new
  ArrayList<>(map.values())` is shorter, and allocates the list once.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/ArrayList.html#%3Cinit%3E(java.util.Collection)
suppressed-by:
  - SimplifyStreamApiCallChains
  - java:S4034
meaning: >-
  Fires on `map.values().stream().collect(toList())`. It stays quiet when any step, such as `filter`, `map` or
  `sorted`, comes before `collect`, and for other collectors.
when-to-disable: >-
  The gain is small. Turn it off if your team prefers to write every copy as a stream.
