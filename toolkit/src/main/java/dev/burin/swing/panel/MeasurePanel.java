package dev.burin.swing.panel;

import dev.burin.measure.MeasurementType;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.swing.panel.internal.MeasureTool;
import dev.burin.swing.panel.internal.Session;
import dev.burin.swing.panel.internal.ui.Command;
import dev.burin.swing.panel.internal.ui.Icons;
import dev.burin.swing.panel.internal.ui.Looks;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.swing.panel.internal.ui.Widgets;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Insets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.joml.Vector3dc;

/** The measuring tools, the values of what is picked, and the list of the dimensions that were kept. */
@SuppressWarnings("serial") // A panel is tied to a live canvas, and is never serialized.
public final class MeasurePanel extends JPanel {
    private static final int MIN_RESULTS = 2;
    private static final int ROW_HEIGHT = 24;

    private final MeasureTool measureTool;
    private final DefaultListModel<PlacedMeasurement> rows = new DefaultListModel<>();
    private final JList<PlacedMeasurement> list = Widgets.list("measurements", rows);

    public MeasurePanel(Viewer viewer) {
        Session session = viewer.session();
        measureTool = viewer.tools.measureTool;
        Widgets.describeRows(list, (result, cell) -> {
            cell.setText(result.label().replace("\n", "   "));
            cell.setIcon(Icons.valueOf(result.type().name()));
            // It starts with our own word, so it is never taken for HTML.
            cell.setToolTipText(MeasureTool.title(result.type()) + ": " + cell.getText());
        });
        Command copy = onResults("measurements.copy", Icons.COPY, () -> {
            Widgets.copyText(table(chosen()));
            session.remarks.accept(Texts.get("measurements.copied"));
        });
        Command delete = onResults("measurements.delete", Icons.DELETE, () -> measureTool.delete(chosen()));
        Widgets.onCopy(list, copy);
        Widgets.onDelete(list, () -> measureTool.delete(list.getSelectedValuesList()));
        JToolBar types = Widgets.bar(owner -> new GridLayout(1, 0));
        for (Command type : viewer.commands.measures) {
            AbstractButton button = type.button();
            button.setMargin(new Insets(4, 0, 4, 0));
            types.add(button);
        }
        JComponent footer = Widgets.bar(
                Widgets.dropDown(viewer.commands.menu("measureOptions"), null),
                Box.createHorizontalGlue(),
                copy.button(),
                delete.button());
        JComponent readout = new ReadoutPanel(measureTool, session.remarks).panel;
        Widgets.layOut(
                this,
                Widgets.padded(types, 6, 6, 4, 6),
                share(readout, Widgets.scrolling(list)),
                Widgets.padded(footer, 2, 6, 4, 6));
        measureTool.resultsChanged.listen(this::listResults);
        listResults();
    }

    private void listResults() {
        rows.clear();
        rows.addAll(measureTool.results());
        list.ensureIndexIsVisible(rows.size() - 1);
    }

    private Command onResults(String key, Icons icon, Runnable body) {
        return new Command(key, body)
                .icon(icon)
                .enabledWhen(
                        measureTool.resultsChanged, () -> !measureTool.results().isEmpty());
    }

    /** Returns the selected results or, with none selected, all. */
    private List<PlacedMeasurement> chosen() {
        return list.isSelectionEmpty() ? measureTool.results() : list.getSelectedValuesList();
    }

    /** Gives the readout the height that it asks for, as long as a result or two still show beneath it. */
    private JComponent share(JComponent readout, JComponent results) {
        var both = new JPanel(null) {
            @Override
            public void doLayout() {
                int kept = Math.min(MIN_RESULTS, rows.size()) * Looks.scaled(ROW_HEIGHT);
                int height = readout.isVisible() ? Math.min(readout.getPreferredSize().height, getHeight() - kept) : 0;
                readout.setBounds(0, 0, getWidth(), height);
                results.setBounds(0, height, getWidth(), getHeight() - height);
                EventQueue.invokeLater(() ->
                        list.ensureIndexIsVisible(list.isSelectionEmpty() ? rows.size() - 1 : list.getSelectedIndex()));
            }
        };
        both.add(readout);
        both.add(results);
        measureTool.resultsChanged.listen(both::revalidate);
        return both;
    }

    private static String table(List<PlacedMeasurement> results) {
        return results.stream()
                .map(result -> line(
                        MeasureTool.title(result.type()),
                        result.label(),
                        result.value(),
                        Optional.of(result.measurement().components())
                                .filter(at -> result.type() == MeasurementType.COORDINATES)))
                .collect(Collectors.joining());
    }

    /** Writes a line in columns that a spreadsheet takes: the name, the text, and the bare value or vector. */
    static String line(String name, String text, double value, Optional<Vector3dc> vector) {
        return vector.map(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                .orElseGet(() -> DoubleStream.of(value))
                .mapToObj(number -> BigDecimal.valueOf(number)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining("\t", name + "\t" + text.replaceAll("\\s+", " ") + "\t", "\n"));
    }
}
