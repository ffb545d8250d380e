id: edit-not-committed
tier: default
category: android
message: >-
  These changes are never applied, so they are silently lost. End with `apply()` for preferences, or `commit()` for a
  fragment transaction.
links:
  - https://developer.android.com/reference/android/content/SharedPreferences.Editor
suppressed-by:
  - CommitPrefEdits
meaning: >-
  Fires on `SharedPreferences.edit()` and `FragmentManager.beginTransaction()` when the method neither applies,
  commits, returns, stores nor passes on the result.
when-to-disable: >-
  A helper that the rule cannot see applies your editors.
