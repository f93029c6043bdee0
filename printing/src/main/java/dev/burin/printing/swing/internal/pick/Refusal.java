package dev.burin.printing.swing.internal.pick;

/** Says why what the user did has no meaning. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
public final class Refusal extends IllegalArgumentException {
    public Refusal(String key, Object... arguments) {
        super(EditorText.get("refusal." + key, arguments));
    }
}
