package dev.burin.sandbox;

import com.formdev.flatlaf.FlatClientProperties;
import dev.burin.sandbox.file.Feedback;
import dev.burin.sandbox.menu.DrawingBars;
import dev.burin.sandbox.panel.DrawingTab;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Workspace;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTabbedPane;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The window's two tabs, each with its own menus and toolbar. The drawing's is made when it is first chosen. */
final class WindowTabs {
    final JTabbedPane pane = Widgets.named(new JTabbedPane(SwingConstants.BOTTOM), "Tabs");

    private final JFrame frame;
    private final Workspace workspace;
    private final Feedback feedback;
    private final JPanel drawingPage = new JPanel(new BorderLayout());
    private final JPanel toolbarPlace = new JPanel(new BorderLayout());

    /** What a tab puts at the top of the window, and what it gives the focus to. */
    private record Bars(JMenuBar menus, JToolBar toolbar, JComponent focus) {}

    private @Nullable Bars drawing;

    WindowTabs(JFrame frame, Workspace workspace, Feedback feedback, JComponent modelPage) {
        this.frame = frame;
        this.workspace = workspace;
        this.feedback = feedback;
        Widgets.styled(pane, "tabInsets: 0,18,0,18");
        pane.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, feedback.status().panel);
        pane.setRequestFocusEnabled(false);
        pane.addTab("3D View", modelPage);
        pane.addTab("Drawing", drawingPage);
        frame.add(Widgets.stack(null, toolbarPlace, new JSeparator()), BorderLayout.NORTH);
        frame.add(Widgets.stack(feedback.notices().panel, pane, null));
    }

    /** Shows the 3D view's bars, and from then on those of whichever tab is in front. */
    void start(JMenuBar menus, JToolBar toolbar, DrawingBars.Shared shared, Settings settings, Signal filesChanged) {
        var model = new Bars(menus, toolbar, workspace.views.canvas);
        offerTab(menus, "Drawin_g", 1);
        show(model);
        pane.addChangeListener(event -> {
            workspace.history.settling.fire();
            boolean drawn = pane.getSelectedIndex() == 1;
            if (drawn && drawing == null) {
                var tab = new DrawingTab(workspace, feedback, () -> pane.setSelectedIndex(1));
                var bars = new DrawingBars(tab.editor, tab, workspace, shared);
                Runnable followFolder = () -> settings.path("folder").ifPresent(tab.editor::setExportFolder);
                filesChanged.listen(followFolder);
                followFolder.run();
                offerTab(bars.menus, "3D Vie_w", 0);
                drawing = new Bars(bars.menus, bars.toolbar, tab.editor);
                drawingPage.add(tab.editor);
            }
            feedback.status().setHinting(!drawn);
            Bars front = drawn ? Objects.requireNonNull(drawing) : model;
            show(front);
            EventQueue.invokeLater(front.focus()::requestFocusInWindow);
        });
    }

    private void offerTab(JMenuBar menus, String label, int index) {
        JMenu view = menus.getMenu(2);
        view.addSeparator();
        view.add(new MenuAction(label, () -> pane.setSelectedIndex(index))
                .key("menu T")
                .menuItem());
    }

    private void show(Bars bars) {
        boolean swapping = frame.getJMenuBar() != null;
        frame.setJMenuBar(bars.menus());
        toolbarPlace.removeAll();
        toolbarPlace.add(bars.toolbar());
        if (swapping) {
            // Out of the window, they have missed any change of theme.
            SwingUtilities.updateComponentTreeUI(bars.menus());
            SwingUtilities.updateComponentTreeUI(bars.toolbar());
            frame.revalidate();
            frame.repaint();
        }
    }
}
