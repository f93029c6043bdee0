package dev.burin.sandbox.ui;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Says what went wrong, the same way in the window and on the command line. */
public final class Failures {
    private Failures() {}

    /** Returns what was first thrown, without the wrappers that carried it between threads. */
    public static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof CompletionException
                || failure instanceof ExecutionException
                || failure instanceof UncheckedIOException
                || failure instanceof picocli.CommandLine.ExecutionException;
        return wrapper && cause != null ? causeOf(cause) : failure;
    }

    public static String messageOf(Throwable failure) {
        Throwable cause = causeOf(failure);
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String message = cause instanceof OutOfMemoryError
                ? "not enough memory: Java has a heap of " + megabytes + " MB. Give it more with -Xmx."
                : Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return message.endsWith("with -Xmx.") ? message + " For example: JAVA_OPTS=-Xmx4g" : message;
    }
}
