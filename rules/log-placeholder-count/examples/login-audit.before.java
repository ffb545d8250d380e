package com.example.login;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class LoginAudit {
    private static final Logger LOG = LoggerFactory.getLogger(LoginAudit.class);

    void failed(String user) {
        LOG.warn("Login failed for %s", user);
    }
}
