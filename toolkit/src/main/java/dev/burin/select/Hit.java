package dev.burin.select;

import java.util.Comparator;
import org.joml.Vector3dc;

/**
 * A place on one piece of a target, in pixels.
 *
 * @param z the lens's measure of depth
 * @param gap how many pixels the place is from the point that was asked for
 */
record Hit(Target target, int piece, double x, double y, double z, double gap) {
    static final Comparator<Hit> FRONT_FIRST = (one, other) -> one.target.onTop == other.target.onTop
            ? Double.compare(one.z, other.z)
            : Boolean.compare(other.target.onTop, one.target.onTop);

    static Hit at(Target target, int piece, Vector3dc spot, double gap) {
        return new Hit(target, piece, spot.x(), spot.y(), spot.z(), gap);
    }
}
