id: exception-not-thrown
tier: default
category: correctness
message: >-
  This exception is created and then dropped, so the code carries on as if nothing were wrong. Add `throw`.
links:
  - https://errorprone.info/bugpattern/DeadException
suppressed-by:
  - DeadException
  - java:S3984
  - RV_EXCEPTION_NOT_THROWN
  - ThrowableNotThrown
meaning: >-
  Fires when nothing uses a newly created exception.
when-to-disable: >-
  There is no reason to, outside tests of the exceptions' constructors.
