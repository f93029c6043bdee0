package dev.burin.io.internal;

/** The base of an import's job. It lets the built-in readers, through {@link MendLog#of}, reach what the API hides. */
public abstract class MendLogSource {
    final MendLog mendLog = new MendLog();

    protected MendLogSource() {}
}
