id: self-assignment
tier: default
category: correctness
message: >-
  This assigns the field to itself, because no parameter or local has that name, so the value that was meant for it is
  lost. Assign the parameter, or rename it.
links:
  - https://errorprone.info/bugpattern/SelfAssignment
suppressed-by:
  - java:S1656
  - SelfAssignment
  - SA_FIELD_SELF_ASSIGNMENT
  - PMD.IdempotentOperations
  - SillyAssignment
meaning: >-
  Fires on `this.x = x` and its kin, where both sides name the same field.
when-to-disable: >-
  Never, unless such assignments serve as places for breakpoints.
