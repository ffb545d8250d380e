id: use-parcelable
tier: advice
category: android
message: >-
  Extras sent as `Serializable` go through reflection, which is slow and makes many temporary objects. Make the class
  `Parcelable`, and read it with `getParcelableExtra(name, Type.class)` (API level 33) or
  `IntentCompat.getParcelableExtra`.
links:
  - https://developer.android.com/reference/android/os/Parcelable
  - https://developer.android.com/guide/components/activities/parcelables-and-bundles
meaning: >-
  Fires on every overload of `Intent.getSerializableExtra`.
when-to-disable: >-
  For enums and small objects the cost does not show. Leave it off unless you pass large objects between components,
  or if the classes are not yours to change.
# The code that writes the value must change too.
offer-edits: false
