package dev.burin.assembly;

import dev.burin.scene.KeyPath;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part, or else a subassembly of two or more components or with a name of its own. */
record Component(KeyPath path, String name, @Nullable Part part, List<Component> children) {
    Stream<Part> parts() {
        return part != null ? Stream.of(part) : children.stream().flatMap(Component::parts);
    }
}
