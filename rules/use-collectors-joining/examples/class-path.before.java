package com.example.launcher;

import static java.util.stream.Collectors.toList;

import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

class Launcher {
    private final Set<File> jars = new LinkedHashSet<>();

    void configure(ProcessBuilder process) {
        List<String> paths = jars.stream()
                .filter(File::isFile)
                .map(File::getAbsolutePath)
                .collect(toList());
        process.environment().put("CLASSPATH", String.join(File.pathSeparator, paths));
    }
}
