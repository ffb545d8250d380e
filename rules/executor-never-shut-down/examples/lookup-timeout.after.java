package com.example.lookup;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

class LookupTimeout {
    public static String ask(Callable<String> lookup) throws Exception {
        ExecutorService worker = Executors.newFixedThreadPool(1);
        try {
            return worker.submit(lookup).get(5, TimeUnit.SECONDS);
        } finally {
            worker.shutdown();
        }
    }
}
