package com.example.page;

import com.google.common.base.Preconditions;

class PageRequest {
    void check(int size) {
        Preconditions.checkArgument(size > 0, "Bad page size %s", size);
    }
}
