package dev.burin.printing.swing.internal.form;

import dev.burin.printing.swing.internal.pick.EditorText;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.ActionMap;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;

/** An editor's actions by their names, with their words, icons and keys. */
public final class Commands {
    private final ActionMap actions;
    private final JComponent keyed;
    private final Runnable before;
    private final List<Runnable> refreshers = new ArrayList<>();

    /**
     * @param keyed takes the keys while it has the focus, so that they do not disturb typing
     * @param before is run ahead of each action
     */
    public Commands(ActionMap actions, JComponent keyed, Runnable before) {
        this.actions = actions;
        this.keyed = keyed;
        this.before = before;
    }

    /** Adds an action, with keys as {@link KeyStroke} parses them. Its tip names the first. */
    public Action add(String name, BooleanSupplier possible, Runnable body, String... keys) {
        Action action = new AbstractAction(EditorText.get("action." + name)) {
            @Override
            public void actionPerformed(ActionEvent event) {
                before.run();
                if (possible.getAsBoolean()) {
                    body.run();
                }
                refresh();
            }
        };
        String shortcut = keys.length > 0 && keys[0].length() == 1 ? "  (" + keys[0] + ")" : "";
        action.putValue(Action.SHORT_DESCRIPTION, EditorText.get("action." + name + ".tip") + shortcut);
        action.putValue(Action.LARGE_ICON_KEY, Glyph.named(name));
        actions.put(name, action);
        keyed.getActionMap().put(name, action);
        Stream.of(keys).forEach(key -> keyed.getInputMap().put(KeyStroke.getKeyStroke(key), name));
        refreshers.add(() -> action.setEnabled(possible.getAsBoolean()));
        return action;
    }

    /** Shows an action as chosen while something holds. */
    public void tick(Action action, BooleanSupplier chosen) {
        refreshers.add(() -> action.putValue(Action.SELECTED_KEY, chosen.getAsBoolean()));
    }

    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    /** Returns buttons for groups of actions, with a line between groups. */
    public JToolBar bar(List<List<String>> groups) {
        refresh();
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.setRollover(true);
        for (List<String> group : groups) {
            if (bar.getComponentCount() > 0) {
                bar.addSeparator();
            }
            for (String name : group) {
                Action action = actions.get(name);
                AbstractButton button =
                        action.getValue(Action.SELECTED_KEY) == null ? new JButton() : new JToggleButton();
                button.setHideActionText(true);
                button.setAction(action);
                button.setName(name);
                button.getAccessibleContext().setAccessibleName((String) action.getValue(Action.NAME));
                button.setRequestFocusEnabled(false);
                bar.add(button);
            }
        }
        return bar;
    }
}
