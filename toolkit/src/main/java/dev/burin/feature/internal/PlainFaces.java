package dev.burin.feature.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.internal.Packing;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.Optional;

/** Some CAD systems write every face as a B-spline. This gives those that are planes, cylinders and so on their due. */
public record PlainFaces(Mesh mesh) {
    /** Returns a mesh with the triangles, faces and edges of the recognised mesh, but plainer surfaces. */
    public static Mesh of(Mesh source, TaskContext context) {
        Mesh mesh = source.recognized(context);
        return mesh.faces().stream().noneMatch(PlainFaces::isInDisguise)
                ? mesh
                : Derived.of(Packing.of(mesh), PlainFaces.class, mesh, () -> new PlainFaces(unmask(mesh, context)))
                        .mesh;
    }

    private static boolean isInDisguise(Mesh.Face face) {
        return face.surface()
                .filter(surface -> !(surface instanceof ElementarySurface))
                .isPresent();
    }

    private static Mesh unmask(Mesh mesh, TaskContext context) {
        Mesh fitted = bare(mesh).build(context).recognized(context);
        MeshBuilder builder = bare(mesh);
        boolean changed = false;
        for (Mesh.Face face : mesh.faces()) {
            int[] triangles = face.triangles();
            Optional<Mesh.Face> fit = fitted.faceOf(triangles[0]);
            boolean plain = isInDisguise(face)
                    && fit.flatMap(Mesh.Face::surface).isPresent()
                    && Arrays.stream(triangles).mapToObj(fitted::faceOf).allMatch(fit::equals);
            changed |= plain;
            (plain ? fit.flatMap(Mesh.Face::surface) : face.surface())
                    .ifPresentOrElse(
                            surface -> builder.face(face.id(), triangles, surface),
                            () -> builder.face(face.id(), triangles));
        }
        if (!changed) {
            return mesh;
        }
        for (Mesh.Edge edge : mesh.edges()) {
            edge.curve()
                    .ifPresentOrElse(
                            curve -> builder.edge(edge.id(), edge.kind(), curve, edge.vertices()),
                            () -> builder.edge(edge.id(), edge.kind(), edge.vertices()));
        }
        return builder.build(context);
    }

    private static MeshBuilder bare(Mesh mesh) {
        return Mesh.builder().positions(mesh.offsets(), mesh.origin()).triangles(mesh.triangles());
    }
}
