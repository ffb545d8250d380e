# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 7c091bf1bac13eae
flags:
  - when:
      nodes:
        x0: { label: [ executeMethod ] }
        x1: { type: { subtypeOf: [ org.apache.commons.httpclient.HttpClient ], orUnknown: true } }
      edges:
        - x1 -recv-> x0
fix:
  before: return client.executeMethod(new GetMethod(url));
  after: return client.execute(new HttpGet(url), response -> response.getStatusLine().getStatusCode());
