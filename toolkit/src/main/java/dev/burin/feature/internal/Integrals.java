package dev.burin.feature.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Packing;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What some triangles' true surface adds up to.
 *
 * @param volume in the mesh's own space. It means something only if the triangles are a closed mesh's
 * @param exact whether all of them have a surface
 */
public record Integrals(double area, Moments volume, boolean exact) {
    // The sums are taken in runs of a fixed length, so that they round alike on any number of cores.
    private static final int RUN = 1024;

    /** Returns the integrals over a whole mesh, which keeps them. */
    public static Integrals of(Mesh mesh, TaskContext context) {
        return Derived.of(
                Packing.of(mesh), Integrals.class, mesh, () -> over(mesh, all(mesh), new Matrix4d(), context));
    }

    /** Returns the area of a mesh under a matrix. */
    public static double area(Body body, TaskContext context) {
        OptionalDouble scale = Body.uniformScale(body.matrix());
        return scale.isPresent()
                ? of(body.mesh(), context).area * scale.getAsDouble() * scale.getAsDouble()
                : over(body.mesh(), all(body.mesh()), body.matrix(), context).area;
    }

    /** Returns the integrals over some triangles. The matrix applies to the area alone. */
    public static Integrals over(Mesh mesh, int[] triangles, Matrix4dc matrix, TaskContext context) {
        ExactFacets facets = ExactFacets.of(mesh);
        Vector3dc origin =
                mesh.bounds().isEmpty() ? new Vector3d() : mesh.bounds().center();
        var sums = new Sum[(triangles.length + RUN - 1) / RUN];
        context.forEach(sums.length, run -> {
            sums[run] = new Sum(origin, matrix);
            var quadrature = new Quadrature(facets, sums[run]);
            Arrays.stream(triangles, run * RUN, Math.min(triangles.length, (run + 1) * RUN))
                    .forEach(quadrature::sample);
            sums[run].exact = quadrature.exact;
        });
        var total = new Sum(origin, matrix);
        Arrays.stream(sums).forEach(total::add);
        return new Integrals(total.area, total.moments(), total.exact);
    }

    private static int[] all(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount()).toArray();
    }

    /** Adds up the cones from an origin to the samples. */
    private static final class Sum implements Quadrature.Sink {
        private final Vector3dc origin;
        private final Matrix3dc areaMap;
        private final Vector3d first = new Vector3d();
        private final Vector3d squares = new Vector3d();
        // YZ, ZX and XY.
        private final Vector3d products = new Vector3d();
        private final Vector3d at = new Vector3d();
        private double area;
        private double volume;
        private boolean exact = true;

        Sum(Vector3dc origin, Matrix4dc matrix) {
            this.origin = origin;
            areaMap = matrix.cofactor3x3(new Matrix3d());
        }

        @Override
        public void add(Vector3dc point, Vector3dc normal, double sign) {
            area += sign * areaMap.transform(normal, at).length();
            double flux = point.sub(origin, at).dot(normal);
            volume += flux / 3;
            first.fma(flux / 4, at);
            double weight = flux / 5;
            squares.add(weight * at.x * at.x, weight * at.y * at.y, weight * at.z * at.z);
            products.add(weight * at.y * at.z, weight * at.z * at.x, weight * at.x * at.y);
        }

        void add(Sum other) {
            area += other.area;
            volume += other.volume;
            first.add(other.first);
            squares.add(other.squares);
            products.add(other.products);
            exact &= other.exact;
        }

        Moments moments() {
            if (volume == 0) {
                return Moments.NONE;
            }
            Vector3d centre = first.div(volume, new Vector3d());
            var second = new Matrix3d(
                    new Vector3d(squares.x, products.z, products.y),
                    new Vector3d(products.z, squares.y, products.x),
                    new Vector3d(products.y, products.x, squares.z));
            second.sub(Moments.outer(centre, volume));
            return new Moments(volume, centre.add(origin), second).times(Math.signum(volume));
        }
    }
}
