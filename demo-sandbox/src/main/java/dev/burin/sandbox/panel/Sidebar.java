package dev.burin.sandbox.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.burin.sandbox.menu.ToolActions;
import dev.burin.sandbox.status.StatusBar;
import dev.burin.sandbox.tool.Tool;
import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.Workspace;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import javax.swing.UIManager;

/** The tree above the properties and the tools' panels, beside the canvas. It can be put away. */
public final class Sidebar {
    public final JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT);
    public final PartTree parts;
    public final MenuAction toggle;

    private final Settings settings;
    private final JSplitPane column;
    private final PropertiesPanel properties;
    private final JTabbedPane tabs = Widgets.named(new JTabbedPane(), "Details");
    private final Signal changed = new Signal();
    private Tool shownTool = Tool.SELECT;

    public Sidebar(
            Workspace workspace,
            Tools tools,
            ToolActions actions,
            PartEdits edits,
            Settings settings,
            StatusBar status) {
        this.settings = settings;
        parts = new PartTree(workspace, edits);
        properties = new PropertiesPanel(workspace);
        JComponent measure = new MeasurePanel(tools.measureTool, actions, status::remark).panel;
        JComponent section = new SectionPanel(workspace, tools.sectionTool, actions).panel;
        tabs.addTab("Properties", properties.panel);
        tabs.addTab("Measure", measure);
        tabs.addTab("Section", section);
        tabs.setPreferredSize(UIScale.scale(new Dimension(300, 270)));
        tabs.setMinimumSize(UIScale.scale(new Dimension(280, 120)));
        parts.panel.setPreferredSize(UIScale.scale(new Dimension(300, 100)));
        column = Widgets.named(new JSplitPane(JSplitPane.VERTICAL_SPLIT, parts.panel, tabs), "Sidebar");
        column.setResizeWeight(1);
        split.setLeftComponent(column);
        toggle = MenuAction.toggle("Side_bar", changed, column::isVisible, this::setShown)
                .key("menu B")
                .icon(Icons.SIDEBAR);
        tools.measureTool.resultsChanged.listen(() -> {
            if (!tools.measureTool.results().isEmpty()) {
                tabs.setSelectedComponent(measure);
            }
        });
        workspace.selectionChanged.listen(() -> {
            if (!workspace.selection().isEmpty() && shownTool != Tool.MEASURE && shownTool != Tool.SECTION) {
                tabs.setSelectedComponent(properties.panel);
            }
        });
        tools.changed.listen(() -> {
            if (tools.active() != shownTool) {
                shownTool = tools.active();
                Component focused =
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
                boolean inTabs = focused != null && tabs.isAncestorOf(focused);
                tabs.setSelectedComponent(
                        shownTool == Tool.MEASURE ? measure : shownTool == Tool.SECTION ? section : properties.panel);
                // A tab that goes away hands its focus to the next, and the tool's keys are the canvas's.
                if (inTabs) {
                    EventQueue.invokeLater(workspace.views.canvas::requestFocusInWindow);
                }
            }
        });
    }

    public void placeBeside(JComponent content) {
        JPanel bordered = Widgets.stack(null, content, null);
        bordered.add(new JSeparator(SwingConstants.VERTICAL), BorderLayout.LINE_START);
        split.setRightComponent(bordered);
        setShown(settings.flag("sidebar", true));
    }

    public void find() {
        setShown(true);
        parts.focusSearch();
    }

    public void close() {
        properties.stop();
        rememberWidth();
    }

    private void setShown(boolean shown) {
        rememberWidth();
        settings.put("sidebar", shown);
        column.setVisible(shown);
        split.setDividerSize(shown ? UIScale.scale(UIManager.getInt("SplitPane.dividerSize")) : 0);
        int width = Math.max(column.getMinimumSize().width, settings.number("sidebar.width", UIScale.scale(300)));
        split.setDividerLocation(shown ? width : 0);
        changed.fire();
    }

    private void rememberWidth() {
        if (column.isVisible() && column.getWidth() > 0) {
            settings.put("sidebar.width", column.getWidth());
        }
    }
}
