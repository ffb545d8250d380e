package com.example.deliberate;

import java.net.URI;
import java.util.Properties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Deliberate {
    private static final Logger LOG = LoggerFactory.getLogger(Deliberate.class);

    int port(Properties settings) {
        try {
            return Integer.parseInt(settings.getProperty("port"));
        } catch (Exception e) {
            // ok: log-omits-exception because converts
            LOG.error("The port is no number");
            return 0;
        }
    }

    String host(String address) {
        try {
            return new URI(address).getHost();
        } catch (Exception e) {
            // ok: log-omits-exception because converts
            LOG.error("Bad address {}", address);
            return null;
        }
    }

    void signIn(Runnable login) {
        try {
            login.run();
        } catch (Exception e) {
            // The exception may quote the password.
            // ok: log-omits-exception because remarked
            LOG.error("Cannot sign in");
        }
    }

    void note(Runnable job) {
        try {
            job.run();
        } catch (Exception e) {
            // ok: log-omits-exception
            LOG.warn("The job failed");
        }
    }
}
