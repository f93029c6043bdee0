package dev.burin.io;

import dev.burin.engine.display.LiveDisplayList;
import dev.burin.io.internal.Diagnostics;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an import gave. Immutable, though its segments are live. */
public final class ImportResult {
    private final Segment segment;
    private final Document document;
    private final Camera camera;
    private final ImportFormat format;
    private final List<String> warnings;
    private final Mending mending;
    // Kept for a view to take over, so that the event thread need not resolve every instance again.
    private final @Nullable LiveDisplayList resolved;

    ImportResult(
            Segment segment,
            Document document,
            Camera camera,
            ImportFormat format,
            List<String> warnings,
            Mending mending,
            @Nullable LiveDisplayList resolved) {
        this.resolved = resolved;
        this.segment = segment;
        this.document = document;
        this.camera = camera;
        this.format = format;
        this.warnings = warnings;
        this.mending = mending;
    }

    /** Returns the segment that was filled: the destination, or else a new root that is named after the file. */
    public Segment segment() {
        return segment;
    }

    /** Returns all that the file holds. With a destination, its model is the child that the destination gained. */
    public Document document() {
        return document;
    }

    /** Returns the file's camera, or else an isometric one that fits the model. */
    public Camera camera() {
        return camera;
    }

    /** Returns the unit, if the file gives one. */
    public Optional<LengthUnit> unit() {
        return document.unit();
    }

    /** Returns the format that the file proved to be in. */
    public ImportFormat format() {
        return format;
    }

    /** Returns a line for the user about each thing that may be lost or wrong. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns what was mended in the file's meshes, and what is still open. Neither is a warning. */
    public Mending mending() {
        return mending;
    }

    /** Moves the model beneath a destination, on the thread that owns it. */
    ImportResult attachedTo(Segment destination, Path file) throws ImportException {
        if (resolved != null) {
            resolved.close();
        }
        try {
            document.model().moveTo(destination);
        } catch (IllegalArgumentException refused) {
            throw new ImportException(file, ImportStatus.OVER_LIMIT, Diagnostics.causeOf(refused), refused);
        }
        return new ImportResult(destination, document, camera, format, warnings, mending, null);
    }
}
