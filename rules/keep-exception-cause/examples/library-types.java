package com.example.librarytypes;

import java.security.GeneralSecurityException;
import java.security.KeyStoreException;
import java.security.cert.CertificateException;
import java.time.DateTimeException;
import java.util.ConcurrentModificationException;
import java.util.concurrent.Callable;
import java.util.concurrent.RejectedExecutionException;

class LibraryTypes {
    void sign(Callable<Void> step) throws GeneralSecurityException {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new GeneralSecurityException("The key store did not answer");
        }
    }

    void unlock(Callable<Void> step) throws KeyStoreException {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new KeyStoreException("The key store is locked");
        }
    }

    void inject(Callable<Void> step) throws ReflectiveOperationException {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new ReflectiveOperationException("The injection failed");
        }
    }

    void enqueue(Callable<Void> step) {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new RejectedExecutionException("The job was not taken");
        }
    }

    void probe(Callable<Void> step) {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new UnsupportedOperationException("The device has no such feature");
        }
    }

    void merge(Callable<Void> step) {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new ConcurrentModificationException("The record changed meanwhile");
        }
    }

    void synchronize(Callable<Void> step) {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new DateTimeException("The time server did not answer");
        }
    }

    void deploy(Callable<Void> step) throws Exception {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new Exception("The deployment failed");
        }
    }

    void renew(Callable<Void> step) throws CertificateException {
        try {
            step.call();
        } catch (Exception e) {
            // ruleid: keep-exception-cause
            throw new CertificateException("The certificate was not renewed");
        }
    }
}
