package com.example.launcher;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.LinkedHashSet;
import java.util.Set;

class Launcher {
    private final Set<File> jars = new LinkedHashSet<>();

    void configure(ProcessBuilder process) {
        String classPath = jars.stream()
                .filter(File::isFile)
                .map(File::getAbsolutePath)
                .collect(joining(File.pathSeparator));
        process.environment().put("CLASSPATH", classPath);
    }
}
