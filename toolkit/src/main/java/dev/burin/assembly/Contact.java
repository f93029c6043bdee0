package dev.burin.assembly;

import java.util.Comparator;
import org.joml.Vector3dc;

/** How two bodies meet, and where. */
record Contact(Clash.Kind kind, double distance, Vector3dc point) {
    static final Comparator<Contact> WORST_FIRST =
            Comparator.comparing(Contact::kind).thenComparing(Contact::distance);
}
