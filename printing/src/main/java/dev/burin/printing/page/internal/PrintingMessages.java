package dev.burin.printing.page.internal;

import dev.burin.text.internal.Messages;

/** The printing module's strings, which a host can replace. */
public final class PrintingMessages {
    private static final Messages MESSAGES =
            new Messages("dev.burin.printing.page.internal.printing", PrintingMessages.class);

    private PrintingMessages() {}

    public static String get(String key, Object... arguments) {
        return MESSAGES.get("printing." + key, arguments);
    }
}
