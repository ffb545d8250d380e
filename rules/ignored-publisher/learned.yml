# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 2
examples: f204919bff3fff7c
flags:
  - when:
      nodes:
        x0: { label: [ collectList, doOnError, doOnNext, doOnSuccess, filter, flatMap, map, onErrorResume, onErrorReturn, publishOn, retry, subscribeOn, switchIfEmpty, then, thenReturn, timeout ], outputIgnored: true }
        x1: { type: { subtypeOf: [ reactor.core.CorePublisher ] } }
      edges:
        - x1 -recv-> x0
