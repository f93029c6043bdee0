package dev.burin.sandbox.menu;

import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.History;
import dev.burin.sandbox.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JMenu;

/** The Edit menu. */
public final class EditActions {
    final MenuAction undo;
    final MenuAction redo;

    private final Workspace workspace;

    public EditActions(Workspace workspace) {
        this.workspace = workspace;

        History history = workspace.history;
        undo = step("_Undo", history::undo, history::undoName).key("menu Z").icon(Icons.UNDO);
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        redo = step("_Redo", history::redo, history::redoName)
                .key(windows ? "menu Y" : "menu shift Z")
                .icon(Icons.REDO);
    }

    public JMenu menu(MenuAction copy, Runnable find) {
        return Widgets.menu(
                "_Edit",
                List.of(undo, redo),
                List.of(copy),
                List.of(
                        new MenuAction("_Find Part", find).key("menu F"),
                        workspace.action("selectParent").key("P"),
                        workspace.action("selectNone").key("menu shift A")),
                List.of(
                        workspace.action("hide").key("H"),
                        workspace.action("show"),
                        workspace.action("isolate").key("I"),
                        workspace.action("showAll").key("shift H")),
                Stream.of("color", "transparency", "density")
                        .map(workspace.viewer::createMenu)
                        .toList());
    }

    private MenuAction step(String label, Runnable body, Supplier<Optional<String>> edit) {
        return new MenuAction(label, body)
                .captioned(() -> label.replace("_", "")
                        + edit.get().map(name -> " " + name).orElse(""))
                .enabledWhen(workspace.history.changed, () -> edit.get().isPresent());
    }
}
