package dev.burin.select;

import java.util.Comparator;
import org.joml.Vector3dc;

/**
 * A place on one primitive of a candidate, in pixels.
 *
 * @param z the lens's measure of depth
 * @param gap how many pixels the place is from the point that was asked for
 */
record Hit(Candidate candidate, int primitive, double x, double y, double z, double gap) {
    static final Comparator<Hit> FRONT_FIRST = (one, other) -> one.candidate.onTop == other.candidate.onTop
            ? Double.compare(one.z, other.z)
            : Boolean.compare(other.candidate.onTop, one.candidate.onTop);

    static Hit at(Candidate candidate, int primitive, Vector3dc spot, double gap) {
        return new Hit(candidate, primitive, spot.x(), spot.y(), spot.z(), gap);
    }
}
