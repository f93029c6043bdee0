package dev.burin.printing.hiddenline;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.printing.device.Contour;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.hiddenline.internal.chain.ChainedLine;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.OptionalInt;
import org.joml.Vector3d;

/**
 * The stretch of a {@link PageLine} that one edge or face gives: a straight line, an arc of a circle or an ellipse, or
 * else a polyline. Where several edges coincide on the page, it names one of them. Immutable.
 */
public final class PageCurve {
    private final ChainedLine.Piece piece;
    private final Contour contour;

    PageCurve(ChainedLine.Piece piece, AffineTransform shift) {
        this.piece = piece;
        contour = piece.contour().transformed(shift);
    }

    /** Returns the id of the edge that it runs along, among those of its line's geometry. */
    public OptionalInt edgeId() {
        return present(piece.edge());
    }

    /** Returns the id of the face that it crosses, if it is a silhouette or the outline of a cut. */
    public OptionalInt faceId() {
        return present(piece.face());
    }

    /**
     * Returns its true form, from its first point to its last, unless it is a polyline. The basis is a {@link
     * LinearCurve}, a {@link CircularCurve} or an {@link EllipticCurve} whose X radius is the greater, with a Z of 0
     * and its normal along Z. A whole circle or ellipse has a periodic range.
     */
    public Optional<TrimmedCurve> exact() {
        EllipticArc found = contour.arc(0);
        var z = new Vector3d(0, 0, 1);
        if (found != null) {
            EllipticArc arc = found.onAxes();
            var position = CoordinateSystem.of(
                    new Vector3d(arc.x(), arc.y(), 0), z, new Vector3d(arc.ux(), arc.uy(), 0).normalize());
            ExactCurve basis = arc.isCircular()
                    ? CircularCurve.of(position, arc.majorRadius())
                    : EllipticCurve.of(position, arc.majorRadius(), arc.minorRadius());
            return Optional.of(basis.trimmed(arc.start(), arc.end()));
        }
        var start = new Vector3d(contour.x(0), contour.y(0), 0);
        Vector3d step = new Vector3d(contour.x(1), contour.y(1), 0).sub(start);
        return contour.segmentCount() > 1 || contour.isClosed()
                ? Optional.empty()
                : Optional.of(LinearCurve.of(start, step).trimmed(0, step.length()));
    }

    /** Returns points along it, as X and Y pairs. */
    public double[] points() {
        return contour.points(PageLine.FLATNESS);
    }

    private static OptionalInt present(int id) {
        return id == ChainedLine.NONE ? OptionalInt.empty() : OptionalInt.of(id);
    }
}
