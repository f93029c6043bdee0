package dev.burin.swing.panel.internal;

import dev.burin.operator.SelectAreaOperator;
import dev.burin.select.Selection;
import dev.burin.select.SelectionOptions;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.Operator;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns clicks into the selection, which the tree shares. Drags go on to the operators beneath. */
final class PartPicker extends Operator {
    private static final double CLICK_PIXELS = 3;

    private final Session session;
    private Set<ModifierKey> modifiers = Set.of();
    private @Nullable MouseInput press;

    PartPicker(Session session) {
        this.session = session;
    }

    /** Returns an operator for rubber bands, to push beneath this one. */
    Operator boxSelector() {
        var box = new SelectAreaOperator();
        box.addSelectionListener(found -> {
            if (!found.isEmpty()) {
                take(found.paths().stream().map(session.root()::find).toList());
                box.setSelection(Selection.EMPTY);
            }
        });
        return box;
    }

    @Override
    protected boolean onMouseDown(MouseInput input) {
        press = input;
        return false;
    }

    @Override
    protected boolean onMouseMove(MouseInput input) {
        if (press != null && Math.hypot(input.x() - press.x(), input.y() - press.y()) > CLICK_PIXELS) {
            press = null;
        }
        return false;
    }

    @Override
    protected boolean onMouseUp(MouseInput input) {
        modifiers = input.modifiers();
        MouseButton button = press == null ? null : input.button().orElse(null);
        press = null;
        if (button != MouseButton.LEFT && button != MouseButton.RIGHT) {
            return false;
        }
        List<PartNode> found =
                view().selector().atPoint(input.x(), input.y(), SelectionOptions.DEFAULT.withLimit(1)).paths().stream()
                        .map(session.root()::find)
                        .toList();
        if (button == MouseButton.RIGHT) {
            // The context menu acts on what was clicked, or on the whole selection if that is in it.
            if (found.stream().anyMatch(part -> Collections.disjoint(part.lineage(), session.selection()))) {
                session.select(found);
            }
        } else if (input.clickCount() != 2 || !modifiers.isEmpty()) {
            take(found);
        } else if (found.isEmpty()) {
            session.fit();
        } else {
            session.select(found);
            session.zoomToSelection();
        }
        return true;
    }

    @Override
    protected void onInterrupted() {
        press = null;
    }

    private void take(List<PartNode> found) {
        boolean toggles = modifiers.contains(ModifierKey.SHORTCUT);
        Set<PartNode> parts =
                new LinkedHashSet<>(toggles || modifiers.contains(ModifierKey.SHIFT) ? session.selection() : List.of());
        for (PartNode part : new LinkedHashSet<>(found)) {
            if (!parts.add(part) && toggles) {
                parts.remove(part);
            }
        }
        session.select(parts);
    }
}
