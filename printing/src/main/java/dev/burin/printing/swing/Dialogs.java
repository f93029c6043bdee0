package dev.burin.printing.swing;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.task.Task;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The windows that the actions open. */
final class Dialogs {
    // Work that is done sooner shows no progress window.
    private static final int PATIENCE_MILLIS = 400;
    private static final int STEPS = 1000;

    private Dialogs() {}

    /** Starts a message with a capital. */
    static String sentence(String text) {
        return text.isEmpty() ? " " : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Shows text as it is, even where a file's name makes it look like HTML. */
    static void tell(Component parent, String title, String message, int type) {
        JOptionPane.showMessageDialog(parent, plain(message), title, type);
    }

    static boolean confirm(Component parent, String title, String question) {
        return JOptionPane.showConfirmDialog(parent, plain(question), title, JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    private static JComponent plain(String message) {
        var text = new JTextArea(message);
        text.setName("message");
        text.setEditable(false);
        text.setOpaque(false);
        text.setFont(UIManager.getFont("Label.font"));
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setColumns(36);
        // A wrapping text area knows its height only once it has its width.
        text.setSize(text.getPreferredSize().width, 1);
        return text;
    }

    /** Shows a component above some buttons and Cancel, and returns the key of the one that was pressed. */
    static Optional<String> ask(Component parent, String title, JComponent content, List<String> keys) {
        var dialog = new JDialog(windowOf(parent), title, Dialog.ModalityType.DOCUMENT_MODAL);
        List<String> pressed = new ArrayList<>();
        var buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 8, 8));
        for (String key : keys) {
            buttons.add(button(key, () -> {
                pressed.add(key);
                dialog.dispose();
            }));
        }
        buttons.add(button("cancel", dialog::dispose));
        open(dialog, content, buttons, dialog::dispose);
        return pressed.stream().findFirst();
    }

    /** Follows a task with a window that can cancel it, and hands on its result or tells the user why it failed. */
    static <T> void follow(Component parent, String title, Task<T> task, Consumer<T> whenDone) {
        var dialog = new JDialog(windowOf(parent), title, Dialog.ModalityType.MODELESS);
        var bar = new JProgressBar(0, STEPS);
        bar.setPreferredSize(new Dimension(320, bar.getPreferredSize().height));
        bar.getAccessibleContext().setAccessibleName(title);
        var content = new JPanel(new BorderLayout());
        content.setBorder(BorderFactory.createEmptyBorder(16, 16, 8, 16));
        content.add(bar);
        var buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 16, 8));
        buttons.add(button("cancel", task::cancel));
        var ticker = new javax.swing.Timer(100, event -> {
            bar.setValue((int) (STEPS * task.progress()));
            if (!dialog.isDisplayable() && !task.isDone()) {
                open(dialog, content, buttons, task::cancel);
            }
        });
        ticker.setInitialDelay(PATIENCE_MILLIS);
        ticker.start();
        var unused = task.future()
                .whenComplete((result, failure) -> SwingUtilities.invokeLater(() -> {
                    ticker.stop();
                    dialog.dispose();
                    if (failure == null) {
                        whenDone.accept(result);
                    } else if (!(failure instanceof CancellationException)) {
                        tell(parent, title, sentence(Diagnostics.causeOf(failure)), JOptionPane.ERROR_MESSAGE);
                    }
                }));
    }

    static @Nullable Window windowOf(Component parent) {
        return parent instanceof Window window ? window : SwingUtilities.getWindowAncestor(parent);
    }

    private static JButton button(String key, Runnable action) {
        var button = new JButton(PrintingMessages.get("button." + key));
        button.setName(key);
        button.addActionListener(event -> action.run());
        return button;
    }

    private static void open(JDialog dialog, JComponent content, JComponent buttons, Runnable onEscape) {
        dialog.add(content);
        dialog.add(buttons, BorderLayout.PAGE_END);
        dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                onEscape.run();
            }
        });
        KeyStroke escape = KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0);
        dialog.getRootPane().registerKeyboardAction(event -> onEscape.run(), escape, JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }
}
