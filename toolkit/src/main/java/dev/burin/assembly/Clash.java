package dev.burin.assembly;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Two parts that pass through each other, touch, or come within a clearance. Immutable. */
public final class Clash {
    /** How two parts meet, from the worst to the least. */
    public enum Kind {
        /** They share some volume. One may lie wholly inside the other. */
        OVERLAP,
        /** Their surfaces meet, as those of a pin and a hole of its size do. */
        TOUCH,
        /** They are apart, by no more than the clearance. */
        NEAR
    }

    private final Part first;
    private final Part second;
    private final Contact contact;

    Clash(Part first, Part second, Contact contact) {
        this.first = first;
        this.second = second;
        this.contact = contact;
    }

    /** Returns the part that comes first in the tree. */
    public Part first() {
        return first;
    }

    public Part second() {
        return second;
    }

    public Kind kind() {
        return contact.kind();
    }

    /** Returns the gap between parts that are near, and otherwise 0. */
    public double distance() {
        return contact.distance();
    }

    /** Returns a world point to show: in both parts, where they touch, or in the narrowest gap. */
    public Vector3dc point() {
        return new Vector3d(contact.point());
    }

    @Override
    public String toString() {
        return kind() + " of " + first + " and " + second;
    }
}
