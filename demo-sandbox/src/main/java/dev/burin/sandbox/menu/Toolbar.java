package dev.burin.sandbox.menu;

import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** Lays out the toolbar. */
public final class Toolbar {
    private Toolbar() {}

    public static JToolBar create(
            FileActions file,
            EditActions edit,
            ToolActions tools,
            ReviewActions review,
            ViewActions view,
            MenuAction sidebar) {
        JToolBar bar = Widgets.named(new JToolBar(), "Toolbar");
        group(bar, file.open, file.save, file.export, file.preview, file.copy);
        group(bar, edit.undo, edit.redo);
        group(bar, tools.select, tools.selectBox, tools.zoomBox, tools.measure, tools.section);
        group(bar, review.note, review.markup, review.move, review.explode);
        group(bar, view.fit);
        bar.add(dropDown("Standard Views", Icons.VIEWS, view.sides));
        bar.add(dropDown("Display Style", Icons.STYLE, view.styles));
        Stream.of(view.xray, view.perspective, view.four, view.spin).forEach(action -> bar.add(action.button()));
        bar.add(Box.createHorizontalGlue());
        Stream.of(sidebar, view.dark).forEach(action -> bar.add(action.button()));
        return bar;
    }

    /** Returns a button that opens a menu. Without an icon it shows its name. */
    public static JButton dropDown(String name, @Nullable Icons icon, List<?> entries) {
        JButton button = Widgets.flat(Widgets.named(icon == null ? new JButton(name + "…") : new JButton(icon), name));
        JPopupMenu menu = Widgets.fill(new JPopupMenu(), entries);
        button.setToolTipText(icon == null ? null : name);
        button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
        return button;
    }

    static void group(JToolBar bar, MenuAction... actions) {
        if (bar.getComponentCount() > 0) {
            bar.addSeparator();
        }
        Arrays.stream(actions).forEach(action -> bar.add(action.button()));
    }
}
