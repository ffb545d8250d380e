id: layout-inflater
tier: advice
category: android
message: >-
  A `TextView` built in code misses the app's layout resources and AppCompat's theming, and no preview shows it.
  Declare it in a layout file and inflate that.
links:
  - https://developer.android.com/reference/android/view/LayoutInflater
meaning: >-
  Fires when a `TextView` is created with `new`.
when-to-disable: >-
  This is a matter of taste. Leave it off if you build views in code on purpose, as custom widgets and generated forms
  do.
