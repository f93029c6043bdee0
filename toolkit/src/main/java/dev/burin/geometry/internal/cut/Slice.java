package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.MeshSource;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.geometry.internal.triangulation.Triangulation;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;

/** Where one plane cuts one placed mesh, in the plane's own coordinates. Immutable, and equal only to itself. */
public final class Slice {
    private final CutPlane plane;
    private final Loops material;
    // The material, and then what its cap must leave free: faces in the plane, and what other planes remove.
    private final List<Loops> areas = new ArrayList<>();
    private final PackedLines outline;
    private final int color;

    /** Slices a mesh by one of the planes that cut it. */
    public Slice(Solids solids, Matrix4dc worldFromPacked, List<CutPlane> planes, int index) {
        plane = planes.get(index);
        Matrix4d worldFromPlane = plane.worldFromPlane();
        var slicer = new Slicer(
                solids,
                plane.within(solids.mesh.vertices(), worldFromPacked),
                worldFromPlane.invertAffine(new Matrix4d()).mul(worldFromPacked));
        List<double[]> rims = slicer.solidChains;
        List<double[]> lines = new ArrayList<>(rims);
        lines.addAll(slicer.openChains);
        material = new Loops(LineJoiner.closed(rims), !solids.isWoundAlike());
        color = slicer.color;
        areas.add(material);
        areas.add(new Loops(slicer.facesInPlane, false));

        Rectangle2D box = Loops.boxAround(lines);
        double magnitude = Math.abs(box.getCenterX()) + Math.abs(box.getCenterY());
        double size = box.getWidth() + box.getHeight();
        List<HalfSpace> others = new ArrayList<>();
        for (int other = 0; other < planes.size(); other++) {
            if (other != index) {
                CutPlane cut = planes.get(other);
                // The slice is in doubles, so a sliver of its distance from the origin is tolerance enough.
                others.add(new HalfSpace(cut.point(), cut.normal(), worldFromPlane, size + 1e-6 * magnitude));
                lines.addAll(leaveOut(others.get(others.size() - 1), box, other > index));
            }
        }
        outline = new PolylineClipper(others).addFlat(lines).pack();
    }

    public CutPlane plane() {
        return plane;
    }

    /** Returns the line around the cut, and along the corners where its cap meets another plane's. */
    public PackedLines outline() {
        return outline;
    }

    /** Returns the box around the material that is cut, which is empty if the mesh is open. */
    public Rectangle2D box() {
        return material.box.getBounds2D();
    }

    /** Returns the mesh's own colour at the cut, or 0 if it has none. */
    public int color() {
        return color;
    }

    /** Returns the face that closes the cut, less where the material of other slices by the same plane lies. */
    public PackedMesh cap(List<Slice> covers, TaskContext context) {
        List<Loops> all = areasLess(covers);
        Triangulation cap = material.less(all.subList(1, all.size()), context);
        var xyz = new DoubleList();
        Arrays.stream(cap.corners).forEach(point -> xyz.add(cap.xy[2 * point], cap.xy[2 * point + 1], 0));
        return flatMesh(xyz, context);
    }

    /** Returns a mesh in the plane, with no edges, of three points for each triangle. */
    static PackedMesh flatMesh(DoubleList xyz, TaskContext context) {
        Vertices vertices = Vertices.of(xyz.toArray());
        var normals = new int[vertices.count()];
        Arrays.fill(normals, PackedNormals.pack(0, 0, 1));
        var sides = new short[vertices.count() / 3];
        Arrays.fill(sides, (short) (7 * PackedMesh.SMOOTH));
        MeshSource source =
                new MeshSource(vertices, IntStream.range(0, vertices.count()).toArray(), 180);
        return new PackedMesh(source.withCornerData(normals, null, null).withSides(sides), context);
    }

    /** Returns parallel strokes across the same area as the {@link #cap}. */
    public PackedLines hatching(List<Slice> covers, double degrees, double spacing) {
        return new PolylineClipper(List.of())
                .addFlat(HatchLines.over(material.box, degrees, spacing).within(areasLess(covers)))
                .pack();
    }

    /** Tells whether other slices by the same plane lie within this one's outer loops. */
    public boolean encloses(List<Slice> others, TaskContext context) {
        return !material.filled().hasAnyOf(filled(others), false, context);
    }

    /** Tells whether all that is within other slices' outer loops is material of this one. */
    public boolean contains(List<Slice> others, TaskContext context) {
        return !material.hasAnyOf(filled(others), false, context);
    }

    /** Tells whether any of it is. */
    public boolean overlaps(List<Slice> others, TaskContext context) {
        return material.hasAnyOf(filled(others), true, context);
    }

    private static List<Loops> filled(List<Slice> slices) {
        return slices.stream().map(slice -> slice.material.filled()).toList();
    }

    private List<Loops> areasLess(List<Slice> covers) {
        return Stream.concat(areas.stream(), covers.stream().map(cover -> cover.material))
                .toList();
    }

    /** Takes what another plane removes from the cap, and returns the corner where the two meet if that is wanted. */
    private List<double[]> leaveOut(HalfSpace other, Rectangle2D box, boolean withCorner) {
        double reach = box.getWidth() + box.getHeight();
        double slope = Vector2d.length(other.normal.x(), other.normal.y());
        double height = other.exactHeight(box.getCenterX(), box.getCenterY(), 0);
        boolean meets = slope > 1e-9 && Math.abs(height) < reach * slope;
        if (!meets && other.height(box.getCenterX(), box.getCenterY(), 0) <= 0) {
            return List.of();
        }
        Vector2d out = meets ? new Vector2d(other.normal.x(), other.normal.y()).div(slope) : new Vector2d(1, 0);
        Vector2d foot = new Vector2d(box.getCenterX(), box.getCenterY()).fma(meets ? -height / slope : -reach, out);
        var removed = new double[10];
        for (int corner = 0; corner < 5; corner++) {
            double along = corner == 1 || corner == 2 ? reach : -reach;
            double beyond = corner == 2 || corner == 3 ? 2 * reach : 0;
            removed[2 * corner] = foot.x + along * out.y + beyond * out.x;
            removed[2 * corner + 1] = foot.y - along * out.x + beyond * out.y;
        }
        areas.add(new Loops(List.of(removed), false));
        return meets && withCorner
                ? new HatchLines(out.y, -out.x, foot.dot(out), reach, 1).within(areas.subList(0, 2))
                : List.of();
    }
}
