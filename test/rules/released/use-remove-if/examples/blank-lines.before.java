package com.example.text;

import java.util.Iterator;
import java.util.List;

class Lines {
    void dropBlank(List<String> lines) {
        for (Iterator<String> it = lines.iterator(); it.hasNext(); ) {
            if (it.next().isBlank()) {
                it.remove();
            }
        }
    }
}
