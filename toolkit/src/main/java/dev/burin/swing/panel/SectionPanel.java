package dev.burin.swing.panel;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Plane;
import dev.burin.scene.CuttingPlanes;
import dev.burin.swing.panel.internal.Edits;
import dev.burin.swing.panel.internal.SectionTool;
import dev.burin.swing.panel.internal.Session;
import dev.burin.swing.panel.internal.ui.Command;
import dev.burin.swing.panel.internal.ui.Icons;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.swing.panel.internal.ui.Widgets;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A row for each cutting plane, with its position to slide or type, and buttons that add planes. */
@SuppressWarnings("serial") // A panel is tied to a live canvas, and is never serialized.
public final class SectionPanel extends JPanel {
    private static final int SLIDER_STEPS = 500;
    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final SectionTool sectionTool;
    private final Edits edits;
    private final Box rowBox = Box.createVerticalBox();
    private final List<Row> rows = new ArrayList<>();
    private Bounds extent = Bounds.EMPTY;
    private boolean showing;

    public SectionPanel(Viewer viewer) {
        Session session = viewer.session();
        sectionTool = viewer.tools.sectionTool;
        edits = session.edits;
        JComponent header = Widgets.bar(Widgets.padded(Widgets.quietLabel(Texts.get("section.across")), 0, 6, 0, 6));
        for (int axis = 0; axis < viewer.commands.cuts.size(); axis++) {
            AbstractButton button = viewer.commands.cuts.get(axis).button();
            button.setText(AXES.get(axis));
            button.setMargin(new Insets(5, 10, 5, 10));
            header.add(button);
        }
        header.add(Box.createHorizontalGlue());
        header.add(viewer.commands.action("removeCuts").button());
        JPanel content = Widgets.stack(rowBox, new JPanel(), null);
        JScrollPane scroll = Widgets.scrolling(content);
        Widgets.layOut(this, Widgets.padded(header, 6, 6, 4, 6), scroll, null);
        sectionTool.changed.listen(this::update);
        session.partsChanged.listen(() -> {
            // Another model gives the sliders another range.
            rows.clear();
            rowBox.removeAll();
            update();
        });
        update();
    }

    private void update() {
        List<Plane> planes = sectionTool.planes().list();
        if (planes.size() != rows.size()) {
            extent = planes.isEmpty() ? Bounds.EMPTY : sectionTool.extent();
            rows.clear();
            rowBox.removeAll();
            IntStream.range(0, planes.size()).forEach(index -> rows.add(new Row(index)));
            revalidate();
            repaint();
        }
        showing = true;
        rows.forEach(Row::show);
        showing = false;
    }

    /** A plane's controls. Its position is measured from the origin, towards the positive end of the nearest axis. */
    private final class Row {
        private final int index;
        private final JLabel axis = Widgets.padded(Widgets.label(""), 0, 0, 0, 4);
        private final JSlider slider = new JSlider(0, SLIDER_STEPS);
        private final JTextField position = Widgets.keepingTypedKeys(new JTextField(5) {
            @Override
            public Dimension getMaximumSize() {
                return getPreferredSize();
            }
        });

        Row(int index) {
            this.index = index;
            Widgets.named(slider, "plane", index + 1)
                    .setPreferredSize(new Dimension(60, slider.getPreferredSize().height));
            slider.addMouseListener(edits.gestureEnder());
            slider.setOpaque(false);
            slider.addChangeListener(event -> {
                DoubleSummaryStatistics range = range();
                moveTo(range.getMin() + (range.getMax() - range.getMin()) * slider.getValue() / SLIDER_STEPS);
            });
            Widgets.named(position, "plane.position", index + 1);
            position.setHorizontalAlignment(SwingConstants.TRAILING);
            position.addActionListener(event -> moveToTyped());
            UnaryOperator<CuttingPlanes> flip = planes -> planes.with(index, plane().flipped());
            AbstractButton flipper = button("plane.flip", Icons.FLIP, flip);
            AbstractButton remover = button("plane.remove", Icons.CLOSE, planes -> planes.without(index));
            rowBox.add(Widgets.padded(Widgets.bar(axis, slider, position, flipper, remover), 2, 12, 2, 6));
        }

        void show() {
            Vector3dc direction = direction();
            int nearest = direction.maxComponent();
            axis.setText(direction.get(nearest) > 1 - 1e-9 ? AXES.get(nearest) : "∠");
            double at = direction.dot(plane().point());
            DoubleSummaryStatistics range = range();
            if (!slider.getValueIsAdjusting()) {
                slider.setValue(
                        (int) Math.round((at - range.getMin()) / (range.getMax() - range.getMin()) * SLIDER_STEPS));
            }
            boolean negligible = Math.abs(at) < 1e-7 * extent.diagonal();
            position.setText(Texts.number(negligible ? 0 : at).replace(",", ""));
            position.putClientProperty("JComponent.outline", null);
        }

        private AbstractButton button(String key, Icons icon, UnaryOperator<CuttingPlanes> edit) {
            return new Command(key, () -> sectionTool.set(edit.apply(sectionTool.planes())), index + 1)
                    .icon(icon)
                    .button();
        }

        private Plane plane() {
            return sectionTool.planes().list().get(index);
        }

        private Vector3dc direction() {
            Vector3dc normal = plane().normal();
            return normal.get(normal.maxComponent()) < 0 ? normal.negate(new Vector3d()) : normal;
        }

        private DoubleSummaryStatistics range() {
            return extent.corners().stream().mapToDouble(direction()::dot).summaryStatistics();
        }

        private void moveToTyped() {
            OptionalDouble typed = Texts.parse(position.getText());
            if (typed.isPresent()) {
                edits.endGesture();
                moveTo(typed.getAsDouble());
                edits.endGesture();
            } else {
                // Not every look and feel knows the outline.
                position.putClientProperty("JComponent.outline", "error");
                position.selectAll();
                UIManager.getLookAndFeel().provideErrorFeedback(position);
            }
        }

        private void moveTo(double at) {
            if (!showing && Double.isFinite(at)) {
                Vector3dc direction = direction();
                double shift = (at - direction.dot(plane().point())) * direction.dot(plane().normal());
                sectionTool.activate(index);
                sectionTool.set(sectionTool.planes().with(index, plane().movedBy(shift)));
            }
        }
    }
}
