package dev.burin.printing.drawing.internal.annotate;

import dev.burin.printing.page.internal.PrintingMessages;

/** Says why an item cannot be drawn, in words that end a warning. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable(String key) {
        super(PrintingMessages.get("item.reason." + key), null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
