package dev.burin.io.internal.mesh;

import dev.burin.io.internal.material.MeshMaterial;
import dev.burin.scene.Segment;
import java.util.List;

/** The triangles of one object that share a material. */
public record Submesh(String name, MeshMaterial material, ColoredMesh mesh) {
    /** Puts a lone submesh in the segment itself, and each of several in a child. Returns the segment. */
    public static Segment addAll(Segment segment, List<Submesh> submeshes) {
        for (Submesh submesh : submeshes) {
            Segment holder = submeshes.size() == 1 ? segment : segment.addChild(submesh.name);
            submesh.material.applyTo(holder);
            submesh.mesh.insertInto(holder);
        }
        return segment;
    }
}
