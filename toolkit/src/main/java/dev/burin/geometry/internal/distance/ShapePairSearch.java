package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.bvh.PairTraversal;
import dev.burin.geometry.internal.bvh.PlacedBvh;
import dev.burin.geometry.internal.distance.LeastDistance.Gap;
import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.task.TaskContext;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The search for the nearest points of two shapes. */
final class ShapePairSearch implements PairTraversal.Visitor {
    // Bounds are trusted to this fraction. Without it, every pair across two parallel faces would tie and be opened.
    private static final double TIE = 1e-12;
    // The relative error of a stored vertex.
    private static final double FLOAT_ERROR = 0x1p-24;
    // Generously, the relative error of a point that matrices have placed.
    private static final double DOUBLE_ERROR = 0x1p-49;

    private final TaskContext context;
    private final Matrix4d worldFromSearch;
    private final PlacedBvh oneTree;
    private final PlacedBvh otherTree;
    private final LeafCorners one;
    private final LeafCorners other;
    private final double limit;
    private final double touching;
    private final NearestPoints nearest;
    private final Vector3d across = new Vector3d();

    ShapePairSearch(PlacedShape first, PlacedShape second, double limit, TaskContext context) {
        this.context = context;
        this.limit = limit;
        worldFromSearch = frameAlong(first.worldFromPacked());
        oneTree = new PlacedBvh(first.packed().bvh(), searchFromPacked(first));
        otherTree = new PlacedBvh(second.packed().bvh(), searchFromPacked(second));
        one = new LeafCorners(first.packed(), oneTree.matrix());
        other = new LeafCorners(second.packed(), otherTree.matrix());
        touching = roundingError(first) + roundingError(second);
        nearest = new NearestPoints(limit);
    }

    /** Returns the nearest points, if they are nearer than the limit. */
    Optional<Gap> run() {
        new PairTraversal(oneTree, otherTree, this).run(0, 0);
        if (nearest.distance >= limit) {
            return Optional.empty();
        }
        Vector3d from = worldFromSearch.transformPosition(nearest.onOne);
        return Optional.of(
                nearest.distance <= touching
                        ? new Gap(from, from, 0)
                        : new Gap(from, worldFromSearch.transformPosition(nearest.onOther), nearest.distance));
    }

    @Override
    public double reach() {
        return nearest.distance <= touching && nearest.distance < limit ? 0 : nearest.distance * (1 - TIE);
    }

    @Override
    public void visit(int leaf, int otherLeaf, double[] boxes, int box, int otherBox) {
        context.checkCancelled();
        one.load(leaf);
        other.load(otherLeaf);
        other.middle.sub(one.middle, across);
        if (areOutOfReach(0, one.size, 0, other.size)) {
            return;
        }
        for (int element = 0; element < one.size; element++) {
            for (int otherElement = 0; otherElement < other.size; otherElement++) {
                across.zero();
                for (int corner = 0; corner < 3; corner++) {
                    across.add(other.corner(otherElement, corner % other.width))
                            .sub(one.corner(element, corner % one.width));
                }
                if (!areOutOfReach(element, element + 1, otherElement, otherElement + 1)) {
                    nearest.compare(one, element, other, otherElement);
                }
            }
        }
    }

    // Boxes are loose around slanted faces, such as a shaft's in its bore. The room along one direction is not.
    private boolean areOutOfReach(int first, int end, int otherFirst, int otherEnd) {
        double room = -other.extent(otherFirst, otherEnd, -across.x, -across.y, -across.z)
                - one.extent(first, end, across.x, across.y, across.z);
        return room > reach() * across.length();
    }

    /** Returns a rigid frame along a matrix's axes, in which its boxes stay tight and its coordinates small. */
    private static Matrix4d frameAlong(Matrix4dc matrix) {
        Vector3d x = matrix.getColumn(0, new Vector3d()).normalize();
        Vector3d z =
                x.cross(matrix.getColumn(1, new Vector3d()), new Vector3d()).normalize();
        z.fma(-z.dot(x), x).normalize();
        return new Matrix4d(new Matrix3d(x, z.cross(x, new Vector3d()), z))
                .setTranslation(matrix.getTranslation(new Vector3d()))
                .determineProperties();
    }

    private Matrix4d searchFromPacked(PlacedShape shape) {
        // The origins are subtracted before anything turns, so that nothing is lost at survey coordinates.
        Matrix4d relative = new Matrix4d(shape.worldFromPacked())
                .translateLocal(-worldFromSearch.m30(), -worldFromSearch.m31(), -worldFromSearch.m32());
        return new Matrix4d(worldFromSearch.get3x3(new Matrix3d()).transpose())
                .determineProperties()
                .mul(relative);
    }

    private static double roundingError(PlacedShape shape) {
        Vector3d scale = shape.worldFromPacked().getScale(new Vector3d());
        return FLOAT_ERROR * shape.packed().vertices().magnitude() * scale.get(scale.maxComponent())
                + DOUBLE_ERROR
                        * shape.worldFromPacked().getTranslation(new Vector3d()).length();
    }
}
