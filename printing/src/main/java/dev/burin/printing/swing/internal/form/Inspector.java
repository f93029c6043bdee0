package dev.burin.printing.swing.internal.form;

import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.TitleBlock;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.session.Session;
import dev.burin.printing.swing.internal.session.SheetEdits;
import dev.burin.printing.swing.internal.tool.Tools;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The column beside the sheet: the list of sheets, the form of the selected item or of the sheet, and the warnings. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
public final class Inspector extends JPanel {
    // In heights of the font.
    private static final int WIDTH = 20;
    private static final int MAX_WARNING_ROWS = 9;

    private final Session session;
    private final Tools tools;
    private final JComboBox<String> sheets = new JComboBox<>();
    private final JPanel holder = new Column();
    private final JTextArea warnings = new JTextArea();
    private final JPanel warningPanel = new JPanel(new BorderLayout(0, 4));
    private final JLabel warningCount = new JLabel();
    private final JButton deleteLost = new JButton();
    private @Nullable Form<?> form;
    private Object described = List.of();
    private List<String> titles = List.of();

    public Inspector(Session session, Tools tools, Commands commands) {
        super(new BorderLayout());
        this.session = session;
        this.tools = tools;
        sheets.setName("sheets");
        sheets.getAccessibleContext().setAccessibleName(EditorText.get("sheets"));
        sheets.addActionListener(event -> {
            int index = sheets.getSelectedIndex();
            if (index >= 0 && index != session.index()) {
                finish();
                session.turnTo(index);
            }
        });
        var top = new JPanel(new GridBagLayout());
        top.setBorder(BorderFactory.createEmptyBorder(4, 12, 0, 4));
        var wide = new GridBagConstraints();
        wide.fill = GridBagConstraints.HORIZONTAL;
        wide.weightx = 1;
        top.add(sheets, wide);
        top.add(commands.bar(List.of(List.of("addSheet", "deleteSheet"))));
        add(top, BorderLayout.PAGE_START);
        holder.setBorder(BorderFactory.createEmptyBorder(4, 12, 12, 12));
        add(scrolling(holder));
        warnings.setName("warnings");
        warnings.setEditable(false);
        warnings.setLineWrap(true);
        warnings.setWrapStyleWord(true);
        warnings.setOpaque(false);
        warnings.setFont(UIManager.getFont("Label.font"));
        warnings.setBorder(BorderFactory.createEmptyBorder(0, 12, 8, 12));
        warningCount.setIcon(Glyph.WARNING);
        warningCount.setLabelFor(warnings);
        warningCount.setBorder(BorderFactory.createEmptyBorder(4, 10, 0, 12));
        var head = new JPanel(new BorderLayout());
        head.add(new JSeparator(), BorderLayout.PAGE_START);
        head.add(warningCount);
        warningPanel.add(head, BorderLayout.PAGE_START);
        warningPanel.add(scrolling(warnings));
        deleteLost.setName("deleteLost");
        deleteLost.addActionListener(event -> new SheetEdits(session).deleteLost());
        var foot = new JPanel();
        foot.add(deleteLost);
        warningPanel.add(foot, BorderLayout.PAGE_END);
        add(warningPanel, BorderLayout.PAGE_END);
        session.listen(this::refresh);
        refresh();
    }

    private static JScrollPane scrolling(JComponent content) {
        var scroller = new JScrollPane(content);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        return scroller;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(WIDTH * getFont().getSize() + 12, 0);
    }

    /** Makes an edit of anything that has been typed. */
    public void finish() {
        Optional.ofNullable(form).ifPresent(Form::finish);
    }

    /** Forgets what has been typed, and tells whether there was any. */
    public boolean revert() {
        return form != null && form.revert();
    }

    public void focus() {
        validate();
        Optional.ofNullable(form).ifPresent(Form::focus);
    }

    private void refresh() {
        Optional<SheetItem> item = session.selection();
        Object subject = List.of(
                item.map(SheetItem::id),
                session.drawing()
                        .map(any -> session.sheet().titleBlock().customFields().keySet()));
        if (!subject.equals(described)) {
            described = subject;
            revert();
            holder.removeAll();
            form = session.drawing().isEmpty()
                    ? null
                    : item.<Form<?>>map(new ItemForms(session, tools)::of)
                            .orElseGet(new SheetForms(session, tools)::sheet);
            Optional.ofNullable(form).ifPresent(shown -> holder.add(shown.panel, BorderLayout.PAGE_START));
            revalidate();
            repaint();
        }
        Optional.ofNullable(form).ifPresent(Form::refresh);
        listSheets();
        List<String> lines = session.warnings();
        String text = lines.stream().map(EditorText::sentence).collect(Collectors.joining("\n\n"));
        if (!text.equals(warnings.getText())) {
            warnings.setText(text);
            warnings.setCaretPosition(0);
            int rows = lines.stream()
                    .mapToInt(line -> 2 + line.length() / (3 * WIDTH / 2))
                    .sum();
            warnings.setRows(Math.min(MAX_WARNING_ROWS, rows));
        }
        warningCount.setText(EditorText.get("warnings", lines.size()));
        int lost = session.lost().size();
        deleteLost.setText(EditorText.get("deleteLost", lost));
        deleteLost.setVisible(lost > 0);
        warningPanel.setVisible(!lines.isEmpty() || lost > 0);
    }

    private void listSheets() {
        List<Sheet> all = session.drawing().map(Drawing::sheets).orElse(List.of());
        List<String> now = IntStream.range(0, all.size())
                .mapToObj(i -> EditorText.get(
                                "sheetTitle",
                                i + 1,
                                all.size(),
                                all.get(i).titleBlock().get(TitleBlock.Field.TITLE))
                        .strip())
                .toList();
        if (!now.equals(titles)) {
            titles = now;
            sheets.setModel(new DefaultComboBoxModel<>(now.toArray(String[]::new)));
        }
        if (!all.isEmpty() && sheets.getSelectedIndex() != session.index()) {
            sheets.setSelectedIndex(session.index());
        }
    }

    /** A panel that is as wide as its scroll pane. */
    private static final class Column extends JPanel implements Scrollable {
        Column() {
            super(new BorderLayout());
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return 16;
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }
}
