package dev.burin.io.internal.step;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.mesh.BodyMesh;
import dev.burin.io.internal.step.mesh.TessellatedBody;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns what one annotation is drawn with into shapes. */
final class PmiGraphics {
    private final ExchangeFile file;
    private final Units units;
    private final Segment segment;
    private final Wires wires;
    private final Set<Integer> seen = new HashSet<>();

    PmiGraphics(ExchangeFile file, Units units, Segment segment, Wires wires) {
        this.file = file;
        this.units = units;
        this.segment = segment;
        this.wires = wires;
    }

    void add(Entity item, Matrix4dc outer, int depth) {
        StepFile.checkDepth(depth, item);
        if (!seen.add(item.id())) {
            return;
        }
        Matrix4dc matrix = item.is("REPOSITIONED_TESSELLATED_ITEM")
                ? outer.mul(
                        units.matrix(
                                item.part("REPOSITIONED_TESSELLATED_ITEM", 1).entity(0)),
                        new Matrix4d())
                : outer;
        List<Entity> members = item.is("ANNOTATION_FILL_AREA") ? item.entities(1) : ItemSorter.membersOf(item);
        if (members != null) {
            members.forEach(member -> add(member, matrix, depth + 1));
        } else if (TessellatedBody.is(item)) {
            TaskContext context = file.job.context();
            BodyMesh filled = TessellatedBody.read(item, units, context);
            if (!filled.faces.isEmpty()) {
                addOutline(filled.build(List.of(), Mesh.DEFAULT_CREASE_ANGLE, context), matrix);
            }
        } else if (item.type().startsWith("TEXT_LITERAL") || item.type().startsWith("COMPOSITE_TEXT")) {
            addText(item, matrix);
        } else if (item.is("DEFINED_SYMBOL")) {
            addArrow(item.entity(2), matrix);
        } else if (Wires.is(item) && !item.is("CARTESIAN_POINT")) {
            wires.add(item, units, matrix, null);
        }
    }

    /** Filled letters and arrowheads are drawn by their outlines, so that they print as vectors and hide nothing. */
    private void addOutline(Mesh filled, Matrix4dc matrix) {
        for (Mesh.Edge edge : filled.edges()) {
            List<Vector3dc> points =
                    Arrays.stream(edge.vertices()).mapToObj(filled::vertex).toList();
            wires.add(Require.points(points, "an outline"), matrix, null);
        }
    }

    /** The lines of a composite text become one label, at the first one's place. */
    private void addText(Entity text, Matrix4dc matrix) {
        List<Entity> lines = (text.type().startsWith("COMPOSITE") ? text.entities(1) : List.of(text))
                .stream().filter(line -> line.type().startsWith("TEXT_LITERAL")).toList();
        if (!lines.isEmpty()) {
            Vector3dc place = units.position(lines.get(0).entity(2)).origin();
            String content = lines.stream().map(line -> line.text(1)).collect(Collectors.joining("\n"));
            segment.insert(Shapes.text(matrix.transformPosition(place, new Vector3d()), content));
        }
    }

    /** A terminator is drawn as an arrowhead, whose tip is its target's origin and which points along X. */
    private void addArrow(Entity target, Matrix4dc matrix) {
        double length = target.real(2) * units.length();
        double[] outline = {-length, length / 6, 0, 0, 0, 0, -length, -length / 6, 0, -length, length / 6, 0};
        wires.add(outline, matrix.mul(units.matrix(target.entity(1)), new Matrix4d()), null);
    }
}
