package dev.burin.printing.swing.internal.form;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.session.Session;
import dev.burin.printing.swing.internal.tool.Tools;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Labelled controls for the properties of one immutable thing on a sheet. What is typed shows on the sheet at once,
 * and becomes one edit on Enter or when the field is left.
 */
final class Form<T> {
    final JPanel panel = new JPanel(new GridBagLayout());

    private final Session session;
    private final Tools tools;
    private final String edit;
    private final Supplier<Optional<T>> source;
    private final Function<T, Sheet> sink;
    private final List<Consumer<T>> refreshers = new ArrayList<>();
    private final List<JComponent> lastRow = new ArrayList<>();
    private final List<JTextComponent> fields = new ArrayList<>();
    private @Nullable JTextComponent typedIn;
    private UnaryOperator<T> typed = UnaryOperator.identity();
    private boolean refreshing;
    private int rows;

    /**
     * @param edit the key of the name of its edits
     * @param sink returns the sheet with a changed thing
     */
    Form(Session session, Tools tools, String edit, Supplier<Optional<T>> source, Function<T, Sheet> sink) {
        this.session = session;
        this.tools = tools;
        this.edit = edit;
        this.source = source;
        this.sink = sink;
    }

    Form<T> heading(String key) {
        var label = new JLabel(EditorText.get("heading." + key)) {
            @Override
            public void updateUI() {
                super.updateUI();
                setFont(UIManager.getFont("Label.font").deriveFont(Font.BOLD));
            }
        };
        label.setBorder(BorderFactory.createEmptyBorder(rows == 0 ? 2 : 12, 0, 2, 0));
        return row(null, label);
    }

    Form<T> gap() {
        return row(null, (JComponent) Box.createVerticalStrut(8));
    }

    Form<T> text(String key, Function<T, String> getter, BiFunction<T, String, T> setter) {
        return text(key, EditorText.get("field." + key), getter, setter);
    }

    Form<T> text(String name, String label, Function<T, String> getter, BiFunction<T, String, T> setter) {
        var field = new JTextField();
        field.addActionListener(event -> finish());
        bind(name, field, getter, setter);
        return row(label, field);
    }

    Form<T> number(String key, ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
        return text(
                key,
                thing -> new BigDecimal(getter.applyAsDouble(thing), new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString(),
                (thing, text) -> setter.apply(thing, parse(text)));
    }

    static double parse(String text) {
        if (!text.strip().matches("[-+−±]?(\\d{1,9}([.,]\\d*)?|[.,]\\d+)")) {
            throw new Refusal("notNumber", Diagnostics.quote(text));
        }
        return Double.parseDouble(text.replace(',', '.').replace('−', '-').replace("±", ""));
    }

    /** Adds a box for several lines. */
    Form<T> lines(String key, Function<T, String> getter, BiFunction<T, String, T> setter) {
        var area = new JTextArea(6, 1);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(UIManager.getFont("TextField.font"));
        area.getAccessibleContext().setAccessibleName(EditorText.get("field." + key));
        bind(key, area, getter, setter);
        var scroller = new JScrollPane(area);
        scroller.setMinimumSize(scroller.getPreferredSize());
        return row(null, scroller);
    }

    <V> Form<T> choice(
            String key,
            List<V> values,
            Function<V, String> wording,
            Function<T, V> getter,
            BiFunction<T, V, T> setter) {
        return menu(key, values, wording, getter, value -> apply(thing -> setter.apply(thing, value)));
    }

    <E extends Enum<E>> Form<T> choice(String key, E[] values, Function<T, E> getter, BiFunction<T, E, T> setter) {
        return choice(key, List.of(values), EditorText::of, getter, setter);
    }

    /** Adds a list whose choice is not a change to the thing alone. */
    <V> Form<T> menu(
            String key, List<V> values, Function<V, String> wording, Function<T, V> getter, Consumer<V> chosen) {
        List<String> words = values.stream().map(wording).toList();
        var box = new JComboBox<>(words.toArray(String[]::new));
        box.setName(key);
        box.setMaximumRowCount(20);
        Runnable choose = () -> {
            int index = box.getSelectedIndex();
            finish();
            source.get()
                    .filter(thing -> index >= 0 && !getter.apply(thing).equals(values.get(index)))
                    .ifPresent(thing -> chosen.accept(values.get(index)));
        };
        // What the arrow keys pass over in an open list is not chosen.
        box.addActionListener(event -> {
            if (!refreshing && !box.isPopupVisible()) {
                choose.run();
            }
        });
        box.addPopupMenuListener(new PopupMenuListener() {
            @Override
            public void popupMenuWillBecomeVisible(PopupMenuEvent event) {}

            @Override
            public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {
                choose.run();
            }

            @Override
            public void popupMenuCanceled(PopupMenuEvent event) {
                refresh();
            }
        });
        // The model takes a value that the list does not have, such as a host's own paper.
        refreshers.add(thing -> box.getModel().setSelectedItem(wording.apply(getter.apply(thing))));
        return row(EditorText.get("field." + key), box);
    }

    Form<T> flag(String key, Predicate<T> getter, BiFunction<T, Boolean, T> setter) {
        var box = new JCheckBox(EditorText.get("field." + key));
        box.setName(key);
        box.addActionListener(event -> {
            boolean on = box.isSelected();
            finish();
            apply(thing -> setter.apply(thing, on));
        });
        refreshers.add(thing -> box.setSelected(getter.test(thing)));
        return row(null, box);
    }

    Form<T> change(String key, UnaryOperator<T> change) {
        return button(key, () -> apply(change));
    }

    Form<T> button(String key, Runnable body) {
        var button = new JButton(EditorText.get("field." + key));
        button.setName(key);
        button.addActionListener(event -> {
            finish();
            body.run();
        });
        return row(null, button);
    }

    /** Shows the last row only for some things. */
    Form<T> when(Predicate<T> applies) {
        List<JComponent> row = List.copyOf(lastRow);
        refreshers.add(thing -> row.forEach(part -> part.setVisible(applies.test(thing))));
        return this;
    }

    void refresh() {
        refreshing = true;
        try {
            source.get().ifPresent(thing -> refreshers.forEach(refresher -> refresher.accept(thing)));
        } finally {
            refreshing = false;
        }
    }

    /** Gives the focus to the first text, ready to be typed over. */
    void focus() {
        fields.stream().filter(Component::isVisible).findFirst().ifPresent(field -> {
            field.selectAll();
            field.requestFocusInWindow();
        });
    }

    /** Makes an edit of what has been typed. */
    void finish() {
        if (typedIn != null) {
            typedIn = null;
            apply(typed);
        }
    }

    /** Forgets what has been typed, and tells whether there was any. */
    boolean revert() {
        boolean any = typedIn != null;
        typedIn = null;
        if (any) {
            session.preview(null);
            refresh();
        }
        return any;
    }

    private void apply(UnaryOperator<T> change) {
        try {
            source.get().ifPresent(thing -> {
                T changed = change.apply(thing);
                if (!changed.equals(thing)) {
                    session.commit(edit, sink.apply(changed));
                }
            });
            tools.refuse("");
        } catch (IllegalArgumentException mistyped) {
            tools.refuse(Diagnostics.causeOf(mistyped));
        }
        session.preview(null);
        refresh();
    }

    private void bind(String name, JTextComponent field, Function<T, String> getter, BiFunction<T, String, T> setter) {
        field.setName(name);
        fields.add(field);
        refreshers.add(thing -> {
            if (!field.equals(typedIn) && !field.getText().equals(getter.apply(thing))) {
                field.setText(getter.apply(thing));
                field.setCaretPosition(0);
            }
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                finish();
            }
        });
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                if (!refreshing) {
                    typedIn = field;
                    typed = thing -> setter.apply(thing, field.getText());
                    previewTyped();
                }
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    private void previewTyped() {
        try {
            session.preview(source.get().map(typed).map(sink).orElse(null));
        } catch (IllegalArgumentException halfTyped) {
            session.preview(null);
        }
    }

    private Form<T> row(@Nullable String caption, JComponent control) {
        lastRow.clear();
        var cell = new GridBagConstraints();
        cell.gridy = rows++;
        cell.fill = GridBagConstraints.HORIZONTAL;
        if (caption != null) {
            var label = new JLabel();
            label.putClientProperty("html.disable", true);
            label.setText(caption);
            label.setLabelFor(control);
            cell.insets = new Insets(3, 0, 3, 8);
            panel.add(label, cell);
            lastRow.add(label);
        }
        cell.insets = new Insets(3, 0, 3, 0);
        cell.gridwidth = GridBagConstraints.REMAINDER;
        cell.weightx = 1;
        panel.add(control, cell);
        lastRow.add(control);
        return this;
    }
}
