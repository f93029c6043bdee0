package dev.burin.annotation.internal;

import dev.burin.scene.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds the annotations among segments. */
public final class Figures {
    private static final List<FigureReader> READERS =
            ServiceLoader.load(FigureReader.class, Figures.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Figures() {}

    public static Optional<Figure> of(Segment segment) {
        return segment.userData().isEmpty()
                ? Optional.empty()
                : READERS.stream()
                        .flatMap(reader -> reader.read(segment).stream())
                        .findFirst();
    }

    /** Returns the segments beneath a root that are annotations, with their figures, in the order of the scene. */
    public static Map<Segment, Figure> beneath(Segment root) {
        Map<Segment, Figure> found = new LinkedHashMap<>();
        if (!root.isDeleted()) {
            collect(root, found);
        }
        return found;
    }

    private static void collect(Segment owner, Map<Segment, Figure> found) {
        for (Segment child : owner.children()) {
            of(child).ifPresentOrElse(figure -> found.put(child, figure), () -> collect(child, found));
        }
    }
}
