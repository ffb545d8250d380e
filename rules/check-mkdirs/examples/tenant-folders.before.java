package com.example.tenants;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class TenantFolders {
    private static final Logger LOG = LoggerFactory.getLogger(TenantFolders.class);
    private final Map<String, File> homes = new HashMap<>();
    private String root;

    void provision(List<String> tenants) {
        for (String tenant : tenants) {
            File home = new File(root, tenant);
            if (!home.exists()) {
                home.mkdirs();
            }
            homes.put(tenant, home);
        }
    }
}
