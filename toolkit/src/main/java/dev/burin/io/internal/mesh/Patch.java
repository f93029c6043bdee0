package dev.burin.io.internal.mesh;

import dev.burin.scene.Segment;
import java.util.List;

/** The triangles of one object that share a finish. */
public record Patch(String name, Finish finish, Part part) {
    /** Puts a lone patch in the segment itself, and each of several in a child. */
    public static void addAll(Segment segment, List<Patch> patches) {
        for (Patch patch : patches) {
            Segment holder = patches.size() == 1 ? segment : segment.addChild(patch.name);
            patch.finish.applyTo(holder);
            patch.part.insertInto(holder);
        }
    }
}
