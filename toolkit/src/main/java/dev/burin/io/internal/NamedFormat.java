package dev.burin.io.internal;

import java.util.List;

/** The name and extensions of a built-in format. Subclasses are made by the service loader. */
public abstract class NamedFormat {
    private final String name;
    private final List<String> extensions;

    protected NamedFormat(String name, String... extensions) {
        this.name = name;
        this.extensions = List.of(extensions);
    }

    public final String name() {
        return name;
    }

    public final List<String> extensions() {
        return extensions;
    }
}
