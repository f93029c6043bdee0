package dev.burin.io.internal.step.text;

/** Damage that makes a whole STEP file untrustworthy. The message starts with the line or the entity. */
public final class StepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StepException(String message) {
        super(message);
    }
}
