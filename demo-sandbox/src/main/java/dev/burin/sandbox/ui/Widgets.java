package dev.burin.sandbox.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatEmptyBorder;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BoxLayout;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.border.CompoundBorder;
import org.jspecify.annotations.Nullable;

/** Makes and trims ordinary Swing components, the same way throughout the window. */
public final class Widgets {
    private Widgets() {}

    /** Gives a component its name, for assistive technology and for tests. */
    public static <C extends JComponent> C named(C component, String name) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    /** Keeps a component from reading its text as HTML. Call it before the text is set. */
    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** Returns a label that shows any text as it is. */
    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    /** Returns a label in the theme's quieter colour. */
    public static JLabel quietLabel(String text) {
        return styled(label(text), "foreground: $Burin.quietText");
    }

    /** Returns text that wraps, and can be selected but not edited. */
    public static JTextArea paragraph(String name) {
        var text = new JTextArea();
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        text.setMargin(new Insets(0, 0, 0, 0));
        return named(text, name);
    }

    /** Applies FlatLaf style properties, which follow a change of theme. */
    public static <C extends JComponent> C styled(C component, String style) {
        component.putClientProperty(FlatClientProperties.STYLE, style);
        return component;
    }

    public static <C extends JComponent> C padded(C component, int top, int left, int bottom, int right) {
        // On its own, FlatLaf's border counts as the theme's, and a change of theme would remove it.
        component.setBorder(new CompoundBorder(null, new FlatEmptyBorder(top, left, bottom, right)));
        return component;
    }

    /** Makes a button borderless. It can be reached with Tab, but a click leaves the focus where it was. */
    public static <B extends AbstractButton> B flat(B button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setRequestFocusEnabled(false);
        return button;
    }

    /** Returns components side by side. */
    public static JComponent row(Component... components) {
        var row = new JPanel();
        row.setLayout(new BoxLayout(row, BoxLayout.LINE_AXIS));
        row.setOpaque(false);
        Arrays.stream(components).forEach(row::add);
        return row;
    }

    /** Returns a component that takes all spare height, between two that keep their own. */
    public static JPanel stack(@Nullable Component top, Component middle, @Nullable Component bottom) {
        var panel = new JPanel(new BorderLayout());
        if (top != null) {
            panel.add(top, BorderLayout.NORTH);
        }
        panel.add(middle, BorderLayout.CENTER);
        if (bottom != null) {
            panel.add(bottom, BorderLayout.SOUTH);
        }
        return panel;
    }

    public static JScrollPane scrolling(Component content) {
        return padded(new JScrollPane(content), 0, 0, 0, 0);
    }

    /** Runs something whenever a component comes on the screen, as when its tab is chosen. */
    public static void whenShown(JComponent component, Runnable body) {
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && component.isShowing()) {
                body.run();
            }
        });
    }

    /** Returns a few quiet sentences for a panel that has nothing to list yet. */
    public static JTextArea advice(String name, String text) {
        JTextArea advice = styled(padded(paragraph(name), 6, 12, 6, 12), "foreground: $Burin.quietText");
        advice.setFocusable(false);
        advice.setText(text);
        return advice;
    }

    /** Returns a patch of colour. */
    public static Icon swatch(Color color) {
        return new FlatAbstractIcon(16, 16, color) {
            @Override
            protected void paintIcon(Component owner, Graphics2D pen) {
                pen.fillRoundRect(1, 1, width - 2, height - 2, 5, 5);
            }
        };
    }

    /** Keeps what is typed in a field from also setting off the window's single-key shortcuts. */
    public static <F extends JTextField> F keepingTypedKeys(F field) {
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                char typed = event.getKeyChar();
                boolean printable = typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed);
                if (printable && !event.isControlDown() && !event.isMetaDown() && !event.isAltDown()) {
                    event.consume();
                }
            }
        });
        return field;
    }

    /** Binds a key while a component has the focus. See {@link MenuAction#stroke}. */
    public static void onKey(JComponent component, String key, Runnable body) {
        component.getInputMap().put(MenuAction.stroke(key), key);
        component.getActionMap().put(key, new MenuAction(key, body));
    }

    /** Returns a menu. An underscore in the label goes before its mnemonic. See {@link #fill}. */
    public static JMenu menu(String label, List<?>... groups) {
        var action = new MenuAction(label, () -> {});
        JMenu menu = named(new JMenu(action), action.id());
        fill(menu.getPopupMenu(), groups);
        return menu;
    }

    /** Adds groups of actions and submenus to a menu, with a line between groups. */
    public static JPopupMenu fill(JPopupMenu menu, List<?>... groups) {
        for (List<?> group : groups) {
            if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            group.forEach(
                    entry -> menu.add(entry instanceof MenuAction action ? action.menuItem() : (JMenuItem) entry));
        }
        // A closed menu is in no window, and so misses changes of theme.
        menu.addPropertyChangeListener("visible", event -> {
            if (!UIManager.getLookAndFeel().equals(menu.getClientProperty(Theme.class))) {
                menu.putClientProperty(Theme.class, UIManager.getLookAndFeel());
                SwingUtilities.updateComponentTreeUI(menu);
            }
        });
        return menu;
    }

    /** Returns the dialogs that are on the screen. */
    public static Stream<Dialog> openDialogs() {
        return Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast);
    }

    public static void copyText(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }
}
