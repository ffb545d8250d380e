# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: 55a505ed9ddc348b
flags:
  - when:
      nodes:
        x0: { label: [ execute ], never: [ escapes, passed ] }
        x1: { type: { subtypeOf: [ okhttp3.Call, org.apache.http.impl.client.CloseableHttpClient ] } }
      edges:
        - x1 -recv-> x0
    unless:
      - nodes:
          y0: { label: [ byteStream ], outputIgnored: false }
        edges:
          - x1 -feeds-> y0
      - nodes:
          y0: { label: [ bytes ], outputIgnored: false }
        edges:
          - x1 -feeds-> y0
      - nodes:
          y0: { label: [ close ] }
        edges:
          - x0 -reaches-> y0
      - nodes:
          y0: { label: [ consume ], declaringType: { subtypeOf: [ org.apache.http.util.EntityUtils ] } }
        edges:
          - x1 -feeds-> y0
      - nodes:
          y0: { label: [ getContent ], outputIgnored: false }
        edges:
          - x1 -feeds-> y0
      - nodes:
          y0: {}
          y1: { label: [ releaseConnection ] }
        edges:
          - y0 -para-> x0
          - y0 -recv-> y1
      - nodes:
          y0: { label: [ string ], outputIgnored: false }
        edges:
          - x1 -feeds-> y0
          - x0 -leads-to-> y0
      - nodes:
          y0: { label: [ toString ], declaringType: { subtypeOf: [ org.apache.http.util.EntityUtils ] } }
        edges:
          - x1 -feeds-> y0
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
