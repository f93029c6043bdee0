package dev.burin.io.internal.parse;

import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.ImportStatus;
import dev.burin.io.internal.Diagnostics;
import dev.burin.scene.Segment;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix4dc;

/** Links what a file describes into a scene, turning the scene's refusals into the importer's. */
public final class SceneLimits {
    private SceneLimits() {}

    /** Adds a child with a matrix; or, with a warning, nothing if the matrix flattens it, as is done to hide things. */
    public static Optional<Segment> addChild(Segment owner, String name, Matrix4dc matrix, ImportJob job)
            throws ImportException {
        if (matrix.isFinite() && matrix.determinant3x3() == 0) {
            job.warn(Diagnostics.quote(name) + " is scaled to nothing, and was left out");
            return Optional.empty();
        }
        return Optional.of(withinLimits(job, () -> owner.addChild(name)).setMatrix(matrix));
    }

    /** Runs an edit that can fail only by passing the scene's limits. */
    public static <T> T withinLimits(ImportJob job, Supplier<T> edit) throws ImportException {
        job.context().checkCancelled();
        try {
            return edit.get();
        } catch (IllegalArgumentException refused) {
            throw job.failure(ImportStatus.OVER_LIMIT, Diagnostics.causeOf(refused));
        }
    }

    public static void checkDepth(int depth, ImportJob job) throws ImportException {
        if (depth > job.limits().nesting()) {
            throw job.failure(
                    ImportStatus.OVER_LIMIT,
                    "it is nested deeper than the limit of " + job.limits().nesting() + " levels");
        }
    }
}
