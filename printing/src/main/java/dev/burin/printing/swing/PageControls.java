package dev.burin.printing.swing;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.scene.RenderStyle;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The column of options beside a preview. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
final class PageControls extends JPanel {
    private static final List<String> SCALES = List.of(
            "as seen", "fit", "standard", "10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100");

    private final Consumer<UnaryOperator<Hardcopy>> onChange;
    private final List<Consumer<Hardcopy>> refreshers = new ArrayList<>();
    private final JComboBox<String> pages = new JComboBox<>(
            new String[] {PrintingMessages.get("choice.currentView"), PrintingMessages.get("choice.namedViews")});
    private final JLabel pagesLabel;
    private boolean refreshing;
    private int rows;

    /**
     * @param onChange is given each change that the user makes, which refuses what was mistyped by throwing
     * @param onPages is told whether the user wants all the named views
     */
    PageControls(Consumer<UnaryOperator<Hardcopy>> onChange, Consumer<Boolean> onPages) {
        super(new GridBagLayout());
        this.onChange = onChange;
        setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        pages.setName("pages");
        pagesLabel = addRow("pages", pages);
        pagesLabel.setVisible(false);
        pages.setVisible(false);
        pages.addActionListener(event -> {
            if (!refreshing) {
                onPages.accept(pages.getSelectedIndex() == 1);
            }
        });
        addList("paper", Paper.standard(), Paper::name, Hardcopy::paper, Hardcopy::withPaper, Paper::parse);
        addList(
                "orientation",
                List.of(Orientation.values()),
                PageControls::wordFor,
                Hardcopy::orientation,
                Hardcopy::withOrientation,
                null);
        addList(
                "margin",
                List.of(0.0, 5.0, 10.0, 15.0, 20.0, 25.0),
                PageControls::wordForMargin,
                Hardcopy::margin,
                Hardcopy::withMargin,
                PageControls::parseMargin);
        List<Scale> scales = SCALES.stream().map(Scale::parse).toList();
        addList("scale", scales, PageControls::wordFor, Hardcopy::scale, PageControls::withScale, Scale::parse);
        addOptional(
                "style", List.of(RenderStyle.values()), PageControls::wordFor, Hardcopy::style, Hardcopy::withStyle);
        addOptional(
                "sheet",
                List.of(false, true),
                third -> PrintingMessages.get(third ? "choice.thirdAngle" : "choice.firstAngle"),
                page -> page.sheet().map(DrawingSheet::isThirdAngle),
                PageControls::withAngle);
        addOptional(
                "tiles",
                List.of(Paper.A4, Paper.A3, Paper.LETTER, Paper.TABLOID),
                Paper::name,
                Hardcopy::tiles,
                Hardcopy::withTiles);
        addList(
                "dpi",
                List.of(100.0, 150.0, 300.0, 600.0, 1200.0),
                dpi -> Long.toString(Math.round(dpi)),
                Hardcopy::imageDpi,
                Hardcopy::withImageDpi,
                PageControls::parseDpi);
        JCheckBox caption = addSwitch(
                "scaleCaption",
                page -> page.hasScaleCaption() || page.scale().equals(Scale.STANDARD),
                Hardcopy::withScaleCaption);
        refreshers.add(page -> caption.setEnabled(
                page.scale().ratio().isPresent() && page.sheet().isEmpty()));
        addSwitch("background", Hardcopy::hasSceneBackground, Hardcopy::withSceneBackground);
        addSwitch("banding", Hardcopy::hasBanding, Hardcopy::withBanding);
        GridBagConstraints rest = cell(0, 2);
        rest.weighty = 1;
        add(Box.createGlue(), rest);
    }

    /** Makes every control show a hardcopy's options. */
    void refresh(Hardcopy hardcopy, boolean namedViews) {
        refreshing = true;
        try {
            pages.setSelectedIndex(namedViews ? 1 : 0);
            refreshers.forEach(refresher -> refresher.accept(hardcopy));
        } finally {
            refreshing = false;
        }
    }

    void offerNamedViews() {
        pagesLabel.setVisible(true);
        pages.setVisible(true);
    }

    /** Makes a page that has just been given a true scale state it. The user can then turn that off. */
    private static Hardcopy withScale(Hardcopy page, Scale scale) {
        boolean first = scale.ratio().isPresent() && page.scale().ratio().isEmpty();
        return page.withScale(scale)
                .withScaleCaption(
                        first || (page.hasScaleCaption() && scale.ratio().isPresent()));
    }

    private static String wordFor(Enum<?> constant) {
        return PrintingMessages.get("choice." + constant.name());
    }

    private static String wordFor(Scale scale) {
        return scale.ratio().isPresent()
                ? scale.toString()
                : PrintingMessages.get("choice." + scale.toString().replace(' ', '-'));
    }

    private static String wordForMargin(double millimeters) {
        return BigDecimal.valueOf(millimeters).stripTrailingZeros().toPlainString();
    }

    private static double parseMargin(String text) {
        Require.that(text.strip().matches("\\d{1,3}([.,]\\d+)?"), PrintingMessages.get("error.margin"));
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static double parseDpi(String text) {
        Require.that(text.strip().matches("\\d{1,5}"), PrintingMessages.get("error.dpi"));
        return Double.parseDouble(text);
    }

    /** Changes a sheet's projection, and keeps what its title block says. */
    private static Hardcopy withAngle(Hardcopy page, @Nullable Boolean thirdAngle) {
        if (thirdAngle == null) {
            return page.withSheet(null);
        }
        DrawingSheet sheet = thirdAngle ? DrawingSheet.THIRD_ANGLE : DrawingSheet.FIRST_ANGLE;
        for (DrawingSheet.Field field : DrawingSheet.Field.values()) {
            String text = page.sheet().map(old -> old.get(field)).orElse("");
            sheet = text.isEmpty() ? sheet : sheet.with(field, text);
        }
        return page.withSheet(sheet);
    }

    private <T> void addOptional(
            String key,
            List<T> values,
            Function<T, String> wording,
            Function<Hardcopy, Optional<T>> getter,
            BiFunction<Hardcopy, @Nullable T, Hardcopy> setter) {
        List<Optional<T>> all = new ArrayList<>(List.of(Optional.empty()));
        values.forEach(value -> all.add(Optional.of(value)));
        Function<Optional<T>, String> words =
                value -> value.map(wording).orElseGet(() -> PrintingMessages.get("choice.no." + key));
        addList(key, all, words, getter, (page, value) -> setter.apply(page, value.orElse(null)), null);
    }

    /** Adds a list, in which the user can also type if there is a parser. */
    private <T> void addList(
            String key,
            List<T> values,
            Function<T, String> wording,
            Function<Hardcopy, T> getter,
            BiFunction<Hardcopy, T, Hardcopy> setter,
            @Nullable Function<String, T> parser) {
        List<String> words = values.stream().map(wording).toList();
        var box = new JComboBox<>(words.toArray(String[]::new));
        box.setName(key);
        box.setEditable(parser != null);
        box.setMaximumRowCount(values.size());
        box.addActionListener(event -> {
            String text = String.valueOf(box.getSelectedItem());
            int listed = words.indexOf(text);
            Supplier<T> value = () -> listed >= 0
                    ? values.get(listed)
                    : Objects.requireNonNull(parser).apply(text);
            change(page -> text.equals(wording.apply(getter.apply(page))) ? page : setter.apply(page, value.get()));
        });
        // The model takes a value that the list does not have, such as a host's own paper.
        refreshers.add(page -> box.getModel().setSelectedItem(wording.apply(getter.apply(page))));
        addRow(key, box);
    }

    private JLabel addRow(String key, JComboBox<String> box) {
        var label = new JLabel(PrintingMessages.get("option." + key));
        label.setLabelFor(box);
        add(label, cell(0, 1));
        add(box, cell(1, 1));
        rows++;
        return label;
    }

    private JCheckBox addSwitch(
            String key, Predicate<Hardcopy> getter, BiFunction<Hardcopy, Boolean, Hardcopy> setter) {
        var box = new JCheckBox(PrintingMessages.get("option." + key));
        box.setName(key);
        box.setToolTipText(PrintingMessages.get("option." + key + ".tip"));
        box.addActionListener(event -> change(page -> setter.apply(page, box.isSelected())));
        refreshers.add(page -> box.setSelected(getter.test(page)));
        add(box, cell(0, 2));
        rows++;
        return box;
    }

    private void change(UnaryOperator<Hardcopy> change) {
        if (!refreshing) {
            onChange.accept(change);
        }
    }

    private GridBagConstraints cell(int column, int span) {
        var cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = rows;
        cell.gridwidth = span;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(4, column == 0 ? 0 : 8, 4, 0);
        return cell;
    }
}
