package dev.burin.view;

import dev.burin.scene.Segment;
import dev.burin.time.Tick;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns input into changes to a view. Override only the methods that are needed, and push the operator on a view's
 * {@linkplain View#operators() stack}. Those that return a boolean return true to consume the input, which then reaches
 * no operator beneath. All are called on the view's thread, and may change the stack. An exception from one is logged
 * and goes no further. Once it is pushed, its other methods belong to that thread too.
 */
public abstract class Operator {
    @Nullable
    OperatorStack stack;

    private final String name;
    private Trigger trigger = Trigger.DEFAULT;
    private boolean ticking;

    /** Makes an operator that is named after its class. */
    protected Operator() {
        String simpleName = getClass().getSimpleName();
        name = simpleName.isEmpty() ? getClass().getName() : simpleName;
    }

    /** Makes an operator with a name. */
    protected Operator(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    public final String name() {
        return name;
    }

    /** Returns what sets the operator off. It gets all input, and compares that with the trigger itself. */
    public final Trigger trigger() {
        return trigger;
    }

    public final void setTrigger(Trigger newTrigger) {
        checkThread();
        trigger = Objects.requireNonNull(newTrigger, "trigger");
    }

    /** Tells whether the operator is on a view's stack. */
    public final boolean isAttached() {
        return stack != null;
    }

    /**
     * Returns the view on whose stack the operator is.
     *
     * @throws IllegalStateException if it is on none
     */
    public final View view() {
        if (stack == null) {
            throw new IllegalStateException("the operator " + name + " is not on a view's stack");
        }
        return stack.view;
    }

    /** Takes the operator off its stack, wherever in it it is. It may then be pushed on any view's. */
    public final void detach() {
        if (stack != null) {
            stack.remove(this);
        }
    }

    /** Tells whether the operator has asked for {@link #onTick}. */
    protected final boolean isTicking() {
        return ticking;
    }

    /** Starts or stops calls of {@link #onTick}. Ask for them only while something moves, so the timer can sleep. */
    protected final void setTicking(boolean newTicking) {
        checkThread();
        ticking = newTicking;
        if (stack != null) {
            stack.updateTicker();
        }
    }

    protected boolean onMouseDown(MouseInput input) {
        return false;
    }

    protected boolean onMouseUp(MouseInput input) {
        return false;
    }

    /** Handles a move, with or without buttons held. */
    protected boolean onMouseMove(MouseInput input) {
        return false;
    }

    protected boolean onMouseWheel(MouseInput input) {
        return false;
    }

    protected boolean onMouseEnter(MouseInput input) {
        return false;
    }

    protected boolean onMouseLeave(MouseInput input) {
        return false;
    }

    protected boolean onKeyDown(KeyInput input) {
        return false;
    }

    protected boolean onKeyUp(KeyInput input) {
        return false;
    }

    protected boolean onText(TextInput input) {
        return false;
    }

    protected boolean onTouchDown(TouchInput input) {
        return false;
    }

    protected boolean onTouchMove(TouchInput input) {
        return false;
    }

    protected boolean onTouchUp(TouchInput input) {
        return false;
    }

    /**
     * Hears that a button, finger or key may have been let go unseen: one above consumed the release, the canvas
     * lost the focus, or this operator is being detached. Give up any drag here.
     */
    protected void onInterrupted() {}

    /** Handles a tick of the view's timer manager. They come about 60 times a second, after {@link #setTicking}. */
    protected void onTick(Tick tick) {}

    /** Hears that the operator has been pushed. {@link #onModelAttached} follows. */
    protected void onViewAttached(View view) {}

    /** Hears that the operator is leaving its stack, after {@link #onModelDetached}. {@link #view} still works. */
    protected void onViewDetached(View view) {}

    /** Hears of the view's model, when the operator is pushed and whenever the view is given another. */
    protected void onModelAttached(Segment model) {}

    /** Hears that the view is about to give up its model or annotations, or that the operator is leaving. */
    protected void onModelDetached(Segment model) {}

    private void checkThread() {
        if (stack != null) {
            stack.view.checkThread();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
