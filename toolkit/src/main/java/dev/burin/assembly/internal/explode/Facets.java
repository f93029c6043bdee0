package dev.burin.assembly.internal.explode;

import dev.burin.geometry.Shape;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The triangles of one part's surfaces, in the part's own space. */
record Facets(List<Shape> shapes, TaskContext context) {
    /** Is given each triangle that has an area. The vectors are used again. */
    @FunctionalInterface
    interface Visitor {
        void visit(Vector3dc[] corners, Vector3dc normal, double area);
    }

    void forEach(Visitor visitor) {
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        var normal = new Vector3d();
        var side = new Vector3d();
        for (Shape shape : shapes) {
            var mesh = (PackedMesh) Packing.of(shape);
            Matrix4dc partFromPacked = Packing.worldFromPacked(shape, new Matrix4d());
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                if ((triangle & 0xFFFF) == 0) {
                    context.checkCancelled();
                }
                for (int corner = 0; corner < 3; corner++) {
                    partFromPacked.transformPosition(
                            mesh.vertices().offset(mesh.corners()[3 * triangle + corner], corners[corner]));
                }
                double twice = corners[1]
                        .sub(corners[0], normal)
                        .cross(corners[2].sub(corners[0], side))
                        .length();
                if (twice > 0) {
                    visitor.visit(corners, normal.div(twice), twice / 2);
                }
            }
        }
    }

    static Vector3d middle(Vector3dc[] corners, Vector3d result) {
        return result.set(corners[0]).add(corners[1]).add(corners[2]).div(3);
    }
}
