id: fragment-observe-owner
tier: default
category: android
message: >-
  A fragment outlives its views, so each time that the view is created again this adds one more observer, and the old
  ones still fire. Pass `getViewLifecycleOwner()`.
links:
  - https://developer.android.com/reference/androidx/fragment/app/Fragment#getViewLifecycleOwner()
suppressed-by:
  - FragmentLiveDataObserve
meaning: >-
  Fires when a fragment, other than a dialog, passes `this` to `LiveData.observe` in `onViewCreated`.
when-to-disable: >-
  Your fragments never get a second view.
