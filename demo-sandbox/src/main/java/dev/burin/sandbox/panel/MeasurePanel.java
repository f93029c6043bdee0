package dev.burin.sandbox.panel;

import dev.burin.measure.MeasurementType;
import dev.burin.measure.PlacedMeasurement;
import dev.burin.sandbox.menu.ToolActions;
import dev.burin.sandbox.menu.Toolbar;
import dev.burin.sandbox.tool.MeasureTool;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import java.awt.Component;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import org.joml.Vector3dc;

/** The measuring tools, and the list of results. */
final class MeasurePanel {
    final JComponent panel;

    private final MeasureTool measureTool;
    private final DefaultListModel<PlacedMeasurement> rows = new DefaultListModel<>();
    private final JList<PlacedMeasurement> list = Widgets.named(new JList<>(rows), "Measurements");

    MeasurePanel(MeasureTool measureTool, ToolActions actions, Consumer<String> remarks) {
        this.measureTool = measureTool;
        Widgets.styled(list, "background: $Panel.background");
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer());
        list.setCellRenderer((owner, result, index, selected, focused) -> {
            cell.getListCellRendererComponent(owner, result.label().replace("\n", "   "), index, selected, focused);
            cell.setIcon(ToolActions.icon(result.type()));
            cell.setIconTextGap(8);
            cell.setToolTipText(UiText.title(result.type()));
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
        JComponent types =
                Widgets.row(actions.measures.stream().map(MenuAction::button).toArray(Component[]::new));
        JComponent footer = Widgets.row(
                Toolbar.dropDown("Options", null, actions.measureOptions()),
                Box.createHorizontalGlue(),
                onResults("Copy Results", Icons.COPY, copy),
                onResults("Delete Results", Icons.DELETE, delete));
        panel = Widgets.stack(
                Widgets.padded(types, 6, 6, 4, 6), Widgets.scrolling(list), Widgets.padded(footer, 2, 6, 4, 6));
        measureTool.resultsChanged.listen(() -> {
            rows.clear();
            rows.addAll(measureTool.results());
            list.ensureIndexIsVisible(rows.size() - 1);
        });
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

    /** Writes a line for each result, in columns that a spreadsheet takes: the kind, the label and the bare value. */
    private static String table(List<PlacedMeasurement> results) {
        return results.stream()
                .map(result -> UiText.title(result.type()) + "\t"
                        + result.label().replaceAll("\\s+", " ") + "\t" + values(result) + "\n")
                .collect(Collectors.joining());
    }

    private static String values(PlacedMeasurement result) {
        Vector3dc at = result.measurement().components();
        boolean point = result.type() == MeasurementType.COORDINATES;
        return (point ? DoubleStream.of(at.x(), at.y(), at.z()) : DoubleStream.of(result.value()))
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining("\t"));
    }
}
