id: edit-not-committed
tier: default
category: android
message: >-
  Changes made through this editor are never applied, so they are silently lost. End with `apply()`.
links:
  - https://developer.android.com/reference/android/content/SharedPreferences.Editor
suppressed-by:
  - CommitPrefEdits
meaning: >-
  Fires on `SharedPreferences.edit()` when the method uses the editor and neither applies, commits, returns nor stores
  it.
when-to-disable: >-
  A helper that the rule cannot see applies your editors.
