package dev.burin.io;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.Diagnostics;
import dev.burin.scene.Segment;
import dev.burin.scene.internal.Nodes;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model from a file, in whichever of the {@link #formats} its content is. Immutable and reusable.
 *
 * <pre>{@code
 * Segment model = Importer.of(path).read().segment();
 * ImportTask task = Importer.of(path).withDestination(view.model()).start();
 * }</pre>
 *
 * <p>The model is built apart from the scene, and joins its destination in one step. After a failure or a cancel the
 * scene is as it was and every file is closed.
 */
public final class Importer {
    final Path file;
    final @Nullable StreamSource stream;
    final @Nullable Segment destination;
    final OptionalDouble creaseAngle;
    final Fineness fineness;
    final ImportLimits limits;
    final @Nullable Path referenceRoot;

    private Importer(
            Path file,
            @Nullable StreamSource stream,
            @Nullable Segment destination,
            OptionalDouble creaseAngle,
            Fineness fineness,
            ImportLimits limits,
            @Nullable Path referenceRoot) {
        this.file = Objects.requireNonNull(file, "file");
        this.stream = stream;
        this.destination = destination;
        this.creaseAngle = creaseAngle;
        this.fineness = Objects.requireNonNull(fineness, "fineness");
        this.limits = Objects.requireNonNull(limits, "limits");
        this.referenceRoot = referenceRoot;
    }

    public static Importer of(Path file) {
        return new Importer(file, null, null, OptionalDouble.empty(), Fineness.PAGE, ImportLimits.DEFAULT, null);
    }

    /**
     * Returns an importer that reads a stream, once and to its end, and leaves it open. The stream may be as long as
     * {@link ImportLimits#unpackedBytes}. Files that the model refers to are looked for only in a {@linkplain
     * #withReferenceRoot reference root}, as if the model lay there.
     *
     * @param name such as "part.stl". It names the model and any error, and hints at the format.
     */
    public static Importer of(InputStream in, String name) {
        return new Importer(
                Diagnostics.nameOfStream(name),
                new StreamSource(in),
                null,
                OptionalDouble.empty(),
                Fineness.PAGE,
                ImportLimits.DEFAULT,
                null);
    }

    /** Returns the formats that can be read, the application's own first. */
    public static List<ImportFormat> formats() {
        return Formats.installed(ImportFormat.class);
    }

    /** Returns the file, or the name that a stream was given. */
    public Path file() {
        return file;
    }

    public Optional<Segment> destination() {
        return Optional.ofNullable(destination);
    }

    /** Makes the model the last child of a segment, rather than a new root. */
    public Importer withDestination(Segment segment) {
        return new Importer(
                file, stream, Objects.requireNonNull(segment, "segment"), creaseAngle, fineness, limits, referenceRoot);
    }

    /** Returns the crease angle in degrees, if one was chosen. */
    public OptionalDouble creaseAngle() {
        return creaseAngle;
    }

    /**
     * Sets the bend in degrees above which a side is a crease. Meshes are then taken as they stand: nothing is
     * {@linkplain ImportResult#mending mended}, and no faces are recognised.
     */
    public Importer withCreaseAngle(double degrees) {
        var angle = OptionalDouble.of(Require.inRange(degrees, 0, 180, "creaseAngle"));
        return new Importer(file, stream, destination, angle, fineness, limits, referenceRoot);
    }

    public Fineness fineness() {
        return fineness;
    }

    /** Sets how finely exact surfaces are meshed. By default it is {@link Fineness#PAGE}. */
    public Importer withFineness(Fineness newFineness) {
        return new Importer(file, stream, destination, creaseAngle, newFineness, limits, referenceRoot);
    }

    public ImportLimits limits() {
        return limits;
    }

    public Importer withLimits(ImportLimits newLimits) {
        return new Importer(file, stream, destination, creaseAngle, fineness, newLimits, referenceRoot);
    }

    /** Returns the folder under which the files that a model refers to may lie, if one was chosen. */
    public Optional<Path> referenceRoot() {
        return Optional.ofNullable(referenceRoot);
    }

    /** Sets the folder under which the files that a model refers to may lie. By default it is its folder's parent. */
    public Importer withReferenceRoot(Path folder) {
        return new Importer(
                file, stream, destination, creaseAngle, fineness, limits, Objects.requireNonNull(folder, "folder"));
    }

    /** Reads the file on every core and returns when it is done. Call it on the thread that owns any destination. */
    public ImportResult read() throws ImportException {
        return read(TaskContext.unattended());
    }

    /** As {@link #read()}, as one stage of a larger task. */
    public ImportResult read(TaskContext context) throws ImportException {
        if (destination != null) {
            Nodes.domain(destination).checkThread();
        }
        ImportResult result = Loader.load(this, context);
        return destination == null ? result : result.attachedTo(destination, file);
    }

    /**
     * Starts reading in the background. The model joins its destination on the event thread if the import was started
     * there or a canvas shows the destination. Otherwise it joins on a worker thread, and the caller must leave the
     * destination's scene alone until the import has ended.
     */
    public ImportTask start() {
        return ImportTask.of(Task.start(context -> Loader.load(this, context)), this);
    }

    /** As {@link #start()}, on the host's threads. */
    public ImportTask start(Executor executor) {
        return ImportTask.of(Task.start(context -> Loader.load(this, context), executor), this);
    }
}
