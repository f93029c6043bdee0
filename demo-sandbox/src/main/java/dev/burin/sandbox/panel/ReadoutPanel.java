package dev.burin.sandbox.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.burin.measure.Inspection;
import dev.burin.measure.Reading;
import dev.burin.sandbox.tool.Inspector;
import dev.burin.sandbox.tool.MeasureTool;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Material;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.UIManager;

/** The values of what is picked. Choosing one previews its dimension. */
final class ReadoutPanel {
    private static final List<String> MATERIALS = Arrays.stream(Material.values())
            .map(material -> material.density + " " + material.title)
            .toList();
    private static final Pattern DENSITY = Pattern.compile("\\s*(\\d{1,6}(\\.\\d*)?)(\\s.*)?");

    final JComponent panel;

    private final MeasureTool measureTool;
    private final Inspector inspector;
    private final Consumer<String> remarks;
    private final JLabel title = Widgets.styled(Widgets.named(Widgets.label(""), "Picked"), "font: bold");
    private final DefaultListModel<Reading> rows = new DefaultListModel<>();
    private final JList<Reading> list = Widgets.named(MeasurePanel.narrowList(rows), "Readings");
    private final JTextArea notes = Widgets.styled(Widgets.paragraph("Remarks"), "foreground: $Burin.quietText");
    private final JComboBox<String> density =
            Widgets.named(new JComboBox<>(MATERIALS.toArray(String[]::new)), "Density");
    private final JComponent densityRow =
            Widgets.row(Widgets.padded(Widgets.quietLabel("Density, kg/m³"), 0, 0, 0, 10), density);
    private List<String> shown = List.of();
    private boolean updating;

    ReadoutPanel(MeasureTool measureTool, Consumer<String> remarks) {
        this.measureTool = measureTool;
        this.remarks = remarks;
        inspector = measureTool.inspector;
        Widgets.styled(list, "background: $Panel.background");
        list.setCellRenderer((owner, reading, index, selected, focused) -> row(reading, selected));
        list.addListSelectionListener(
                event -> Optional.ofNullable(list.getSelectedValue()).ifPresent(inspector::preview));
        Widgets.onKey(list, "menu C", this::copy);
        Widgets.onKey(list, "ENTER", inspector::keep);
        notes.setColumns(1);
        density.setEditable(true);
        Widgets.keepingTypedKeys(Widgets.named((JTextField) density.getEditor().getEditorComponent(), "Typed density"));
        density.addActionListener(event -> takeDensity());
        AbstractButton keep = new MenuAction("Keep", inspector::keep)
                .enabledWhen(inspector.changed, inspector::canKeep)
                .button();
        keep.putClientProperty(FlatClientProperties.BUTTON_TYPE, null);
        Widgets.styled(keep, "margin: 1,8,1,8; minimumWidth: 0");
        keep.setToolTipText("Keep the dimension  (Enter)");
        JComponent header = Widgets.stack(null, title, null);
        header.add(
                Widgets.row(
                        keep,
                        new MenuAction("Copy Values", this::copy)
                                .icon(Icons.COPY)
                                .button()),
                BorderLayout.LINE_END);
        JScrollPane values = Widgets.padded(
                new JScrollPane(list) {
                    @Override
                    public Dimension getPreferredSize() {
                        // Rows differ in height, which a list's own estimate does not allow for.
                        return new Dimension(0, list.getPreferredSize().height + UIScale.scale(4));
                    }
                },
                0,
                0,
                0,
                0);

        panel = Widgets.stack(
                Widgets.stack(
                        Widgets.padded(header, 0, 12, 0, 6),
                        Widgets.padded(densityRow, 2, 12, 4, 12),
                        Widgets.padded(notes, 2, 12, 4, 12)),
                values,
                new JSeparator());
        inspector.changed.listen(this::update);
        measureTool.changed.listen(this::update);
        update();
    }

    private void update() {
        Optional<Inspection> inspection = inspector.inspection();
        List<Reading> readings = inspection.map(Inspection::readings).orElse(List.of());
        List<String> texts = readings.stream().map(measureTool::text).toList();
        if (!texts.equals(shown) || !readings.equals(Collections.list(rows.elements()))) {
            shown = texts;
            rows.clear();
            rows.addAll(readings);
        }
        List<String> names = inspector.bodyNames();
        title.setText(
                names.size() == 1
                        ? names.get(0)
                        : inspection.map(Inspection::title).orElse(""));
        notes.setText(String.join(" ", inspection.map(Inspection::remarks).orElse(List.of())));
        notes.setVisible(!notes.getText().isEmpty());
        densityRow.setVisible(!names.isEmpty());
        showDensity();
        panel.setVisible(inspection.isPresent());
        panel.revalidate();
    }

    /** Lays a value beside its name or, if it is long, beneath it. */
    private Component row(Reading reading, boolean selected) {
        JLabel name = Widgets.quietLabel(reading.quantity().title());
        var value = new JPanel(new GridLayout(0, 1));
        value.setOpaque(false);
        for (String line : measureTool.text(reading).lines().toList()) {
            JLabel text = Widgets.label(line);
            text.setHorizontalAlignment(SwingConstants.TRAILING);
            text.setFont(text.getFont().deriveFont(reading.equals(rows.get(0)) ? Font.BOLD : Font.PLAIN));
            value.add(text);
        }
        JPanel row = Widgets.padded(new JPanel(new BorderLayout()), 2, 12, 2, 12);
        row.setBackground(selected ? UIManager.getColor("List.selectionInactiveBackground") : list.getBackground());
        name.setVerticalAlignment(SwingConstants.TOP);
        int room = Math.max(list.getVisibleRect().width, UIScale.scale(280)) - UIScale.scale(30);
        row.add(
                name,
                name.getPreferredSize().width + value.getPreferredSize().width > room
                        ? BorderLayout.NORTH
                        : BorderLayout.LINE_START);
        row.add(value);
        row.getAccessibleContext().setAccessibleName(name.getText() + " " + measureTool.text(reading));
        return row;
    }

    /** Copies the chosen values or else all, in columns that a spreadsheet takes. */
    private void copy() {
        List<Reading> chosen =
                list.isSelectionEmpty() ? Collections.list(rows.elements()) : list.getSelectedValuesList();
        Widgets.copyText(chosen.stream()
                .map(reading -> MeasurePanel.line(
                        reading.quantity().title(), measureTool.text(reading), reading.value(), reading.vector()))
                .collect(Collectors.joining()));
        remarks.accept("Copied the values as text.");
    }

    private void showDensity() {
        String number =
                BigDecimal.valueOf(inspector.density()).stripTrailingZeros().toPlainString();
        String text = MATERIALS.stream()
                .filter(known -> known.startsWith(number + " "))
                .findFirst()
                .orElse(number.equals("0") ? "" : number);
        updating = true;
        density.setSelectedItem(text);
        updating = false;
    }

    private void takeDensity() {
        String text = String.valueOf(density.getSelectedItem());
        Matcher typed = DENSITY.matcher(text.isBlank() ? "0" : text);
        if (updating) {
            return;
        }
        if (typed.matches()) {
            inspector.setDensity(Double.parseDouble(typed.group(1)));
        } else {
            remarks.accept("A density is a number of kilograms to the cubic metre, such as 7850.");
            showDensity();
        }
    }
}
