package dev.burin.sandbox.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.sandbox.menu.ToolActions;
import dev.burin.sandbox.menu.Toolbar;
import dev.burin.sandbox.tool.MeasureTool;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import org.joml.Vector3dc;

/** The measuring tools, the values of what is picked, and the list of the dimensions that were kept. */
final class MeasurePanel {
    private static final int MIN_RESULTS = 2;
    private static final int ROW_HEIGHT = 24;

    final JComponent panel;

    private final MeasureTool measureTool;
    private final DefaultListModel<PlacedMeasurement> rows = new DefaultListModel<>();
    private final JList<PlacedMeasurement> list = Widgets.named(narrowList(rows), "Measurements");

    MeasurePanel(MeasureTool measureTool, ToolActions actions, Consumer<String> remarks) {
        this.measureTool = measureTool;
        Widgets.styled(list, "background: $Panel.background");
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        list.setCellRenderer((owner, result, index, selected, focused) -> {
            cell.getListCellRendererComponent(owner, result.label().replace("\n", "   "), index, selected, focused);
            cell.setIcon(ToolActions.icon(result.type()));
            cell.setIconTextGap(8);
            cell.setToolTipText(UiText.title(result.type()) + ": " + cell.getText());
            return cell;
        });
        Runnable copy = () -> {
            Widgets.copyText(table(chosen()));
            remarks.accept("Copied the results as text.");
        };
        Runnable delete = () -> measureTool.delete(chosen());
        Widgets.onKey(list, "menu C", copy);
        Widgets.onKey(list, "DELETE", () -> measureTool.delete(list.getSelectedValuesList()));
        Widgets.onKey(list, "BACK_SPACE", () -> measureTool.delete(list.getSelectedValuesList()));
        JComponent types = new JPanel(new GridLayout(1, 0));
        actions.measures.forEach(action ->
                types.add(Widgets.styled(action.button(), "toolbar.spacingInsets: 0,0,0,0; margin: 4,1,4,1")));
        JComponent footer = Widgets.row(
                Toolbar.dropDown("Options", null, actions.measureOptions()),
                Box.createHorizontalGlue(),
                onResults("Copy Results", Icons.COPY, copy),
                onResults("Delete Results", Icons.DELETE, delete));
        JComponent readout = new ReadoutPanel(measureTool, remarks).panel;
        panel = Widgets.stack(
                Widgets.padded(types, 6, 6, 4, 6),
                share(readout, Widgets.scrolling(list)),
                Widgets.padded(footer, 2, 6, 4, 6));
        measureTool.resultsChanged.listen(() -> {
            rows.clear();
            rows.addAll(measureTool.results());
            list.ensureIndexIsVisible(rows.size() - 1);
        });
    }

    /** Returns a list that cuts long rows short, and never scrolls sideways. */
    static <T> JList<T> narrowList(DefaultListModel<T> rows) {
        return new JList<>(rows) {
            @Override
            public boolean getScrollableTracksViewportWidth() {
                return true;
            }
        };
    }

    private AbstractButton onResults(String name, Icons icon, Runnable body) {
        return new MenuAction(name, body)
                .icon(icon)
                .enabledWhen(
                        measureTool.resultsChanged, () -> !measureTool.results().isEmpty())
                .button();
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
                int kept = Math.min(MIN_RESULTS, rows.size()) * UIScale.scale(ROW_HEIGHT);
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
                        UiText.title(result.type()),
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
