id: view-binding
tier: advice
category: android
message: >-
  The compiler cannot check `findViewById`: an id that is not in this layout gives `null`, and a wrong type gives a
  `ClassCastException`, both at run time. Use view binding, which generates a typed field for each view.
links:
  - https://developer.android.com/topic/libraries/view-binding
meaning: >-
  Fires on every call of `findViewById`, whether on an activity, a view, a dialog or a window.
when-to-disable: >-
  It fires on nearly every screen of an app that has not adopted view binding. Leave it off unless you are migrating;
  views chosen by id at run time, and views of the framework's own layouts, have no binding.
