id: replace-long-constructor
tier: default
category: migration
message: >-
  `new Long(…)` always allocates an object, and has been deprecated since Java 9. Use `Long.valueOf`, which reuses
  small values, or let the compiler box the number.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/lang/Long.html#valueOf(long)
suppressed-by:
  - deprecation
  - removal
  - CachedNumberConstructorCall
  - java:S2129
  - DM_NUMBER_CTOR
  - PMD.PrimitiveWrapperInstantiation
  - BoxedPrimitiveConstructor
  - UseValueOf
meaning: >-
  Fires on `new Long(…)`, with a number or a string. Arrays of `Long` and other classes, such as `AtomicLong`, are
  left alone.
when-to-disable: >-
  Turn it off for the rare code that needs distinct `Long` objects, such as keys of an `IdentityHashMap` or a
  `WeakHashMap`.
