package dev.burin.feature;

import dev.burin.feature.internal.Body;
import dev.burin.feature.internal.ExactFacets;
import dev.burin.feature.internal.FacetErrors;
import dev.burin.feature.internal.Integrals;
import dev.burin.feature.internal.Moments;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.intersection.SelfCrossing;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import dev.burin.text.internal.Messages;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The area, volume, mass, centre of gravity and inertia of one or more bodies, in the units of their space. They are
 * those of the faces' exact surfaces where there are any, and otherwise of the triangles. Immutable.
 */
public final class MassProperties {
    /** The properties of nothing, from which a sum starts. */
    public static final MassProperties NONE = new MassProperties(0, 0, Moments.NONE, Moments.NONE, true, null);

    /** Why a body has no volume. More may come. */
    public enum Defect {
        /** Its surface has a gap, or is a sheet. */
        OPEN,
        /** Its surface branches, as at an inner wall, or its triangles are not wound alike. */
        NON_MANIFOLD,
        /** Its surface passes through itself. */
        SELF_CROSSING;

        /** Returns the reason in words for a user, such as "the surface is open". */
        public String reason() {
            return Messages.TOOLKIT.get("defect." + name());
        }
    }

    private record Soundness(@Nullable Defect defect) {}

    private final double area;
    // These three leave out the bodies that have a defect.
    private final double solidArea;
    private final Moments volume;
    private final @Nullable Moments mass;
    private final boolean exact;
    private final @Nullable Defect defect;

    private MassProperties(
            double area,
            double solidArea,
            Moments volume,
            @Nullable Moments mass,
            boolean exact,
            @Nullable Defect defect) {
        this.area = area;
        this.solidArea = solidArea;
        this.volume = volume;
        this.mass = mass;
        this.exact = exact;
        this.defect = defect;
    }

    /** Returns the properties of a body in its own space, with no density. */
    public static MassProperties of(Surface body) {
        return of(body, new Matrix4d());
    }

    /** Returns the properties of a body that an affine matrix has moved, stretched or mirrored. */
    public static MassProperties of(Surface body, Matrix4dc placement) {
        return of(body, placement, TaskContext.unattended());
    }

    /** As {@link #of(Surface, Matrix4dc)}, as part of a task. */
    public static MassProperties of(Surface body, Matrix4dc placement, TaskContext context) {
        Body placed = Body.of(body, Require.placement(placement, "placement"), context);
        Mesh mesh = placed.mesh();
        Integrals own = Integrals.of(mesh, context);
        double area = Integrals.area(placed, context);
        Defect defect = Derived.of(placed.packed(), Soundness.class, mesh, () -> examine(placed, own, context)).defect;
        return defect == null
                ? new MassProperties(area, area, own.volume().transformed(placed.matrix()), null, own.exact(), null)
                : new MassProperties(area, 0, Moments.NONE, Moments.NONE, own.exact(), defect);
    }

    private static Soundness examine(Body body, Integrals own, TaskContext context) {
        PackedMesh packed = body.packed();
        if (!ExactFacets.of(body.mesh()).closed) {
            boolean open = packed.triangleCount() == 0
                    || Arrays.stream(packed.opposite()).anyMatch(side -> side == HalfEdges.BOUNDARY);
            return new Soundness(open ? Defect.OPEN : Defect.NON_MANIFOLD);
        }
        double rounding = ExactFacets.of(body.mesh()).rounding;
        // The facets of a thin curved wall may cross where its true surfaces do not.
        if (SelfCrossing.isIn(packed, 4 * rounding, context)
                && SelfCrossing.isIn(
                        packed, 4 * rounding + 2 * FacetErrors.of(body.mesh(), context).greatest, context)) {
            return new Soundness(Defect.SELF_CROSSING);
        }
        // A sheet that is stored once for each side is closed around nothing.
        return new Soundness(own.volume().amount() > 1e-3 * rounding * own.area() ? null : Defect.OPEN);
    }

    /** Returns these properties for one material throughout, with a mass for each cubic unit of length. */
    public MassProperties withDensity(double density) {
        Moments weighed = volume.times(Require.positive(density, "density"));
        return new MassProperties(area, solidArea, volume, weighed, exact, defect);
    }

    /** Returns the properties of these bodies and those together. Where they overlap, both count. */
    public MassProperties plus(MassProperties other) {
        return new MassProperties(
                area + other.area,
                solidArea + other.solidArea,
                volume.plus(other.volume),
                mass == null || other.mass == null ? null : mass.plus(other.mass),
                exact && other.exact,
                defect != null ? defect : other.defect);
    }

    /** Returns the properties of those bodies alone that have a volume. */
    public MassProperties solids() {
        return new MassProperties(solidArea, solidArea, volume, mass, exact, null);
    }

    /** Tells whether every face has an exact surface. Otherwise the values are approximate. */
    public boolean isExact() {
        return exact;
    }

    /** Returns why there is no volume, if a body has none. */
    public Optional<Defect> defect() {
        return Optional.ofNullable(defect);
    }

    public double area() {
        return area;
    }

    /** Returns the volume, less any cavities, unless there is a {@link #defect}. */
    public OptionalDouble volume() {
        return defect == null ? OptionalDouble.of(volume.amount()) : OptionalDouble.empty();
    }

    /** Returns the mass, if every body has a volume and a density. */
    public OptionalDouble mass() {
        return defect == null && mass != null && mass.amount() > 0
                ? OptionalDouble.of(mass.amount())
                : OptionalDouble.empty();
    }

    /** Returns the centre of gravity if there is a volume. With no {@link #mass}, it is the centre of that volume. */
    public Optional<Vector3dc> centerOfGravity() {
        return moments().map(moments -> new Vector3d(moments.centre()));
    }

    /**
     * Returns the inertia tensor about the centre of gravity, if there is a volume. Off its diagonal are the negated
     * products of inertia. With no {@link #mass}, it is for a density of 1.
     */
    public Optional<Matrix3dc> inertia() {
        return moments().map(Moments::inertia);
    }

    /** Returns the principal moments of {@link #inertia}, from the least to the greatest. */
    public Optional<Vector3dc> principalMoments() {
        return moments().map(moments -> {
            Matrix3d axes = moments.principalAxes();
            Matrix3d diagonal =
                    axes.transpose(new Matrix3d()).mul(moments.inertia()).mul(axes);
            return new Vector3d(diagonal.m00, diagonal.m11, diagonal.m22);
        });
    }

    /** Returns the rotation whose columns are the axes of the {@link #principalMoments}. */
    public Optional<Matrix3dc> principalAxes() {
        return moments().map(Moments::principalAxes);
    }

    private Optional<Moments> moments() {
        return defect != null || volume.amount() == 0 ? Optional.empty() : Optional.of(mass != null ? mass : volume);
    }

    @Override
    public String toString() {
        return "MassProperties[area " + area + ", " + (defect == null ? "volume " + volume.amount() : defect) + "]";
    }
}
