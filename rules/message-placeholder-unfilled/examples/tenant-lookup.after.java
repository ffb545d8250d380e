package com.example.tenant;

import java.util.Map;
import static com.google.common.base.Preconditions.checkNotNull;

class TenantLookup {
    static String find(Map<String, String> tenants, String id) {
        return checkNotNull(tenants.get(id), "No tenant %s", id);
    }
}
