package dev.burin.printing.swing;

import dev.burin.printing.Hardcopy;
import dev.burin.printing.drafting.Drafter;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.swing.internal.canvas.SheetCanvas;
import dev.burin.printing.swing.internal.form.Commands;
import dev.burin.printing.swing.internal.form.Inspector;
import dev.burin.printing.swing.internal.session.Session;
import dev.burin.printing.swing.internal.session.SheetEdits;
import dev.burin.printing.swing.internal.tool.Mode;
import dev.burin.printing.swing.internal.tool.Tools;
import dev.burin.scene.Document;
import dev.burin.view.View;
import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.event.UndoableEditEvent;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.UndoManager;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Drawing} as it will print, and lets the user edit it by hand. Sheets are laid out and painted in the
 * background. Use it on the event thread, which must also be the model's.
 *
 * <pre>{@code
 * var editor = new DrawingEditor(document);
 * editor.draft(Drafter.of(document));
 * frame.add(editor);
 * }</pre>
 *
 * <p>Its actions are in its {@link #getActionMap}, for a host's own menus and buttons:
 *
 * <ul>
 *   <li>the tools, of which one is selected: {@code select}, {@code dimension}, {@code
 *       ordinate}, {@code chamfer}, {@code note}, {@code datum}, {@code frame}, {@code finish}, {@code balloon}, {@code
 *       projected}, {@code section}, {@code detail}, {@code auxiliary} and {@code pictorial};
 *   <li>{@code delete}, {@code arrange}, {@code addSheet}, {@code deleteSheet}, {@code undo} and {@code redo};
 *   <li>{@code fit}, {@code zoomIn}, {@code zoomOut}, {@code export} and {@code print}.
 * </ul>
 */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
public final class DrawingEditor extends JPanel {
    /** The bound property that changes whenever the user or the host changes the drawing. */
    public static final String DRAWING_PROPERTY = "drawing";

    private static final Map<Mode, String> TOOL_KEYS =
            Map.of(Mode.SELECT, "V", Mode.DIMENSION, "D", Mode.ORDINATE, "O", Mode.NOTE, "N", Mode.SECTION, "S");
    private static final double ZOOM_STEP = 1.5;

    final SheetCanvas canvas;

    private final UndoManager ownHistory = new UndoManager();
    private final Session session;
    private final Tools tools;
    private final Commands commands;
    private final Inspector inspector;
    private final JToolBar toolBar;
    private final HardcopyActions output = new HardcopyActions(this, new View()::snapshot);
    private @Nullable UndoableEditListener hostHistory;
    private @Nullable Drawing announced;

    /**
     * Makes an editor for the drawing that a document keeps, if it keeps one.
     *
     * @throws IllegalArgumentException if that drawing is damaged
     */
    public DrawingEditor(Document document) {
        super(new BorderLayout());
        ownHistory.setLimit(-1);
        session = new Session(Objects.requireNonNull(document, "document"), this::record);
        tools = new Tools(session);
        canvas = new SheetCanvas(session, tools, this::finishEditing, this::typeInForm);
        commands = new Commands(getActionMap(), canvas, this::finishEditing);
        addTools();
        addCommands();
        inspector = new Inspector(session, tools, commands);
        toolBar = commands.bar(List.of(
                List.of("select"),
                List.of("dimension", "ordinate", "chamfer"),
                List.of("note", "datum", "frame", "finish", "balloon"),
                List.of("projected", "section", "detail", "auxiliary", "pictorial"),
                List.of("arrange", "delete", "undo", "redo"),
                List.of("fit", "zoomIn", "zoomOut"),
                List.of("export", "print")));
        add(toolBar, BorderLayout.PAGE_START);
        add(canvas);
        add(inspector, BorderLayout.LINE_END);
        addKeys();
        tools.whenPlaced(this::typeInForm);
        tools.listen(commands::refresh);
        session.listen(this::announce);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                session.setActive(isShowing());
            }
        });
        setDrawing(Drawing.storedIn(document).orElse(null));
    }

    /** Returns the drawing with the user's changes, unless there is none yet. */
    public Optional<Drawing> drawing() {
        return session.drawing();
    }

    /** Shows another drawing or, with null, none. That is no edit, and empties the editor's own history. */
    public void setDrawing(@Nullable Drawing drawing) {
        inspector.revert();
        ownHistory.discardAllEdits();
        session.setDrawing(drawing);
    }

    /** Reads the model again, after it has changed. The drawing stays, and its views and sizes follow. */
    public void setDocument(Document document) {
        finishEditing();
        session.setDocument(Objects.requireNonNull(document, "document"));
    }

    /** Has an automatic drawing made in the background. If it takes another's place, that can be undone. */
    public void draft(Drafter drafter) {
        finishEditing();
        session.draft("draft", Objects.requireNonNull(drafter, "drafter"), UnaryOperator.identity(), 0);
    }

    /** Tells whether a drawing is being drafted, laid out or painted. */
    public boolean isBusy() {
        return canvas.isBusy();
    }

    /** Makes an edit of any text that is being typed. Call it before saving the drawing, or undoing for the host. */
    public void finishEditing() {
        inspector.finish();
    }

    /**
     * Sends each edit to a host's history, such as an {@link UndoManager}, and hides the editor's own Undo and Redo.
     * With null, the editor keeps its own again.
     */
    public void setHistory(@Nullable UndoableEditListener history) {
        hostHistory = history;
        ownHistory.discardAllEdits();
        Stream.of(toolBar.getComponents())
                .filter(button -> "undo".equals(button.getName()) || "redo".equals(button.getName()))
                .forEach(button -> button.setVisible(history == null));
        commands.refresh();
    }

    /** Returns the bar of buttons, which a host may add to, hide or move to a place of its own. */
    public JToolBar toolBar() {
        return toolBar;
    }

    /** Returns the drawing's pages, unless there is no drawing yet. */
    public Optional<Hardcopy> hardcopy() {
        finishEditing();
        return drawing().map(drawing -> Hardcopy.of(session.document(), drawing));
    }

    /** Sets where the next export's file chooser starts: at first the working folder, and then the last one used. */
    public void setExportFolder(Path folder) {
        output.setExportFolder(folder);
    }

    /** Gives the focus to the sheet. */
    @Override
    public boolean requestFocusInWindow() {
        return canvas.requestFocusInWindow();
    }

    private void addTools() {
        for (Mode mode : Mode.values()) {
            Runnable choose = () -> {
                tools.choose(mode);
                canvas.requestFocusInWindow();
            };
            String[] keys = Stream.ofNullable(TOOL_KEYS.get(mode)).toArray(String[]::new);
            commands.tick(commands.add(mode.key(), this::hasDrawing, choose, keys), () -> tools.mode() == mode);
        }
    }

    private void addCommands() {
        var edits = new SheetEdits(session);
        commands.add("delete", () -> session.selection().isPresent(), edits::delete, "DELETE", "BACK_SPACE");
        commands.add("arrange", this::hasDrawing, edits::arrange);
        commands.add("addSheet", this::hasDrawing, edits::addSheet);
        commands.add("deleteSheet", () -> sheetCount() > 1, edits::deleteSheet);
        commands.add("undo", ownHistory::canUndo, ownHistory::undo);
        commands.add("redo", ownHistory::canRedo, ownHistory::redo);
        commands.add("fit", this::hasDrawing, canvas::fit, "F", "HOME");
        commands.add("zoomIn", this::hasDrawing, () -> canvas.zoom(ZOOM_STEP), "typed +", "typed =");
        commands.add("zoomOut", this::hasDrawing, () -> canvas.zoom(1 / ZOOM_STEP), "typed -");
        commands.add("export", this::hasDrawing, () -> hardcopy().ifPresent(pages -> output.export(pages, false)));
        commands.add("print", this::hasDrawing, () -> hardcopy().ifPresent(output::print));
        output.addSuccessListener(tools::remark);
    }

    private void addKeys() {
        var edits = new SheetEdits(session);
        onKey(canvas, "LEFT", () -> edits.nudge(-1, 0));
        onKey(canvas, "RIGHT", () -> edits.nudge(1, 0));
        onKey(canvas, "UP", () -> edits.nudge(0, -1));
        onKey(canvas, "DOWN", () -> edits.nudge(0, 1));
        onKey(canvas, "PAGE_UP", () -> session.turnTo(Math.max(0, session.index() - 1)));
        onKey(canvas, "PAGE_DOWN", () -> session.turnTo(Math.max(0, Math.min(sheetCount() - 1, session.index() + 1))));
        onKey(canvas, "ENTER", this::typeInForm);
        onKey(this, "ESCAPE", () -> {
            if (!inspector.revert() && !session.cancelDraft()) {
                tools.escape();
            }
            canvas.requestFocusInWindow();
        });
        // These are disabled under a host's history, so that the keys go on to the host's menus.
        InputMap keys = getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        for (String modifier : List.of("control ", "meta ")) {
            keys.put(KeyStroke.getKeyStroke(modifier + "Z"), "undo");
            keys.put(KeyStroke.getKeyStroke(modifier + "shift Z"), "redo");
            keys.put(KeyStroke.getKeyStroke(modifier + "Y"), "redo");
        }
    }

    private static void onKey(JComponent component, String key, Runnable body) {
        component.registerKeyboardAction(
                event -> body.run(), KeyStroke.getKeyStroke(key), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    private boolean hasDrawing() {
        return drawing().isPresent();
    }

    private int sheetCount() {
        return drawing().map(drawing -> drawing.sheets().size()).orElse(0);
    }

    private void typeInForm() {
        inspector.focus();
    }

    private void record(UndoableEdit edit) {
        Objects.requireNonNullElse(hostHistory, ownHistory).undoableEditHappened(new UndoableEditEvent(this, edit));
        commands.refresh();
    }

    private void announce() {
        commands.refresh();
        Drawing before = announced;
        announced = drawing().orElse(null);
        if (!Objects.equals(before, announced)) {
            firePropertyChange(DRAWING_PROPERTY, before, announced);
        }
    }
}
