package dev.burin.scene;

import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A test of the conditions that are set along a path. Immutable. */
public sealed interface Condition {
    /** Holds where a condition is set. */
    static Condition of(String name) {
        return new Named(name);
    }

    default Condition and(Condition other) {
        return new And(this, other);
    }

    default Condition or(Condition other) {
        return new Or(this, other);
    }

    default Condition not() {
        return new Not(this);
    }

    boolean holdsFor(Collection<String> conditions);

    /** Holds where the named condition is set. */
    record Named(String name) implements Condition {
        public Named {
            Objects.requireNonNull(name, "name");
        }

        @Override
        public boolean holdsFor(Collection<String> conditions) {
            return conditions.contains(name);
        }
    }

    /** Holds where both do. */
    record And(Condition left, Condition right) implements Condition {
        public And {
            Objects.requireNonNull(left, "left");
            Objects.requireNonNull(right, "right");
        }

        @Override
        public boolean holdsFor(Collection<String> conditions) {
            return ConditionTerms.holds(this, conditions);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return ConditionTerms.areEqual(this, other);
        }

        @Override
        public int hashCode() {
            return ConditionTerms.hash(this);
        }

        @Override
        public String toString() {
            return ConditionTerms.describe(this);
        }
    }

    /** Holds where either does. */
    record Or(Condition left, Condition right) implements Condition {
        public Or {
            Objects.requireNonNull(left, "left");
            Objects.requireNonNull(right, "right");
        }

        @Override
        public boolean holdsFor(Collection<String> conditions) {
            return ConditionTerms.holds(this, conditions);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return ConditionTerms.areEqual(this, other);
        }

        @Override
        public int hashCode() {
            return ConditionTerms.hash(this);
        }

        @Override
        public String toString() {
            return ConditionTerms.describe(this);
        }
    }

    /** Holds where the operand does not. */
    record Not(Condition operand) implements Condition {
        public Not {
            Objects.requireNonNull(operand, "operand");
        }

        @Override
        public boolean holdsFor(Collection<String> conditions) {
            return ConditionTerms.holds(this, conditions);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return ConditionTerms.areEqual(this, other);
        }

        @Override
        public int hashCode() {
            return ConditionTerms.hash(this);
        }

        @Override
        public String toString() {
            return ConditionTerms.describe(this);
        }
    }
}
