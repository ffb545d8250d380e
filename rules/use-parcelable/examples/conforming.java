package com.example.jobs;

class Jobs {
    Object payload(JobRequest request) {
        // ok: use-parcelable
        return request.getSerializableExtra("payload");
    }
}
