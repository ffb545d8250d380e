# Written by `precedent learn`. To change the rule, change its examples and learn again.

format: 2
learner: 3
examples: 53f3990a6fc27ba0
flags:
  - when:
      nodes:
        x0: { label: [ collectList, doOnError, doOnNext, doOnSuccess, filter, flatMap, map, onErrorResume, onErrorReturn, publishOn, retry, subscribeOn, switchIfEmpty, then, thenReturn, timeout ], outputIgnored: true }
        x1: { type: { subtypeOf: [ reactor.core.CorePublisher ] } }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ baseUrl, compress, doOnConnected, followRedirect, keepAlive, responseTimeout, secure, wiretap ], outputIgnored: true }
        x1: { type: { subtypeOf: [ reactor.netty.http.client.HttpClient ] } }
      edges:
        - x1 -recv-> x0
  - when:
      nodes:
        x0: { label: [ doOnError, doOnNext, map, observeOn, retry, subscribeOn ], outputIgnored: true }
        x1: { type: { subtypeOf: [ io.reactivex.rxjava3.core.Completable, io.reactivex.rxjava3.core.Flowable, io.reactivex.rxjava3.core.Observable, io.reactivex.rxjava3.core.Single ] } }
      edges:
        - x1 -recv-> x0
