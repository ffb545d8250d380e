# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 15b9de34ac47c5aa
flags:
  - when:
      nodes:
        x0: { label: [ edit ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ android.content.SharedPreferences ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ apply ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ commit ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
  - when:
      nodes:
        x0: { label: [ beginTransaction ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ androidx.fragment.app.FragmentManager ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ commit ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ commitAllowingStateLoss ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ commitNow ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ commitNowAllowingStateLoss ] }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
fix:
  before: |-
    SharedPreferences.Editor editor = stats.edit();
    editor.putInt("launches", launches);
  after: |-
    SharedPreferences.Editor editor = stats.edit();
    editor.putInt("launches", launches);
    editor.apply();
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      $1 $2 = $3;
      $$4;
      $2.apply();
