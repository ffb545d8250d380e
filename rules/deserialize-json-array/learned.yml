# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 8ca930b04bfdde90
flags:
  - when:
      nodes:
        x0: { label: [ fromJson ] }
        x1: { type: { subtypeOf: [ com.google.gson.Gson ], orUnknown: true } }
        x2: {}
        x3: { label: [ <loop> ] }
        x4: {}
        x5: { type: { subtypeOf: [ com.google.gson.JsonArray, org.json.JSONArray ], orUnknown: true } }
        x6: { label: [ add ] }
        x7: { type: { subtypeOf: [ java.util.Collection ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
        - x2 -feeds-> x0
        - x3 -encloses-> x0
        - x3 -def-> x2
        - x0 -def-> x4
        - x5 -recv-> x3
        - x4 -para0-> x6
        - x3 -encloses-> x6
        - x7 -recv-> x6
fix:
  before: |-
    List<Station> stations = new ArrayList<>();
    for (JsonElement element : array) {
        stations.add(gson.fromJson(element, Station.class));
    }
    return stations;
  after: return gson.fromJson(array, new TypeToken<List<Station>>() {}.getType());
