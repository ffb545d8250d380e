id: deprecated-injectview
tier: default
message: >-
  `ButterKnife.inject` was removed in Butter Knife 7, so this call ties the project to an old version. Use
  `ButterKnife.bind` with `@BindView`, or move to view binding, since Butter Knife itself is deprecated.
links:
  - https://jakewharton.github.io/butterknife/
  - https://developer.android.com/topic/libraries/view-binding
meaning: >-
  Fires on every overload of `ButterKnife.inject`. Other methods named `inject`, such as Dagger's, are left alone.
when-to-disable: >-
  Turn it off while the project stays on Butter Knife 6 or earlier, which has no `bind`.
