package dev.burin.sandbox.menu;

import dev.burin.sandbox.ui.Logo;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.swing.SandboxCanvas;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.List;
import javax.swing.ImageIcon;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** The Help menu. */
public final class HelpMenu {
    private static final List<String> CONTROLS = List.of(
            "Orbit", "Drag, or the arrow keys",
            "Pan", "Right-drag or middle-drag; or Shift with a drag or the arrow keys",
            "Zoom", "Scroll or pinch, or + and -",
            "Select", "Click. Shift adds, and Ctrl (Cmd on macOS) toggles",
            "Zoom to a part", "Double-click it",
            "Fit everything", "Double-click the background, or F",
            "Standard views", "Click the cube, or 1 to 7",
            "Show or hide a part", "Click its icon in the tree, or Space there",
            "Move a label or a mark", "Drag it. A double click edits its text",
            "Go through the named views", "Page Down and Page Up",
            "Leave a tool, or cancel a load", "Esc",
            "Go between the view and the sidebar", "F6");

    static final List<String> DRAWING_CONTROLS = List.of(
            "Move a view or a dimension", "Drag it, or the arrow keys",
            "Change it", "Click it, and use the panel",
            "Dimension", "D, then click an edge or a hole, or two",
            "Ordinates, note, section", "O, N and S",
            "Pan", "Drag the paper; right-drag or middle-drag",
            "Zoom", "Scroll, or + and -",
            "Fit the sheet", "F",
            "Go through the sheets", "Page Down and Page Up",
            "Cancel, or leave a tool", "Esc");

    private HelpMenu() {}

    public static JMenu create(SandboxCanvas canvas) {
        return create(canvas, CONTROLS);
    }

    static JMenu create(SandboxCanvas canvas, List<String> table) {
        MenuAction controls = new MenuAction("_Mouse and Keys", () -> tell(canvas, "Mouse and Keys", table));
        return Widgets.menu("_Help", List.of(controls.key("F1"), new MenuAction("_About Burin", () -> about(canvas))));
    }

    private static void about(SandboxCanvas canvas) {
        String renderer =
                canvas.renderer().map(used -> used + ", " + used.details()).orElse("starting");
        String java = Runtime.version().toString();
        String licences = "META-INF/licenses in burin.jar";
        tell(
                canvas,
                "About Burin",
                List.of("Version", UiText.version(), "Renderer", renderer, "Java", java, "Licences", licences));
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
