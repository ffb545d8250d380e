package com.example.otherloggers;

class OtherLoggers {
    interface PrintfLogger {
        void info(String format, Object... values);
    }

    void printf(PrintfLogger log, String user) {
        // ok: log-placeholder-count
        log.info("Welcome, %s", user);
    }

    void jdk(System.Logger log, String user) {
        // ok: log-placeholder-count
        log.log(System.Logger.Level.INFO, "Welcome, {0}", user);
    }
}
