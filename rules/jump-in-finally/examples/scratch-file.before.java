package com.example.scratch;

import java.io.File;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class ScratchFile {
    private final Logger logger = LoggerFactory.getLogger(getClass());

    void use(File scratch, Consumer<File> work) {
        try {
            work.accept(scratch);
        } finally {
            if (!scratch.delete()) {
                throw new IllegalStateException("Cannot delete " + scratch);
            }
        }
    }
}
