package com.example.lazysteps;

import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

class LazySteps {
    void arrange(Stream<String> names, Stream<File> files, Consumer<File> log) {
        // ruleid: ignored-pure-result
        names.sorted();
        // ruleid: ignored-pure-result
        files.peek(log);
    }

    void narrow(Stream<String> names, Stream<List<File>> batches) {
        // ruleid: ignored-pure-result
        names.distinct();
        // ruleid: ignored-pure-result
        batches.flatMap(List::stream);
    }
}
