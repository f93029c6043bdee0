package dev.burin.sandbox.ui;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Something that the user can ask for, from a menu, a button or a key. It works out its own state when refreshed. */
@SuppressWarnings("serial") // Actions are never serialized.
public final class MenuAction extends AbstractAction {
    private final Runnable body;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean exclusive;
    private @Nullable Action original;

    /** Makes an action. An underscore in the label goes before its mnemonic. */
    public MenuAction(String label, Runnable body) {
        this.body = body;
        String text = label.replace("_", "");
        putValue(NAME, text);
        putValue(ACTION_COMMAND_KEY, text.replace("…", ""));
        int mnemonic = label.indexOf('_');
        if (mnemonic >= 0) {
            putValue(MNEMONIC_KEY, KeyEvent.getExtendedKeyCodeForChar(text.charAt(mnemonic)));
            putValue(DISPLAYED_MNEMONIC_INDEX_KEY, mnemonic);
        }
    }

    /** Makes an action that stands for one of a library's, with its shortcut. */
    public static MenuAction of(String label, Action action) {
        var own = new MenuAction(
                label, () -> action.actionPerformed(new ActionEvent(action, ActionEvent.ACTION_PERFORMED, label)));
        own.putValue(ACCELERATOR_KEY, action.getValue(ACCELERATOR_KEY));
        return own;
    }

    /** Makes an action that has a library's label, icon and state, and shares its own shortcut with it. */
    public static MenuAction of(Action action) {
        MenuAction own = of("", action).labelledAs(action);
        var changed = new Signal();
        action.addPropertyChangeListener(event -> changed.fire());
        own.original = action;
        return own.enabledWhen(changed, action::isEnabled);
    }

    /** Takes another action's label and icon. */
    public MenuAction labelledAs(Action action) {
        for (String key : List.of(NAME, MNEMONIC_KEY, DISPLAYED_MNEMONIC_INDEX_KEY, LARGE_ICON_KEY)) {
            putValue(key, action.getValue(key));
        }
        putValue(ACTION_COMMAND_KEY, action.getValue(NAME));
        return this;
    }

    /** Makes a switch for a state that a signal tells of. */
    public static MenuAction toggle(String label, Signal changed, BooleanSupplier state, Consumer<Boolean> setter) {
        return new MenuAction(label, () -> setter.accept(!state.getAsBoolean())).tickedWhen(changed, state);
    }

    /** Parses a key as {@link KeyStroke} does. The modifier "menu" is Cmd on macOS, and Ctrl elsewhere. */
    public static KeyStroke stroke(String key) {
        boolean meta = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        return KeyStroke.getKeyStroke(key.replace("menu", meta ? "meta" : "control"));
    }

    /** Sets the shortcut. See {@link #stroke}. */
    public MenuAction key(String key) {
        putValue(ACCELERATOR_KEY, stroke(key));
        if (original != null) {
            original.putValue(ACCELERATOR_KEY, stroke(key));
        }
        return this;
    }

    /** Sets the icon for buttons. Menus stay plain. */
    public MenuAction icon(Icons icon) {
        putValue(LARGE_ICON_KEY, icon);
        return this;
    }

    public MenuAction enabledWhen(Signal changed, BooleanSupplier test) {
        refreshers.add(() -> setEnabled(test.getAsBoolean()));
        return following(changed);
    }

    private MenuAction tickedWhen(Signal changed, BooleanSupplier test) {
        refreshers.add(() -> putValue(SELECTED_KEY, test.getAsBoolean()));
        return following(changed);
    }

    /** Makes this one of several choices. */
    public MenuAction chosenWhen(Signal changed, BooleanSupplier test) {
        exclusive = true;
        return tickedWhen(changed, test);
    }

    /** Gives the action a label that changes. */
    public MenuAction captioned(Supplier<String> text) {
        refreshers.add(() -> putValue(NAME, text.get()));
        return this;
    }

    /** Returns the label that the action was made with, which is also the name of its components. */
    public String id() {
        return (String) getValue(ACTION_COMMAND_KEY);
    }

    /** Refreshes the action now, and whenever a signal fires. */
    public MenuAction following(Signal signal) {
        signal.listen(this::refresh);
        refresh();
        return this;
    }

    public JMenuItem menuItem() {
        JMenuItem item = getValue(SELECTED_KEY) == null
                ? new JMenuItem(this)
                : exclusive ? new JRadioButtonMenuItem(this) : new JCheckBoxMenuItem(this);
        item.setName(id());
        return item;
    }

    /** Returns a flat button with the icon or, failing that, the label. Its tooltip names the shortcut. */
    public AbstractButton button() {
        AbstractButton button = getValue(SELECTED_KEY) == null ? new JButton() : new JToggleButton();
        button.setHideActionText(getValue(LARGE_ICON_KEY) != null);
        button.setAction(this);
        button.setMnemonic(0);
        button.setToolTipText(
                id() + (getValue(ACCELERATOR_KEY) instanceof KeyStroke key ? "  (" + text(key) + ")" : ""));
        return Widgets.flat(Widgets.named(button, id()));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        run();
    }

    /** Does what a click would. */
    public void run() {
        body.run();
        // A click on a choice that is already made has cleared its tick.
        refresh();
    }

    private void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private static String text(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
    }
}
