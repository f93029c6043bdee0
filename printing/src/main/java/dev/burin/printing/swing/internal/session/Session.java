package dev.burin.printing.swing.internal.session;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.layout.SheetPlanner;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.pick.Faces;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;

/** A drawing of a document, the sheet that is shown, and the selected item. Use it on the event thread. */
public final class Session {
    /** What an undo or a redo goes back to. */
    private record State(Drawing drawing, int index, List<String> draftWarnings) {}

    private final List<Runnable> listeners = new ArrayList<>();
    private final Consumer<UndoableEdit> history;
    private final Latest planning = new Latest(this::fail);
    private final Latest drafting = new Latest(this::fail);
    private final Latest preparing = new Latest(this::fail);
    private Document document;
    private Subject subject;
    private SheetPlanner planner;
    private boolean prepared;
    private boolean active;
    private @Nullable Drawing drawing;
    private int index;
    private SheetItem.@Nullable Id selection;
    private @Nullable Sheet preview;
    private @Nullable SheetLayout layout;
    // The latest that is of no preview.
    private @Nullable SheetLayout plain;
    // The sheet as it was laid out with no preview. It is null until that is done.
    private @Nullable Sheet settled;
    private List<String> warnings = List.of();
    // What the drafter left out. It stays, for the user to work through.
    private List<String> draftWarnings = List.of();
    private String failure = "";

    public Session(Document document, Consumer<UndoableEdit> history) {
        this.document = document;
        this.history = history;
        subject = Subject.of(document);
        planner = new SheetPlanner(subject);
    }

    /** Adds a listener for any change. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Document document() {
        return document;
    }

    public void setDocument(Document newDocument) {
        document = newDocument;
        subject = Subject.of(document);
        planner = new SheetPlanner(subject);
        prepared = false;
        planning.cancel();
        preparing.cancel();
        show(drawing, index);
    }

    /** Says whether anyone is looking. While nobody is, nothing is laid out. */
    public void setActive(boolean nowActive) {
        active = nowActive;
        if (!active) {
            planning.cancel();
        }
        plan();
    }

    public Optional<Drawing> drawing() {
        return Optional.ofNullable(drawing);
    }

    /** Shows another drawing, which is no edit. */
    public void setDrawing(@Nullable Drawing newDrawing) {
        drafting.cancel();
        planning.cancel();
        layout = null;
        plain = null;
        selection = null;
        warnings = List.of();
        draftWarnings = List.of();
        show(newDrawing, 0);
    }

    public int index() {
        return index;
    }

    public void turnTo(int newIndex) {
        show(drawing, newIndex);
    }

    /** Returns the sheet that is shown, without any preview. There must be a drawing. */
    public Sheet sheet() {
        return drawing().orElseThrow().sheets().get(index);
    }

    /** Returns the sheet with its scale and all its places fixed, so that a change to one item moves no other. */
    public Sheet pinned() {
        return settled == null ? sheet() : settled;
    }

    /** Returns the latest layout, which may be of a preview, or a moment behind. */
    public Optional<SheetLayout> layout() {
        return Optional.ofNullable(layout);
    }

    /** Returns the latest layout, unless it has views that the sheet does not, as just after a sheet is turned. */
    public Optional<SheetLayout> layoutToPickIn() {
        return Optional.ofNullable(drawing == null ? null : plain)
                .filter(known -> known.views().stream()
                        .allMatch(view -> sheet().item(view.id()).isPresent()));
    }

    /** Returns the items that the sheet has but cannot show, such as a dimension whose edge is gone. */
    public List<SheetItem> lost() {
        return plain == null || settled == null ? List.of() : undrawn(plain);
    }

    /** Returns why an item that the preview adds is not drawn, if that is known by now. */
    public Optional<String> previewFault() {
        return layout().filter(shown -> shown.sheet().equals(preview))
                .filter(shown -> undrawn(shown).stream()
                        .anyMatch(item -> sheet().item(item.id()).isEmpty()))
                .flatMap(shown -> shown.warnings().stream()
                        .filter(line -> !warnings.contains(line))
                        .findFirst());
    }

    private static List<SheetItem> undrawn(SheetLayout layout) {
        Set<SheetItem.Id> drawn =
                layout.items().stream().flatMap(item -> item.id().stream()).collect(Collectors.toSet());
        return layout.sheet().items().stream()
                .filter(item -> !drawn.contains(item.id()))
                .toList();
    }

    public Optional<SheetItem> selection() {
        return Optional.ofNullable(drawing == null ? null : selection).flatMap(id -> sheet().item(id));
    }

    public void select(SheetItem.@Nullable Id id) {
        selection = id;
        fire();
    }

    /** Returns a tolerance to start from, in the unit that the sheet states. */
    public double usualTolerance() {
        return isInInches() ? 0.005 : 0.1;
    }

    public boolean isInInches() {
        return sheet().unit().or(document::unit).equals(Optional.of(LengthUnit.INCH));
    }

    public boolean isPreviewing() {
        return preview != null;
    }

    /** Shows what a gesture would make of the sheet or, with null, the sheet as it is. */
    public void preview(@Nullable Sheet sheet) {
        if (!Objects.equals(sheet, preview)) {
            preview = sheet;
            plan();
        }
    }

    /** Changes the sheet that is shown, as one edit with the name that a key gives. */
    public void commit(String key, Sheet sheet) {
        commit(key, drawing().orElseThrow().withSheet(index, sheet), index);
    }

    /** Changes the drawing and turns to one of its sheets. */
    public void commit(String key, Drawing after, int indexAfter) {
        commit(key, new State(after, indexAfter, draftWarnings));
    }

    private void commit(String key, State after) {
        Optional<State> before = drawing().map(old -> new State(old, index, draftWarnings));
        restore(after);
        before.filter(old -> !old.drawing.equals(after.drawing))
                .ifPresent(old -> history.accept(
                        new DrawingEdit(EditorText.get("edit." + key), () -> restore(old), () -> restore(after))));
    }

    private void restore(State state) {
        drafting.cancel();
        draftWarnings = state.draftWarnings;
        show(state.drawing, state.index);
    }

    /**
     * Has a drafter work in the background, and commits what comes of its drawing. The first drawing is no edit.
     *
     * @param sheet the one to turn to
     */
    public void draft(String key, Drafter drafter, UnaryOperator<Drawing> outcome, int sheet) {
        drafting.cancel();
        failure = "";
        drafting.submit(
                drafter::draft,
                draft -> commit(key, new State(outcome.apply(draft.drawing()), sheet, draft.warnings())));
        fire();
    }

    /** Stops the drafter, and tells whether it was at work. */
    public boolean cancelDraft() {
        boolean was = drafting.isBusy();
        drafting.cancel();
        fire();
        return was;
    }

    public boolean isBusy() {
        return planning.isBusy() || drafting.isBusy();
    }

    public List<String> warnings() {
        return Stream.of(List.of(failure), warnings, draftWarnings)
                .flatMap(List::stream)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }

    /** Shows why some work in the background came to nothing. */
    public void fail(Throwable cause) {
        failure = Diagnostics.causeOf(cause);
        System.getLogger("dev.burin").log(System.Logger.Level.DEBUG, "the drawing could not be shown", cause);
        fire();
    }

    private void show(@Nullable Drawing newDrawing, int newIndex) {
        drawing = newDrawing;
        index = newIndex;
        preview = null;
        settled = null;
        failure = "";
        plan();
    }

    private void plan() {
        if (drawing != null && active) {
            Drawing committed = drawing;
            Drawing wanted = preview == null ? committed : committed.withSheet(index, preview);
            boolean real = preview == null;
            int sheet = index;
            SheetPlanner current = planner;
            planning.submit(context -> current.plan(wanted, sheet, context), planned -> {
                layout = planned;
                plain = real ? planned : plain;
                if (real && committed.equals(drawing) && sheet == index) {
                    settled = planned.settled();
                    warnings = planned.warnings();
                }
                prepare();
                fire();
            });
        }
        fire();
    }

    private void prepare() {
        if (!prepared) {
            prepared = true;
            Subject current = subject;
            preparing.submit(
                    context -> {
                        Faces.prepare(current, context);
                        return current;
                    },
                    done -> {});
        }
    }

    private void fire() {
        listeners.forEach(Runnable::run);
    }
}
