package dev.burin.swing.panel;

import dev.burin.measure.Inspection;
import dev.burin.measure.Reading;
import dev.burin.swing.panel.internal.Inspector;
import dev.burin.swing.panel.internal.Material;
import dev.burin.swing.panel.internal.MeasureTool;
import dev.burin.swing.panel.internal.ui.Command;
import dev.burin.swing.panel.internal.ui.Icons;
import dev.burin.swing.panel.internal.ui.Looks;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.swing.panel.internal.ui.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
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

/** The values of what is picked. Choosing one previews its dimension. */
final class ReadoutPanel {

    private static final Pattern DENSITY = Pattern.compile("\\s*(\\d{1,6}(\\.\\d*)?)(\\s.*)?");

    final JComponent panel;

    private final List<String> materials = Arrays.stream(Material.values())
            .map(material -> material.density + " " + material.title())
            .toList();
    private final MeasureTool measureTool;
    private final Inspector inspector;
    private final Consumer<String> remarks;
    private final JLabel title = Widgets.named(Widgets.boldLabel(""), "readout.picked");
    private final DefaultListModel<Reading> rows = new DefaultListModel<>();
    private final JList<Reading> list = Widgets.list("readout.readings", rows);
    private final JTextArea notes = Widgets.paragraph("readout.remarks", true);
    private final JComboBox<String> density =
            Widgets.named(new JComboBox<>(materials.toArray(String[]::new)), "edit.density");
    private final JComponent densityRow = Widgets.stack(null, density, null);
    private List<String> shown = List.of();
    private boolean updating;

    ReadoutPanel(MeasureTool measureTool, Consumer<String> remarks) {
        this.measureTool = measureTool;
        this.remarks = remarks;
        inspector = measureTool.inspector;
        densityRow.add(
                Widgets.padded(Widgets.quietLabel(Texts.get("readout.density")), 0, 0, 0, 10), BorderLayout.LINE_START);
        list.setCellRenderer((owner, reading, index, selected, focused) -> row(reading, selected));
        list.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                // A row's height depends on the width, and this is how a list is made to ask for it again.
                list.setFixedCellHeight(1);
                list.setFixedCellHeight(-1);
            }
        });
        list.addListSelectionListener(
                event -> Optional.ofNullable(list.getSelectedValue()).ifPresent(inspector::preview));
        Command copy = new Command("readout.copy", this::copy).icon(Icons.COPY);
        Widgets.onCopy(list, copy);
        Widgets.onKey(list, "ENTER", inspector::keep);

        density.setEditable(true);
        Widgets.keepingTypedKeys(
                Widgets.named((JTextField) density.getEditor().getEditorComponent(), "readout.typedDensity"));
        density.addActionListener(event -> takeDensity());
        AbstractButton keep = new Command("readout.keep", inspector::keep)
                .enabledWhen(inspector.changed, inspector::canKeep)
                .button();
        keep.setToolTipText(Texts.get("readout.keep.tip"));
        JComponent header = Widgets.stack(null, title, null);
        header.add(Widgets.bar(keep, copy.button()), BorderLayout.LINE_END);
        JScrollPane values = Widgets.padded(
                new JScrollPane(list) {
                    @Override
                    public Dimension getPreferredSize() {
                        // Rows differ in height, which a list's own estimate does not allow for.
                        return new Dimension(0, list.getPreferredSize().height + Looks.scaled(4));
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
        // Nimbus would swap a colour of its own, as these are, for the usual one.
        Color ink = new Color((selected ? list.getSelectionForeground() : list.getForeground()).getRGB());
        if (selected) {
            name.setForeground(ink);
        }
        var value = new JPanel(new GridLayout(0, 1));
        value.setOpaque(false);
        for (String line : measureTool.text(reading).lines().toList()) {
            JLabel text = reading.equals(rows.get(0)) ? Widgets.boldLabel(line) : Widgets.label(line);
            text.setHorizontalAlignment(SwingConstants.TRAILING);
            text.setForeground(ink);
            value.add(text);
        }
        JPanel row = Widgets.padded(new JPanel(new BorderLayout()), 2, 12, 2, 12);
        row.setBackground(new Color((selected ? list.getSelectionBackground() : list.getBackground()).getRGB()));
        name.setVerticalAlignment(SwingConstants.TOP);
        int room = Math.max(list.getVisibleRect().width, Looks.scaled(280)) - Looks.scaled(30);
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
        remarks.accept(Texts.get("readout.copied"));
    }

    private void showDensity() {
        String number = Texts.plain(inspector.density());
        String text = materials.stream()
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
            remarks.accept(Texts.get("readout.badDensity"));
            showDensity();
        }
    }
}
