package dev.burin.scene;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text or bytes that an application keeps on a key, and that is saved with it. Immutable. */
public final class UserData {
    private final byte[] bytes;
    private final boolean text;

    private UserData(byte[] bytes, boolean text) {
        this.bytes = bytes;
        this.text = text;
    }

    public static UserData of(String text) {
        return new UserData(text.getBytes(StandardCharsets.UTF_8), true);
    }

    public static UserData of(byte[] bytes) {
        return new UserData(bytes.clone(), false);
    }

    /** Tells whether the value was given as text. */
    public boolean isText() {
        return text;
    }

    /** Returns the text, or the bytes read as UTF-8. */
    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Returns a copy of the bytes, or the text as UTF-8. */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UserData that && text == that.text && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return text ? text() : bytes.length + " bytes";
    }
}
