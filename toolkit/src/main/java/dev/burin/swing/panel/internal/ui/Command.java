package dev.burin.swing.panel.internal.ui;

import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;

/** An action that works out its own state when a signal fires. Its text comes from the bundle. */
@SuppressWarnings("serial") // Actions are never serialized.
public final class Command extends AbstractAction {
    private final Runnable body;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean exclusive;

    /** Makes an action. An underscore in its string goes before the mnemonic. */
    public Command(String key, Runnable body, Object... arguments) {
        this.body = body;
        String label = Texts.get(key, arguments);
        String text = label.replace("_", "");
        putValue(NAME, text);
        putValue(ACTION_COMMAND_KEY, key);
        int mnemonic = label.indexOf('_');
        if (mnemonic >= 0 && mnemonic < text.length()) {
            putValue(MNEMONIC_KEY, KeyEvent.getExtendedKeyCodeForChar(text.charAt(mnemonic)));
            putValue(DISPLAYED_MNEMONIC_INDEX_KEY, mnemonic);
        }
    }

    public static Command toggle(String key, Signal changed, BooleanSupplier state, Consumer<Boolean> setter) {
        return new Command(key, () -> setter.accept(!state.getAsBoolean())).tickedWhen(changed, state);
    }

    /** Sets the icon for buttons. Menus stay plain. */
    public Command icon(Icons icon) {
        putValue(LARGE_ICON_KEY, icon);
        return this;
    }

    public Command enabledWhen(Signal changed, BooleanSupplier test) {
        return following(changed, () -> setEnabled(test.getAsBoolean()));
    }

    /** Makes this one of several choices. */
    public Command chosenWhen(Signal changed, BooleanSupplier test) {
        exclusive = true;
        return tickedWhen(changed, test);
    }

    public String key() {
        return (String) getValue(ACTION_COMMAND_KEY);
    }

    public AbstractButton button() {
        return Widgets.button(this);
    }

    JMenuItem menuItem() {
        JMenuItem item = getValue(SELECTED_KEY) == null
                ? new JMenuItem(this)
                : exclusive ? new JRadioButtonMenuItem(this) : new JCheckBoxMenuItem(this);
        item.setName(Widgets.title(this));
        return item;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        run();
    }

    /** Does what a click would. */
    public void run() {
        if (isEnabled()) {
            body.run();
        }
        // A click on a choice that is already made has cleared its tick.
        refreshers.forEach(Runnable::run);
    }

    private Command tickedWhen(Signal changed, BooleanSupplier test) {
        return following(changed, () -> putValue(SELECTED_KEY, test.getAsBoolean()));
    }

    private Command following(Signal signal, Runnable refresher) {
        refreshers.add(refresher);
        signal.listen(refresher);
        refresher.run();
        return this;
    }
}
