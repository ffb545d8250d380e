id: read-parcelable
tier: advice
category: android
message: >-
  `readValue` returns an untyped object, so the compiler cannot check this cast, and each value carries an extra type
  tag. For a `Parcelable`, use `readParcelable(loader, Type.class)` (API level 33) or `ParcelCompat.readParcelable`,
  and change the writing side to `writeParcelable` at the same time.
links:
  - https://developer.android.com/reference/android/os/Parcel#readParcelable(java.lang.ClassLoader,%20java.lang.Class%3CT%3E)
meaning: >-
  Fires when the result of `Parcel.readValue` is cast to a class outside `java.*`. It stays quiet without a cast, and
  for casts to boxed primitives, `String` and other `java.*` types.
when-to-disable: >-
  The rule cannot see whether the class is a `Parcelable`, so enums and serializable classes are flagged too. Turn it
  off if a generator writes your parcel code.
# The code that writes the value must change too.
offer-edits: false
