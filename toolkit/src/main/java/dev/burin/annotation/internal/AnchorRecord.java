package dev.burin.annotation.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import dev.burin.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * An anchor, and how a segment keeps some: the paths as references, and the rest as user data.
 *
 * @param part null for a point that is fixed in the world
 */
public record AnchorRecord(@Nullable KeyPath part, Vector3dc point, OptionalInt face, OptionalInt edge) {
    private static final String ANCHORS = "burin.anchors";
    private static final String PART = "burin.anchor.";
    private static final String NONE = "-";

    public static void store(Segment segment, List<AnchorRecord> anchors) {
        segment.batch(() -> {
            removeReferences(segment, PART);
            List<String> lines = new ArrayList<>();
            for (AnchorRecord anchor : anchors) {
                if (anchor.part != null) {
                    segment.setReference(PART + lines.size(), anchor.part);
                }
                lines.add(Words.join(
                        anchor.part == null ? "world" : "part", anchor.point, word(anchor.face), word(anchor.edge)));
            }
            if (lines.isEmpty()) {
                segment.removeUserData(ANCHORS);
            } else {
                segment.setUserData(ANCHORS, UserData.of(String.join("\n", lines)));
            }
        });
    }

    static void removeReferences(Segment segment, String prefix) {
        segment.references().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(segment::removeReference);
    }

    /** Reads a segment's anchors, and throws an {@link IllegalArgumentException} if their data is damaged. */
    public static List<AnchorRecord> storedIn(Segment segment) {
        List<AnchorRecord> anchors = new ArrayList<>();
        for (String line : Words.textOf(segment, ANCHORS).lines().toList()) {
            var words = new Words(line);
            KeyPath part = segment.references().get(PART + anchors.size());
            Require.that(words.next().equals(part == null ? "world" : "part"), "an anchor has lost its path");
            anchors.add(new AnchorRecord(part, words.point(), id(words.next()), id(words.next())));
        }
        return anchors;
    }

    /** Returns the same point, face and edge on another instance. */
    public AnchorRecord on(KeyPath instance) {
        return new AnchorRecord(instance, point, face, edge);
    }

    /** Returns the part as it now lies in a view's model, unless it is gone or there is none. */
    public Optional<KeyPath> partIn(View view) {
        return Optional.ofNullable(part).flatMap(path -> path.locateIn(view.model()));
    }

    /** Returns the matrix from the point's space to where a view shows it, unless the part is gone. */
    public Optional<Matrix4dc> matrixIn(View view) {
        return part == null ? Optional.of(new Matrix4d()) : partIn(view).map(view.instances()::shownMatrix);
    }

    public boolean showsIn(View view) {
        return part == null
                || partIn(view)
                        .filter(path -> view.instances().isShowing(path, point))
                        .isPresent();
    }

    private static String word(OptionalInt id) {
        return id.isPresent() ? Integer.toString(id.getAsInt()) : NONE;
    }

    private static OptionalInt id(String word) {
        return word.equals(NONE) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(word));
    }
}
