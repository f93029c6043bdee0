package dev.burin.scene;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values for some attributes, and locks on some. Immutable, and only as large as what it holds. */
final class AttributeValues {
    static final AttributeValues NONE = new AttributeValues(0, new Object[0], 0);

    final long locks;
    // One bit for each attribute that has a value; the values follow in the order of the bits.
    private final long present;
    private final Object[] values;

    private AttributeValues(long present, Object[] values, long locks) {
        this.present = present;
        this.values = values;
        this.locks = locks;
    }

    <T> @Nullable T get(Attribute<T> attribute) {
        return (present & attribute.bit()) == 0 ? null : attribute.type().cast(valueAt(attribute.bit()));
    }

    <T> AttributeValues with(Attribute<T> attribute, T value) {
        return merged(new AttributeValues(attribute.bit(), new Object[] {value}, 0), attribute.bit(), locks);
    }

    AttributeValues without(Attribute<?> attribute) {
        return merged(NONE, attribute.bit(), locks);
    }

    AttributeValues withLock(Attribute<?> attribute, boolean locked) {
        return new AttributeValues(present, values, locked ? locks | attribute.bit() : locks & ~attribute.bit());
    }

    /** Returns these values with stronger ones over them, and the locks of both. */
    AttributeValues overlaidWith(AttributeValues stronger) {
        return isEmpty() ? stronger : merged(stronger, stronger.present, locks | stronger.locks);
    }

    /** Returns what applies beneath: a segment's own values, wherever these are not locked. */
    AttributeValues handedDownTo(AttributeValues own) {
        return isEmpty() ? own : merged(own, own.present & ~locks, locks | own.locks);
    }

    /** Returns these values with others forced over them and locked. */
    AttributeValues overriddenBy(AttributeValues forced) {
        return merged(forced, forced.present, locks | forced.present);
    }

    private boolean isEmpty() {
        return present == 0 && locks == 0;
    }

    /** Takes the attributes in {@code taken} from the other, even where it has no value for them. */
    private AttributeValues merged(AttributeValues other, long taken, long newLocks) {
        if (taken == 0 && newLocks == locks) {
            return this;
        }
        long bits = (present & ~taken) | (other.present & taken);
        var merged = new Object[Long.bitCount(bits)];
        int at = 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            long bit = Long.lowestOneBit(rest);
            merged[at++] = (taken & bit) != 0 ? other.valueAt(bit) : valueAt(bit);
        }
        return new AttributeValues(bits, merged, newLocks);
    }

    private Object valueAt(long bit) {
        return values[Long.bitCount(present & (bit - 1))];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeValues that
                && present == that.present
                && locks == that.locks
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(present) + Arrays.hashCode(values);
    }
}
