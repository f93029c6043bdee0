package dev.burin.sandbox.menu;

import dev.burin.printing.swing.DrawingEditor;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToolBar;

/** The menus and the toolbar that take the 3D view's places while the Drawing tab is in front. */
public final class DrawingBars {
    /** The automatic drawings that the user can ask for. */
    public interface Drafts {
        void draftModel();

        void draftSelection();

        void draftAssembly(boolean partSheets);
    }

    public final JMenuBar menus = Widgets.named(new JMenuBar(), "Menus");
    public final JToolBar toolbar = Widgets.named(new JToolBar(), "Toolbar");

    private final DrawingEditor editor;

    public DrawingBars(DrawingEditor editor, Drafts drafts, Workspace workspace, Shared shared) {
        this.editor = editor;
        MenuAction export = MenuAction.of("_Export…", action("export")).key("menu E");
        MenuAction print = MenuAction.of("_Print…", action("print")).key("menu P");
        List<MenuAction> automatic = List.of(
                new MenuAction("Of the _Model", drafts::draftModel),
                new MenuAction("Of the _Selected Part", drafts::draftSelection)
                        .enabledWhen(
                                workspace.selectionChanged,
                                () -> !workspace.selection().isEmpty()),
                new MenuAction("_Assembly Sheet", () -> drafts.draftAssembly(false)),
                new MenuAction("Assembly, with a Sheet for Each _Part", () -> drafts.draftAssembly(true)));
        menus.add(shared.file.menu(export, List.of(print), shared.quit));
        menus.add(Widgets.menu("_Edit", List.of(shared.edit.undo, shared.edit.redo), items("delete")));
        menus.add(Widgets.menu("_View", items("fit", "zoomIn", "zoomOut"), List.of(shared.view.dark)));
        menus.add(Widgets.menu(
                "_Drawing",
                List.of(Widgets.menu("_New Drawing", automatic)),
                items("select", "dimension", "ordinate", "chamfer"),
                items("note", "datum", "frame", "finish", "balloon"),
                items("projected", "section", "detail", "auxiliary", "pictorial"),
                items("arrange", "addSheet", "deleteSheet")));
        menus.add(HelpMenu.create(workspace.views.canvas, HelpMenu.DRAWING_CONTROLS));

        Toolbar.group(toolbar, shared.file.open, shared.file.save, export.icon(Icons.EXPORT), print.icon(Icons.PRINT));
        Toolbar.group(toolbar, shared.edit.undo, shared.edit.redo);
        toolbar.addSeparator();
        JToolBar own = editor.toolBar();
        editor.remove(own);
        Stream.of(own.getComponents())
                .filter(button -> !"export".equals(button.getName()) && !"print".equals(button.getName()))
                .forEach(toolbar::add);
        toolbar.add(Toolbar.dropDown("New Drawing", null, automatic));
        toolbar.add(Box.createHorizontalGlue());
        toolbar.add(shared.view.dark.button());
    }

    /** What both tabs' bars offer. */
    public record Shared(FileActions file, EditActions edit, ViewActions view, Runnable quit) {}

    private Action action(String name) {
        return editor.getActionMap().get(name);
    }

    private List<JMenuItem> items(String... names) {
        return Stream.of(names)
                .map(this::action)
                .map(action -> {
                    JMenuItem item = action.getValue(Action.SELECTED_KEY) == null
                            ? new JMenuItem(action)
                            : new JRadioButtonMenuItem(action);
                    item.setToolTipText(null);
                    return Widgets.named(item, item.getText());
                })
                .toList();
    }
}
