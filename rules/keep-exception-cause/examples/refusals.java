package com.example.refusals;

import java.util.concurrent.Callable;

class Refusals {
    static class AuthenticationException extends RuntimeException {
        AuthenticationException(String message) {
            super(message);
        }
        AuthenticationException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class UnauthorizedException extends RuntimeException {
        UnauthorizedException(String message) {
            super(message);
        }
        UnauthorizedException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class ValidationException extends RuntimeException {
        ValidationException(String message) {
            super(message);
        }
        ValidationException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class BadRequestException extends RuntimeException {
        BadRequestException(String message) {
            super(message);
        }
        BadRequestException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    void signIn(Callable<Void> check) {
        try {
            check.call();
        } catch (Exception e) {
            // ok: keep-exception-cause because declaringType
            throw new AuthenticationException("Wrong name or password");
        }
    }

    void admit(Callable<Void> check) {
        try {
            check.call();
        } catch (Exception e) {
            // ok: keep-exception-cause because declaringType
            throw new UnauthorizedException("The token is not valid");
        }
    }

    void validate(Callable<Void> check) {
        try {
            check.call();
        } catch (Exception e) {
            // ok: keep-exception-cause because declaringType
            throw new ValidationException("The form is incomplete");
        }
    }

    void accept(Callable<Void> check) {
        try {
            check.call();
        } catch (Exception e) {
            // ok: keep-exception-cause because declaringType
            throw new BadRequestException("The body is malformed");
        }
    }
}
