package dev.burin.swing.panel.internal.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.LayoutManager;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Makes the panels' components from plain Swing, so that they follow any look and feel, and a change of it. */
public final class Widgets {
    private Widgets() {}

    /** Gives a component one of the bundle's strings as its name, for assistive technology. */
    public static <C extends JComponent> C named(C component, String key, Object... arguments) {
        return titled(component, Texts.get(key, arguments));
    }

    /** Keeps a component from reading a user's text as HTML. */
    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static JLabel label(String text) {
        return label(text, false, false);
    }

    public static JLabel boldLabel(String text) {
        return label(text, true, false);
    }

    public static JLabel quietLabel(String text) {
        return label(text, false, true);
    }

    private static JLabel label(String text, boolean bold, boolean quiet) {
        JLabel label = plain(new JLabel() {
            @Override
            public void updateUI() {
                setFont(null);
                super.updateUI();
                setFont(getFont().deriveFont(bold ? Font.BOLD : Font.PLAIN));
                if (quiet) {
                    setForeground(Looks.quietText());
                }
            }
        });
        label.setText(text);
        return label;
    }

    /** Returns text that wraps, and can be selected but not edited. */
    public static JTextArea paragraph(String key, boolean quiet) {
        var text = new JTextArea() {
            @Override
            public void updateUI() {
                super.updateUI();
                setForeground(
                        quiet
                                ? Looks.quietText()
                                : new Color(
                                        UIManager.getColor("Label.foreground").getRGB()));
            }
        };
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        // Nimbus fills even a field that is not opaque.
        text.setBackground(new Color(0, true));
        // Without a width of its own, wrapped text would never let its panel shrink.
        text.setColumns(1);
        // The usual caret would scroll to the end of each new text.
        var caret = new DefaultCaret();
        caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        text.setCaret(caret);
        return named(text, key);
    }

    public static <C extends JComponent> C padded(C component, int top, int left, int bottom, int right) {
        component.setBorder(BorderFactory.createEmptyBorder(
                Looks.scaled(top), Looks.scaled(left), Looks.scaled(bottom), Looks.scaled(right)));
        return component;
    }

    /** Returns a button with an action's icon or, failing that, its name. A click leaves the focus where it was. */
    public static AbstractButton button(Action action) {
        AbstractButton button = action.getValue(Action.SELECTED_KEY) == null ? new JButton() : new JToggleButton();
        button.setHideActionText(action.getValue(Action.LARGE_ICON_KEY) != null);
        button.setAction(action);
        button.setMnemonic(0);
        Runnable tip = () -> button.setToolTipText(title(action)
                + (action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key ? "  (" + text(key) + ")" : ""));
        action.addPropertyChangeListener(event -> tip.run());
        tip.run();
        button.setRequestFocusEnabled(false);
        return titled(button, title(action));
    }

    /** Returns a button that opens a menu's entries beneath it. */
    public static AbstractButton dropDown(JMenu menu, @Nullable Icons icon) {
        JButton button = icon == null ? new JButton(menu.getText() + "…") : new JButton(icon);
        button.setToolTipText(icon == null ? null : menu.getText());
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> menu.getPopupMenu().show(button, 0, button.getHeight()));
        return titled(button, menu.getText());
    }

    /** Returns buttons and labels side by side, in what every look and feel gives flat buttons. */
    public static JToolBar bar(Component... components) {
        return bar(owner -> new BoxLayout(owner, BoxLayout.LINE_AXIS), components);
    }

    public static JToolBar bar(Function<JToolBar, LayoutManager> layout, Component... components) {
        var bar = new JToolBar() {
            // Nimbus's own layout would stretch nothing.
            @Override
            public void updateUI() {
                super.updateUI();
                setLayout(layout.apply(this));
            }

            // Some paint a band there, whether it is opaque or not.
            @Override
            protected void paintComponent(Graphics graphics) {}
        };
        bar.setFloatable(false);
        bar.setRollover(true);
        bar.setOpaque(false);
        Arrays.stream(components).forEach(bar::add);
        return padded(bar, 0, 0, 0, 0);
    }

    /** Returns a component that takes all spare height, between two that keep their own. */
    public static JPanel stack(@Nullable Component top, Component middle, @Nullable Component bottom) {
        var panel = new JPanel();
        stackIn(panel, top, middle, bottom);
        return panel;
    }

    public static void stackIn(JPanel panel, @Nullable Component top, Component middle, @Nullable Component bottom) {
        panel.setLayout(new BorderLayout());
        panel.add(middle);
        Optional.ofNullable(top).ifPresent(part -> panel.add(part, BorderLayout.NORTH));
        Optional.ofNullable(bottom).ifPresent(part -> panel.add(part, BorderLayout.SOUTH));
    }

    /** Lays out one of the public panels. Its size does not depend on the model, which may be yet to come. */
    public static void layOut(JPanel panel, Component top, Component middle, @Nullable Component bottom) {
        stackIn(panel, top, middle, bottom);
        panel.setPreferredSize(new Dimension(Looks.scaled(332), Looks.scaled(300)));
        panel.setMinimumSize(new Dimension(Looks.scaled(120), Looks.scaled(80)));
    }

    public static JScrollPane scrolling(Component content) {
        return padded(new JScrollPane(content), 0, 0, 0, 0);
    }

    /** Returns a list that cuts long rows short, and never scrolls sideways. */
    public static <T> JList<T> list(String key, DefaultListModel<T> rows) {
        JList<T> list = new JList<>(rows) {
            @Override
            public boolean getScrollableTracksViewportWidth() {
                return true;
            }
        };
        return named(list, key);
    }

    /** Has a function fill in the label of each row, which may hold a user's text. */
    public static <T> void describeRows(JList<T> list, BiConsumer<T, JLabel> describer) {
        list.setCellRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> owner, Object row, int index, boolean selected, boolean focused) {
                super.getListCellRendererComponent(owner, "", index, selected, focused);
                setIconTextGap(Looks.scaled(8));
                describer.accept(list.getModel().getElementAt(index), plain(this));
                return this;
            }
        });
    }

    /** Asks for a line of text until something takes it without an {@link IllegalArgumentException}, or Cancel. */
    public static void askText(Component owner, String title, String question, String start, Consumer<String> taker) {
        Object[] prompt = {label(question)};
        Object typed = start;
        while ((typed = JOptionPane.showInputDialog(owner, prompt, title, JOptionPane.PLAIN_MESSAGE, null, null, typed))
                != null) {
            try {
                taker.accept(typed.toString().strip());
                return;
            } catch (IllegalArgumentException refusal) {
                prompt = new Object[] {label(String.valueOf(refusal.getMessage())), label(question)};
            }
        }
    }

    /** Returns an icon that a function paints, from the origin and in its own units. */
    public static Icon icon(int width, int height, Consumer<Graphics2D> painter) {
        return new Icon() {
            @Override
            public int getIconWidth() {
                return Looks.scaled(width);
            }

            @Override
            public int getIconHeight() {
                return Looks.scaled(height);
            }

            @Override
            public void paintIcon(Component owner, Graphics graphics, int x, int y) {
                var pen = (Graphics2D) graphics.create();
                pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                pen.translate(x, y);
                pen.scale((double) getIconWidth() / width, (double) getIconHeight() / height);
                painter.accept(pen);
                pen.dispose();
            }
        };
    }

    /** Keeps what is typed in a field from also setting off the host's single-key shortcuts. */
    public static <F extends JTextField> F keepingTypedKeys(F field) {
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                boolean command = event.isControlDown() || event.isMetaDown() || event.isAltDown();
                if (!command
                        && event.getKeyChar() != KeyEvent.CHAR_UNDEFINED
                        && !Character.isISOControl(event.getKeyChar())) {
                    event.consume();
                }
            }
        });
        return field;
    }

    /** Binds a key, as {@link KeyStroke} parses it, while a component has the focus. */
    public static void onKey(JComponent component, String key, Runnable body) {
        component.registerKeyboardAction(event -> body.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    public static void onDelete(JComponent component, Runnable body) {
        onKey(component, "DELETE", body);
        onKey(component, "BACK_SPACE", body);
    }

    /** Replaces what the look and feel's own key for copying does. */
    public static void onCopy(JComponent component, Command copy) {
        component.getActionMap().put("copy", copy);
    }

    /** Returns a menu of groups of commands and submenus, with a line between groups. */
    public static JMenu menu(String key, List<?>... groups) {
        var label = new Command(key, () -> {});
        JMenu menu = titled(new JMenu(label), title(label));
        fill(menu.getPopupMenu(), groups);
        return menu;
    }

    public static JPopupMenu fill(JPopupMenu menu, List<?>... groups) {
        for (List<?> group : groups) {
            if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            group.forEach(entry -> menu.add(entry instanceof Command command ? command.menuItem() : (JMenuItem) entry));
        }
        // A closed menu is in no window, and so misses a change of look and feel.
        menu.addPropertyChangeListener("visible", event -> {
            if (!UIManager.getLookAndFeel().equals(menu.getClientProperty(Looks.class))) {
                menu.putClientProperty(Looks.class, UIManager.getLookAndFeel());
                SwingUtilities.updateComponentTreeUI(menu);
            }
        });
        return menu;
    }

    public static void copyText(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    static String title(Action action) {
        return String.valueOf(action.getValue(Action.NAME)).replace("…", "");
    }

    private static String text(KeyStroke key) {
        return (InputEvent.getModifiersExText(key.getModifiers()) + "+" + KeyEvent.getKeyText(key.getKeyCode()))
                .replaceFirst("^\\+", "");
    }

    private static <C extends JComponent> C titled(C component, String name) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }
}
