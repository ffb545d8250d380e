id: equals-unrelated-types
tier: default
category: correctness
message: >-
  No object can have both of these types, so this `equals` is always false. Convert one side, or compare the field
  that was meant.
links:
  - https://errorprone.info/bugpattern/EqualsIncompatibleType
suppressed-by:
  - EqualsIncompatibleType
  - java:S2159
  - EC_UNRELATED_TYPES
  - EqualsBetweenInconvertibleTypes
  - unlikely-arg-type
meaning: >-
  Fires on `equals` of a string, an enum or another common value type, when the argument is of a known type that no
  such value can have.
when-to-disable: >-
  Your classes define `equals` across unrelated types.
