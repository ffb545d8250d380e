package com.example.uploads;

import java.util.Properties;

class UploadQuota {
    private Long limit;

    void configure(Properties settings) {
        String megabytes = settings.getProperty("upload.limit");
        if (megabytes != null) {
            limit = new Long(megabytes.trim());
        }
    }
}
