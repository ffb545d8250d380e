package com.example.violating;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;

class Violating {
    private final List<String> names = new ArrayList<>();
    private final Set<Integer> ports = new HashSet<>();

    void prune() {
        for (String name : names) {
            if (name.isEmpty()) {
                // ruleid: remove-in-foreach
                names.remove(name);
            }
        }
    }

    public void release() {
        for (Integer port : ports) {
            // ruleid: remove-in-foreach
            ports.remove(port);
        }
    }

    static void expand(LinkedList<File> files) {
        for (File file : files) {
            File parent = file.getParentFile();
            // ruleid: remove-in-foreach
            files.add(parent);
        }
    }

    int drop(List<String> gone) {
        int count = 0;
        for (String name : names) {
            if (gone.contains(name)) {
                // ruleid: remove-in-foreach
                names.remove(name);
                gone.add(name);
                count++;
            }
        }
        return count;
    }

    void trim(HashSet<String> tags, String last) {
        for (String tag : tags) {
            if (tag.isEmpty()) {
                // ruleid: remove-in-foreach
                tags.remove(last);
            }
        }
    }
}
