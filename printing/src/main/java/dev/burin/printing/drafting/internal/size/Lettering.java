package dev.burin.printing.drafting.internal.size;

import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;

/** Finds engraved and raised lettering, whose strokes nobody would dimension: narrow flats with many low walls. */
final class Lettering {
    // As shares of the part's size.
    private static final double MAX_HEIGHT = 0.012;
    private static final double MAX_STROKE = 0.02;
    // A pocket with rounded corners has eight.
    private static final int MIN_WALLS = 9;

    private Lettering() {}

    static Set<Face> among(List<Face> faces, double size) {
        List<Face> strokes = faces.stream().filter(face -> isStroke(face, size)).toList();
        List<Face> letters = strokes.stream()
                .filter(face -> face.borders().size() >= MIN_WALLS)
                .toList();
        Set<Face> found = new LinkedHashSet<>();
        for (Face stroke : strokes) {
            // An I or an O has few walls, but lies level with letters that have more.
            Vector3dc point = stroke.inner().get(0).point();
            if (letters.stream()
                    .limit(100)
                    .anyMatch(letter -> letter.normal().distance(stroke.normal()) < Line.PARALLEL
                            && letter.spotNear(point).point().distance(point) < 1e-4 * size)) {
                found.add(stroke);
                stroke.borders().forEach(border -> found.add(border.other()));
            }
        }
        return found;
    }

    private static boolean isStroke(Face face, double size) {
        if (!face.isFlat() || face.borders().isEmpty() || face.area() > 0.01 * size * size) {
            return false;
        }
        double perimeter =
                face.borders().stream().mapToDouble(Face.Border::length).sum();
        return 2 * face.area() / perimeter < MAX_STROKE * size
                && face.borders().stream()
                        .map(Face.Border::other)
                        .allMatch(wall -> wall.surface() == null
                                ? wall.area() < MAX_HEIGHT * size * perimeter
                                : wall.extent(face.normal()) < MAX_HEIGHT * size);
    }
}
