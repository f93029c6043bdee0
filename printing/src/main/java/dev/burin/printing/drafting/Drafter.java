package dev.burin.printing.drafting;

import dev.burin.geometry.Plane;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drafting.internal.Brief;
import dev.burin.printing.drafting.internal.Composer;
import dev.burin.printing.drafting.internal.Composition;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.drawing.internal.view.Facing;
import dev.burin.printing.page.Paper;
import dev.burin.scene.Document;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.ViewState;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a model's views and dimensions, as a draughtsman would at a first pass.
 *
 * <pre>{@code
 * Draft draft = Drafter.of(document).withDimensions(Drafter.Dimensions.FEATURES).draft();
 * Hardcopy.of(document, draft.drawing()).write(Path.of("bracket.pdf"));
 * }</pre>
 *
 * <p>Immutable, and safe on any thread. The {@code with} methods are quick. Drafting takes time that grows with the
 * model, and belongs off the event thread.
 */
public final class Drafter {
    /** How much is dimensioned. More may come. */
    public enum Dimensions {
        NONE,
        /** The length, width and height; or a turned part's length and diameter. */
        OVERALL,
        /** Those, and a part's holes, steps, pockets, slots, diameters, fillets and chamfers. */
        FEATURES
    }

    private final Subject subject;
    private final Brief brief;

    private Drafter(Subject subject, Brief brief) {
        this.subject = subject;
        this.brief = brief;
    }

    /**
     * Freezes a document's model, for a drawing on A4 with the overall sizes. Call it on the model's thread. Parts that
     * the document's current state hides are left out, and its cutting planes cut the pictorial view.
     */
    public static Drafter of(Document document) {
        var brief = new Brief();
        brief.hiddenParts =
                Set.copyOf(document.currentState().map(ViewState::hiddenParts).orElse(Set.of()));
        return new Drafter(Subject.of(document), brief);
    }

    /** Draws on a sheet that gives the paper, scale, standard, projection, unit and title block. Its items stay. */
    public Drafter withSheet(Sheet blank) {
        return with(changed -> changed.blank = Objects.requireNonNull(blank, "blank"));
    }

    /** Lets a crowded sheet grow through the standard sizes up to a paper; or with null, keeps its own. */
    public Drafter withLargestPaper(@Nullable Paper paper) {
        return with(changed -> changed.largestPaper = paper);
    }

    public Drafter withDimensions(Dimensions dimensions) {
        Objects.requireNonNull(dimensions, "dimensions");
        return with(changed -> {
            changed.overall = dimensions != Dimensions.NONE;
            changed.features = dimensions == Dimensions.FEATURES;
        });
    }

    /** States the front view, in place of the one that shows most. Both directions are in world space. */
    public Drafter withFront(Vector3dc towardEye, Vector3dc up) {
        Vector3d eye = Require.direction(towardEye, "towardEye");
        Vector3d top = Require.direction(up, "up");
        Require.that(!Line.areParallel(eye, top), "up must not lie along towardEye");
        return with(changed -> changed.front =
                new Facing(eye, top.fma(-top.dot(eye), eye, new Vector3d()).normalize()));
    }

    /** Adds a section for each plane, to any that the part needs. A plane's normal points to the eye. */
    public Drafter withSections(List<Plane> planes) {
        return with(changed -> changed.sections = List.copyOf(planes));
    }

    /** Says whether sections leave an assembly's shafts and fasteners whole. */
    public Drafter withUnhatchedShafts(boolean unhatched) {
        return with(changed -> changed.unhatchedShafts = unhatched);
    }

    /** Draws the views in one style; or with null, with hidden lines unless there would be too many to read. */
    public Drafter withStyle(@Nullable RenderStyle style) {
        return with(changed -> changed.style = style);
    }

    /** Draws only what lies at or beneath some paths; or with none, the whole model. */
    public Drafter withParts(List<KeyPath> parts) {
        return with(changed -> changed.parts = List.copyOf(parts));
    }

    /** Shows an assembly taken apart, in place of the pictorial view. The other views stay assembled. */
    public Drafter withExplosion(Explosion explosion) {
        return with(changed -> changed.explosion = Objects.requireNonNull(explosion, "explosion"));
    }

    /** Says whether to list the parts, with a balloon for each. */
    public Drafter withPartsList(boolean listed) {
        return with(changed -> changed.partsList = listed);
    }

    /** Says whether an assembly's sheet is followed by one for each distinct part. */
    public Drafter withPartSheets(boolean added) {
        return with(changed -> changed.partSheets = added);
    }

    /**
     * Makes the drawing.
     *
     * @throws IllegalArgumentException if there is nothing to draw
     */
    public Draft draft() {
        return draft(TaskContext.unattended());
    }

    /** As {@link #draft()}, with progress and cancellation. */
    public Draft draft(TaskContext context) {
        Composition made = Composer.compose(subject, brief, context);
        return new Draft(made.drawing(), made.warnings());
    }

    /** Drafts in the background. */
    public Task<Draft> start() {
        return Task.start(this::draft);
    }

    /** As {@link #start()}, on the host's threads. */
    public Task<Draft> start(Executor executor) {
        return Task.start(this::draft, executor);
    }

    private Drafter with(Consumer<Brief> change) {
        Brief changed = brief.copy();
        change.accept(changed);
        return new Drafter(subject, changed);
    }
}
