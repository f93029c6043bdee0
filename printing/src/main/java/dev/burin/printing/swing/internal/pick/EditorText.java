package dev.burin.printing.swing.internal.pick;

import dev.burin.text.internal.Messages;
import java.util.Locale;

/** The drawing editor's strings, which a host can replace. */
public final class EditorText {
    private static final Messages MESSAGES = new Messages("dev.burin.printing.swing.internal.editor", EditorText.class);

    private EditorText() {}

    public static String get(String key, Object... arguments) {
        return MESSAGES.get("editor." + key, arguments);
    }

    /** Returns a message with a capital and a full stop. */
    public static String sentence(String text) {
        return text.isEmpty() || text.endsWith(".")
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
    }

    /** Returns the word for a constant, whose key is its type's name and its own. */
    public static String of(Enum<?> constant) {
        return get(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
    }
}
