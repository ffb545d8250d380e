id: deprecated-injectview
tier: advice
category: android
message: >-
  `ButterKnife.inject` was removed in Butter Knife 7, so this call ties the project to an old version of a library
  that is itself deprecated. Move to view binding, which generates a typed field for each view.
links:
  - https://jakewharton.github.io/butterknife/
  - https://developer.android.com/topic/libraries/view-binding
suppressed-by:
  - deprecation
  - java:S1874
meaning: >-
  Fires on every overload of `ButterKnife.inject`. Other methods named `inject`, such as Dagger's, are left alone.
when-to-disable: >-
  Turn it off while the project stays on Butter Knife 6 or earlier, which has no `bind`.
