package dev.burin.sandbox.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import com.formdev.flatlaf.util.UIScale;
import dev.burin.measure.Measurements;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.sandbox.file.Feedback;
import dev.burin.sandbox.menu.ReviewActions;
import dev.burin.sandbox.tool.Tool;
import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.PartsListing;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.swing.panel.MeasurePanel;
import dev.burin.swing.panel.ModelTreePanel;
import dev.burin.swing.panel.NamedViewsPanel;
import dev.burin.swing.panel.PropertiesPanel;
import dev.burin.swing.panel.SectionPanel;
import dev.burin.swing.panel.Viewer;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import javax.swing.UIManager;

/** The tree and the other lists above the properties and the tools' panels, beside the canvas. It can be put away. */
public final class Sidebar {
    private static final int WIDTH = 332;
    private static final int MEASURE_HEIGHT = 460;
    private static final String TABS = "tabInsets: 4,7,4,7; tabAreaInsets: 0,5,0,0";

    public final JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT);
    public final ModelTreePanel parts;
    public final MenuAction toggle;
    public final MenuAction showPartsList;
    public final MenuAction findClashes;

    private final Settings settings;
    private final JSplitPane column;
    private final PropertiesPanel properties;
    private final JTabbedPane tabs = Widgets.named(new JTabbedPane(), "Details");
    private final JTabbedPane lists = Widgets.named(new JTabbedPane(), "Lists");
    private final Map<Tool, JComponent> toolPanels = new EnumMap<>(Tool.class);
    private List<PlacedMeasurement> results = List.of();
    private final Signal changed = new Signal();
    private int lentHeight;
    private Tool shownTool = Tool.SELECT;

    public Sidebar(
            Workspace workspace,
            Tools tools,
            PartsListing listing,
            ReviewActions review,
            Settings settings,
            Feedback feedback) {
        this.settings = settings;
        Viewer viewer = workspace.viewer;
        parts = new ModelTreePanel(viewer);
        parts.searchField().putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        parts.searchField().putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        var views = new NamedViewsPanel(viewer, review.exportViews, review.printViews);
        JComponent partsList = new PartsPanel(workspace, listing, review).panel;
        var clashes = new ClashPanel(workspace, tools.explodeTool, feedback.jobs());
        lists.addTab("Model", parts);
        lists.addTab("Parts List", partsList);
        lists.addTab("Views", views);
        lists.addTab("Clashes", clashes.panel);
        properties = new PropertiesPanel(viewer);
        JComponent measure = new MeasurePanel(viewer);
        addTab("Properties", properties);
        addTab("Measure", measure, Tool.MEASURE);
        addTab("Section", new SectionPanel(viewer), Tool.SECTION);
        addTab(
                "Markup",
                new MarkupPanel(workspace, tools.markupTool, review, feedback.status()::remark).panel,
                Tool.NOTE,
                Tool.MARKUP);
        addTab("Explode", new ExplodePanel(workspace, tools.explodeTool, review).panel, Tool.EXPLODE);
        for (JTabbedPane pane : List.of(lists, tabs)) {
            Widgets.styled(pane, TABS).setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
            pane.setMinimumSize(UIScale.scale(new Dimension(280, 120)));
        }
        tabs.setPreferredSize(UIScale.scale(new Dimension(WIDTH, 300)));
        lists.setPreferredSize(UIScale.scale(new Dimension(WIDTH, 100)));
        column = Widgets.named(new JSplitPane(JSplitPane.VERTICAL_SPLIT, lists, tabs), "Sidebar");
        column.setResizeWeight(1);
        split.setLeftComponent(column);
        toggle = MenuAction.toggle("Side_bar", changed, column::isVisible, this::setShown)
                .key("menu B")
                .icon(Icons.SIDEBAR);
        showPartsList = new MenuAction("_Parts List", () -> show(partsList)).key("menu L");
        findClashes = new MenuAction("Find _Clashes", () -> {
                    show(clashes.panel);
                    clashes.find();
                })
                .key("menu K");
        review.viewUsed.listen(() -> lists.setSelectedComponent(views));
        followTools(workspace, tools, measure);
    }

    private void addTab(String title, JComponent panel, Tool... tools) {
        tabs.addTab(title, panel);
        Arrays.stream(tools).forEach(tool -> toolPanels.put(tool, panel));
    }

    private void followTools(Workspace workspace, Tools tools, JComponent measure) {
        Runnable showResults = () -> {
            List<PlacedMeasurement> now = Measurements.of(workspace.views.main).list();
            if (!now.isEmpty() && !now.equals(results)) {
                tabs.setSelectedComponent(measure);
            }
            results = now;
        };
        workspace.history.changed.listen(showResults);
        workspace.selectionChanged.listen(() -> {
            if (!workspace.selection().isEmpty() && !toolPanels.containsKey(shownTool)) {
                tabs.setSelectedComponent(properties);
            }
        });
        tools.changed.listen(() -> {
            if (tools.active() != shownTool) {
                shownTool = tools.active();
                lendHeight(shownTool == Tool.MEASURE);
                Component focused =
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
                boolean inTabs = focused != null && tabs.isAncestorOf(focused);
                tabs.setSelectedComponent(toolPanels.getOrDefault(shownTool, properties));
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
        show(parts);
        parts.searchField().requestFocusInWindow();
        parts.searchField().selectAll();
    }

    /** Gives the focus to whichever list is in front. */
    public void focusList() {
        if (parts.tree().isShowing()) {
            parts.tree().requestFocusInWindow();
        } else {
            lists.requestFocusInWindow();
        }
    }

    public void close() {

        rememberWidth();
    }

    /** Makes room for the measuring tool's readout, and gives it back afterwards. */
    private void lendHeight(boolean measuring) {
        int wanted = Math.min(
                UIScale.scale(MEASURE_HEIGHT) - tabs.getHeight(), lists.getHeight() - lists.getMinimumSize().height);
        int lent = measuring ? Math.max(0, wanted) : 0;
        if (lent != lentHeight) {
            column.setDividerLocation(column.getDividerLocation() + lentHeight - lent);
            lentHeight = lent;
        }
    }

    private void show(JComponent list) {
        setShown(true);
        lists.setSelectedComponent(list);
    }

    private void setShown(boolean shown) {
        rememberWidth();
        settings.put("sidebar", shown);
        column.setVisible(shown);
        split.setDividerSize(shown ? UIScale.scale(UIManager.getInt("SplitPane.dividerSize")) : 0);
        int width = Math.max(column.getMinimumSize().width, settings.number("sidebar.width", UIScale.scale(WIDTH)));
        split.setDividerLocation(shown ? width : 0);
        changed.fire();
    }

    private void rememberWidth() {
        if (column.isVisible() && column.getWidth() > 0) {
            settings.put("sidebar.width", column.getWidth());
        }
    }
}
