package dev.burin.measure.internal;

import dev.burin.task.TaskContext;

/** The base of a pick. It lets the operators reach geometry that the API hides. */
public abstract class PickSource {
    /** Not API. */
    protected PickSource() {}

    /** Not API. Returns what was picked, which is slow the first time if its mesh must be recognised. */
    protected abstract Element element(TaskContext context);

    /** Lets other packages call {@link #element}, without adding to a pick's own methods. */
    public static final class Access {
        private Access() {}

        public static Element element(PickSource pick) {
            return pick.element(TaskContext.unattended());
        }
    }
}
