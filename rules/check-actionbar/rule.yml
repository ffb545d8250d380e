id: check-actionbar
tier: advice
category: android
message: >-
  `getSupportActionBar()` returns `null` when the theme has no action bar and no toolbar has been set, and this code
  then crashes with a `NullPointerException`. Check the result for `null` before using it.
links:
  - https://developer.android.com/reference/androidx/appcompat/app/AppCompatActivity#getSupportActionBar()
suppressed-by:
  - DataFlowIssue
  - ConstantConditions
meaning: >-
  Fires when a method is called on the result of `getSupportActionBar()`. It stays quiet when that result is checked
  for `null` (by a condition, `requireNonNull` or `assert`), or when the same method calls `setSupportActionBar`.
when-to-disable: >-
  The rule sees one method at a time. Turn it off if a base class, a helper or the host activity always sets the
  toolbar, or if every theme has an action bar.
