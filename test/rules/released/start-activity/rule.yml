id: start-activity
tier: default
message: >-
  No app on the device may handle this implicit intent, and `startActivity` then crashes with an
  `ActivityNotFoundException`. Catch that exception and tell the user. Asking `resolveActivity` first also works, but
  since Android 11 it needs a `<queries>` entry in the manifest.
links:
  - https://developer.android.com/reference/android/content/Context#startActivity(android.content.Intent)
  - https://developer.android.com/training/package-visibility/use-cases
meaning: >-
  Fires when `startActivity` gets an intent that the same method builds with an action and no target class. It stays
  quiet when the intent names a class or component, comes from `createChooser` or from outside the method, is checked
  with `resolveActivity`, or is started in a `try` that catches the failure.
when-to-disable: >-
  Turn it off if the app runs only on devices whose apps you control. Actions that your own app handles, and system
  screens that every device has, are flagged too.
