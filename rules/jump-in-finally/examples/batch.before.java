package com.example.batches;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.Logger;

class Batch {
    int apply(Callable<Integer> steps, List<String> pending, Logger log) throws Exception {
        try {
            return steps.call();
        } finally {
            if (!pending.isEmpty()) {
                throw new IOException("Steps are left over");
            }
        }
    }
}
