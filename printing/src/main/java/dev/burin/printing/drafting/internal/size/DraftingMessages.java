package dev.burin.printing.drafting.internal.size;

import dev.burin.text.internal.Messages;

/** The words that an automatic drawing adds, and its warnings, which a host can replace. */
public final class DraftingMessages {
    private static final Messages MESSAGES =
            new Messages("dev.burin.printing.drafting.internal.size.drafting", DraftingMessages.class);

    private DraftingMessages() {}

    public static String get(String key, Object... arguments) {
        return MESSAGES.get("drafting." + key, arguments);
    }
}
