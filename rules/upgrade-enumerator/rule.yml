id: upgrade-enumerator
tier: default
category: migration
message: >-
  `Enumerator` is an internal class that Tomcat has since removed, so this code ties the application to an old server.
  Use `Collections.enumeration`, which does the same with the JDK alone.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/util/Collections.html#enumeration(java.util.Collection)
suppressed-by:
  - deprecation
  - java:S1874
meaning: >-
  Fires when `org.apache.catalina.util.Enumerator` is created with `new`. Other classes named `Enumerator` are left
  alone.
when-to-disable: >-
  Turn it off for code that is part of an old Tomcat, or that will only ever run inside one.
