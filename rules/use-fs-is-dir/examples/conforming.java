package com.example.staging;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.fs.FileStatus;

class Folders {
    boolean onDisk(File folder) {
        // ok: use-fs-is-dir
        return folder.isDirectory();
    }

    boolean onDisk(Path folder) {
        // ok: use-fs-is-dir
        return Files.isDirectory(folder);
    }

    boolean inCluster(FileStatus status) {
        // ok: use-fs-is-dir
        return status.isDirectory();
    }
}
