package com.example.exceptions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Exceptions {
    static class TemplateException extends RuntimeException {
        TemplateException(String template, Object value) {
            super(template.replace("{}", String.valueOf(value)));
        }
    }

    static class LookupException extends RuntimeException {
        LookupException(String template, Object... values) {
            super(template + values.length);
        }
    }

    static class StageException extends Exception {
        StageException(String template, Object... values) {
            super(template + values.length);
        }
    }

    void lookUp(String kind, Exception cause) {
        // ok: message-placeholder-unfilled
        throw new LookupException("No {} of " + kind);
    }

    void stage(String kind) throws StageException {
        // ok: message-placeholder-unfilled
        throw new StageException("No {} in " + kind);
    }

    void lookUpAgain(String kind) {
        // ok: message-placeholder-unfilled
        throw new LookupException("No %s of " + kind);
    }

    void stageAgain(String kind) throws StageException {
        // ok: message-placeholder-unfilled
        throw new StageException("No %s in " + kind);
    }

    void lookUpFailed(Exception cause) {
        // ok: message-placeholder-unfilled
        throw new LookupException("Failed: {}", cause);
    }

    void stageFailed(Exception cause) throws StageException {
        // ok: message-placeholder-unfilled
        throw new StageException("Failed: {}", cause);
    }

    private static final String EMPTY = "{}";
    private static final String USAGE = "Usage: printf %s ";

    void empty(String body) {
        // ok: message-placeholder-unfilled as braces
        throw new IllegalStateException(EMPTY + body);
    }

    void usage(String flag) {
        // ok: message-placeholder-unfilled as percent
        throw new IllegalStateException(USAGE + flag);
    }

    void options() {
        // ok: message-placeholder-unfilled
        throw new RuntimeException("Send {} for no options");
    }

    void refused(Exception cause) {
        // ruleid: message-placeholder-unfilled as cause
        throw new IllegalArgumentException("Refused {}", cause);
    }

    void brace(String token) {
        // ok: message-placeholder-unfilled
        throw new IllegalStateException("Expected { before " + token);
    }

    void slot(int slot) {
        // ruleid: message-placeholder-unfilled as braces
        throw new RuntimeException("Slot {} is taken" + slot);
    }

    void lane(int lane) {
        // ruleid: message-placeholder-unfilled as percent
        throw new RuntimeException("Lane %s is closed" + lane);
    }

    void lost(String tenant) {
        // ruleid: message-placeholder-unfilled as braces
        throw new IllegalStateException("No such tenant: {}" + tenant);
    }

    static void depth(int depth) throws IOException {
        if (depth > 9) {
            // ruleid: message-placeholder-unfilled as braces
            throw new IOException("Nested {} deep" + depth);
        }
    }

    public RuntimeException odd(long id) {
        // ruleid: message-placeholder-unfilled as braces
        return new IllegalArgumentException("Unknown id={}, " + id);
    }

    void wrapped(Exception cause) {
        // ruleid: message-placeholder-unfilled as cause
        throw new RuntimeException("Cannot start: {}", cause);
    }

    static void reread(Path file) throws IOException {
        try {
            Files.size(file);
        } catch (IOException e) {
            // ruleid: message-placeholder-unfilled as cause
            throw new IOException("Unreadable, reason={}", e);
        }
    }

    public RuntimeException stopped(Throwable failure) {
        // ruleid: message-placeholder-unfilled as cause
        return new IllegalStateException("Stopped by {}", failure);
    }

    void weight(int grams) {
        // ruleid: message-placeholder-unfilled as percent
        throw new IllegalArgumentException("Too heavy: %s" + grams);
    }

    static void route(String path) throws IOException {
        if (path.isEmpty()) {
            // ruleid: message-placeholder-unfilled as percent
            throw new IOException("No route to %s" + path);
        }
    }

    public RuntimeException state(Object state) {
        // ruleid: message-placeholder-unfilled as percent
        return new IllegalStateException("Unexpected %s, " + state);
    }

    void plain(String tenant) {
        // ok: message-placeholder-unfilled
        throw new IllegalStateException("No such tenant: " + tenant);
    }

    void share(int percent) {
        // ok: message-placeholder-unfilled
        throw new IllegalArgumentException("Over 100%: " + percent);
    }

    void because(Exception cause) {
        // ok: message-placeholder-unfilled
        throw new RuntimeException("Cannot start", cause);
    }

    void json() {
        // ok: message-placeholder-unfilled
        throw new IllegalArgumentException("Send {} for no options");
    }

    void filled(String tenant) {
        // ok: message-placeholder-unfilled
        throw new TemplateException("No such tenant: {}", tenant);
    }

    void filledByCause(Exception cause) {
        // ok: message-placeholder-unfilled
        throw new TemplateException("Cannot start: {}", cause);
    }

    void filledLater(String kind, String name) {
        // ok: message-placeholder-unfilled
        throw new TemplateException("{} is no " + kind, name);
    }

    void literal(String kind, String name) {
        // ok: message-placeholder-unfilled
        throw new TemplateException("No %s in a " + kind, name);
    }

    StringBuilder body(String rest) {
        // ok: message-placeholder-unfilled
        return new StringBuilder("{}" + rest);
    }

    StringBuilder format(String rest) {
        // ok: message-placeholder-unfilled
        return new StringBuilder("%s" + rest);
    }

    String object(String rest) {
        // ok: message-placeholder-unfilled
        return "{}" + rest;
    }

    String template(String rest) {
        // ok: message-placeholder-unfilled
        return "%s" + rest;
    }
}
