# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 013810285d8d6081
flags:
  - when:
      nodes:
        x0: { label: [ execute ], arity: [ 0, 1 ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ okhttp3.Call, org.apache.http.client.HttpClient, org.apache.http.impl.client.CloseableHttpClient ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: {}
          y1: { label: [ abort ] }
        edges:
          - y0 -para-> x0
          - y0 -recv-> y1
      - nodes:
          y0: {}
          y1: { label: [ body ], outputIgnored: false }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
          - x0 -obliges-> y1
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x0 -reaches-> y0
      - nodes:
          y0: {}
          y1: { label: [ getEntity ], outputIgnored: false }
        edges:
          - x0 -def-> y0
          - y0 -recv-> y1
          - x0 -obliges-> y1
      - nodes:
          y0: {}
          y1: { label: [ releaseConnection ] }
        edges:
          - y0 -para-> x0
          - y0 -recv-> y1
fix:
  before: |-
    Response response = client.newCall(ping).execute();
    return response.isSuccessful();
  after: |-
    try (Response response = client.newCall(ping).execute()) {
        return response.isSuccessful();
    }
edits:
  - before: |-
      $1 $2 = $3;
      $$4;
    after: |-
      try ($1 $2 = $3) {
          $$4;
      }
