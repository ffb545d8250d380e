import { probedType } from "../repository/support.js";

const FILE = "java.io.File";

test.each([
  ["okhttp3.OkHttpClient", "it.newCall(null).execute().body().probe()", "okhttp3.ResponseBody"],
  ["org.slf4j.Logger", 'it.atWarn().addKeyValue("a", 1).probe()', "org.slf4j.spi.LoggingEventBuilder"],
  ["io.netty.channel.ChannelHandlerContext", "it.alloc().buffer().writeInt(1).probe()", "io.netty.buffer.ByteBuf"],
  ["jakarta.persistence.EntityManager", 'it.createQuery("", File.class).getSingleResult().probe()', FILE],
  ["javax.persistence.EntityManager", "it.merge(file).probe()", FILE],
  ["org.springframework.web.client.RestTemplate", 'it.getForEntity("", File.class).getBody().probe()', FILE],
  ["org.springframework.web.client.RestClient", 'it.get().uri("").retrieve().body(File.class).probe()', FILE],
  [
    "org.springframework.web.reactive.function.client.WebClient",
    'it.post().uri("").bodyValue(file).retrieve().bodyToMono(File.class).block().probe()',
    FILE,
  ],
  [
    "org.springframework.web.reactive.function.client.WebClient",
    'it.get().uri("").header("a", "b").retrieve().bodyToFlux(File.class).next().probe()',
    "reactor.core.publisher.Mono",
  ],
  ["org.springframework.data.jpa.repository.JpaRepository<File, Long>", "it.findAll().get(0).probe()", FILE],
  ["reactor.core.publisher.Flux<String>", "it.map(File::new).filter(f -> f.probe())", FILE],
  ["io.reactivex.rxjava3.core.Single<File>", "it.subscribe(f -> f.probe(), e -> {})", FILE],
  ["io.reactivex.Observable<File>", "it.observeOn(null).map(f -> f.probe())", FILE],
  ["androidx.lifecycle.LiveData<File>", "it.observe(null, f -> f.probe())", FILE],
  ["com.fasterxml.jackson.databind.ObjectMapper", "it.newerThanTheFacts().probe()", "unknown"],
])("with a %s, the receiver in %s is %s", (type, statement, expected) => {
  expect(probedType(`import java.io.File; class Subject { void m(${type} it, File file) { ${statement}; } }`)).toBe(
    expected,
  );
});
