package com.example.storage;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

class Listings {
    interface Bucket {
        String[] list();
    }

    int count(File folder) {
        if (!folder.isDirectory()) {
            return 0;
        }
        // ok: listfiles-null
        return folder.listFiles().length;
    }

    void addNames(File folder, List<String> names) {
        if (folder.isDirectory()) {
            // ok: listfiles-null
            for (String name : folder.list()) {
                names.add(name);
            }
        }
    }

    int countExisting(File folder) {
        if (!folder.exists()) {
            return 0;
        }
        // ruleid: listfiles-null
        return folder.listFiles().length;
    }

    int countSurely(File folder) {
        // ok: listfiles-null
        return Objects.requireNonNull(folder.list()).length;
    }

    Optional<File[]> children(File folder) {
        // ok: listfiles-null
        return Optional.ofNullable(folder.listFiles());
    }

    File[] entries(File folder) {
        // ok: listfiles-null
        return folder.listFiles();
    }

    int countKeys(Bucket bucket) {
        // ok: listfiles-null
        return bucket.list().length;
    }

    public static void main(String[] args) {
        // ok: listfiles-null
        System.out.println(new File(args[0]).list().length);
    }

    Listings(File folder, List<Integer> sizes) {
        // ruleid: listfiles-null
        sizes.add(folder.list().length);
    }
}
