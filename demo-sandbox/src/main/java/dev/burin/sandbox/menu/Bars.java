package dev.burin.sandbox.menu;

import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.Logo;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.swing.SandboxCanvas;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** Lays out the toolbar, and the Help menu. */
public final class Bars {
    private static final List<String> CONTROLS = List.of(
            "Orbit", "Drag, or the arrow keys",
            "Pan", "Right-drag, middle-drag, or Shift and the arrow keys",
            "Zoom", "Scroll, or + and -",
            "Select", "Click. Shift adds, and Ctrl (Cmd on macOS) toggles",
            "Zoom to a part", "Double-click it",
            "Fit everything", "Double-click the background, or F",
            "Standard views", "Click the cube, or 1 to 7",
            "Show or hide a part", "Click its icon in the tree, or Space there",
            "Leave a tool", "Esc",
            "Go between the view and the sidebar", "F6");

    private Bars() {}

    public static JToolBar toolBar(
            FileActions file, EditActions edit, ToolActions tools, ViewActions view, MenuAction sidebar) {
        JToolBar bar = Widgets.named(new JToolBar(), "Toolbar");
        group(bar, file.open, file.save, file.export, file.preview, file.copy);
        group(bar, edit.undo, edit.redo);
        group(bar, tools.select, tools.selectBox, tools.zoomBox, tools.measure, tools.section);
        group(bar, view.fit);
        bar.add(dropDown("Standard Views", Icons.VIEWS, view.sides));
        bar.add(dropDown("Display Style", Icons.STYLE, view.styles));
        Stream.of(view.perspective, view.four, view.spin).forEach(action -> bar.add(action.button()));
        bar.add(Box.createHorizontalGlue());
        Stream.of(sidebar, view.dark).forEach(action -> bar.add(action.button()));
        return bar;
    }

    /** Returns a button that opens a menu. Without a glyph it shows its name. */
    public static JButton dropDown(String name, @Nullable Icons glyph, List<?> entries) {
        JButton button =
                Widgets.flat(Widgets.named(glyph == null ? new JButton(name + "…") : new JButton(glyph), name));
        JPopupMenu menu = Widgets.fill(new JPopupMenu(), entries);
        button.setToolTipText(glyph == null ? null : name);
        button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
        return button;
    }

    public static JMenu helpMenu(SandboxCanvas canvas) {
        return Widgets.menu(
                "_Help",
                List.of(
                        new MenuAction("_Mouse and Keys", () -> tell(canvas, "Mouse and Keys", CONTROLS)).key("F1"),
                        new MenuAction(
                                "_About Burin",
                                () -> tell(
                                        canvas,
                                        "About Burin",
                                        List.of(
                                                "Version", UiText.version(),
                                                "Renderer",
                                                        canvas.renderer()
                                                                .map(renderer -> renderer + ", " + renderer.details())
                                                                .orElse("starting"),
                                                "Java", Runtime.version().toString(),
                                                "Licences", "META-INF/licenses in burin.jar")))));
    }

    private static void group(JToolBar bar, MenuAction... actions) {
        if (bar.getComponentCount() > 0) {
            bar.addSeparator();
        }
        Arrays.stream(actions).forEach(action -> bar.add(action.button()));
    }

    /** Shows a table, given as each name and then its value. */
    private static void tell(Component owner, String title, List<String> cells) {
        var table = new JPanel(new GridBagLayout());
        var place = new GridBagConstraints();
        place.anchor = GridBagConstraints.LINE_START;
        for (int i = 0; i < cells.size(); i += 2) {
            place.gridy = i;
            table.add(Widgets.padded(Widgets.quietLabel(cells.get(i)), 3, 0, 3, 18), place);
            table.add(Widgets.label(cells.get(i + 1)), place);
        }
        JOptionPane.showMessageDialog(owner, table, title, JOptionPane.PLAIN_MESSAGE, new ImageIcon(Logo.image(48)));
    }
}
