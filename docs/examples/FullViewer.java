package examples;

import dev.burin.swing.SandboxCanvas;
import dev.burin.swing.panel.MeasurePanel;
import dev.burin.swing.panel.ModelTreePanel;
import dev.burin.swing.panel.NamedViewsPanel;
import dev.burin.swing.panel.PropertiesPanel;
import dev.burin.swing.panel.SectionPanel;
import dev.burin.swing.panel.Viewer;
import java.awt.BorderLayout;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** A viewer with a model tree, properties, measuring, sections and named views. Argument: MODEL */
public final class FullViewer {
    private FullViewer() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> show(Path.of(arguments[0])));
    }

    private static void show(Path model) {
        var canvas = new SandboxCanvas();
        var viewer = new Viewer(canvas);
        var tabs = new JTabbedPane();
        tabs.addTab("Properties", new PropertiesPanel(viewer));
        tabs.addTab("Measure", new MeasurePanel(viewer));
        tabs.addTab("Section", new SectionPanel(viewer));
        tabs.addTab("Views", new NamedViewsPanel(viewer));
        var side = new JSplitPane(JSplitPane.VERTICAL_SPLIT, new ModelTreePanel(viewer), tabs);

        var frame = new JFrame("Viewer");
        frame.add(viewer.createToolBar(), BorderLayout.NORTH);
        frame.add(new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, side, canvas));
        frame.add(viewer.createStatusLine(), BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
        canvas.open(model);
    }
}
