package dev.burin.swing.panel.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Camera;
import dev.burin.scene.ViewState;
import dev.burin.swing.panel.internal.ui.Signal;
import dev.burin.swing.panel.internal.ui.Texts;
import dev.burin.view.NamedViews;
import dev.burin.view.View;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The view's named views, with edits that can be undone. */
public final class SavedViews {
    /** Fires when the named views change, or another is the current one. */
    public final Signal changed = new Signal();

    private final Session session;
    private final NamedViews named;
    private String current = "";

    public SavedViews(Session session) {
        this.session = session;
        named = session.view.namedViews();
        Runnable follower = changed::fire;
        named.addListener(follower);
        session.closing.listen(() -> named.removeListener(follower));
    }

    public List<String> names() {
        return named.names();
    }

    /** Returns the view that was last added or gone to, if it is still there. */
    public Optional<String> current() {
        return Optional.of(current).filter(named.states()::containsKey);
    }

    /** Keeps what the view shows, as "View 1" or the next such name that is free. */
    public void add() {
        String name = IntStream.iterate(names().size() + 1, number -> number + 1)
                .mapToObj(number -> Texts.get("view", number))
                .filter(free -> !named.states().containsKey(free))
                .findFirst()
                .orElseThrow();
        edit("edit.addView", name, () -> named.add(name));
    }

    public void update(String name) {
        edit("edit.updateView", name, () -> named.update(name));
    }

    /** Renames a view, or throws {@link IllegalArgumentException} with the reason why it cannot have that name. */
    public void rename(String name, String newName) {
        Require.that(!newName.isBlank(), Texts.get("views.blank"));
        Require.that(newName.equals(name) || !names().contains(newName), Texts.get("views.taken"));
        edit("edit.renameView", newName, () -> named.rename(name, newName));
    }

    public void move(String name, int index) {
        edit("edit.reorderViews", name, () -> named.move(name, Math.max(0, Math.min(names().size() - 1, index))));
    }

    public void remove(String name) {
        edit("edit.deleteView", "", () -> named.remove(name));
    }

    /** Glides to a view. Undo brings back what that replaced, such as markup that no named view has. */
    public void goTo(String name) {
        View view = session.view;
        Camera reached = view.camera();
        session.edits.settle();
        ViewState before = view.state();
        // One glide turns into the next, with no jump to where it was going.
        view.setCamera(reached);
        ViewState after = Objects.requireNonNull(named.states().get(name));
        glideTo(after);
        session.edits.addInsignificant("edit.goToView", () -> glideTo(before), () -> glideTo(after));
        current = name;
        changed.fire();
    }

    /** Goes so many views on from the current one, round and round. */
    public void step(int count) {
        int from = current().map(names()::indexOf).orElse(count > 0 ? -1 : 0);
        goTo(names().get(Math.floorMod(from + count, names().size())));
    }

    private void glideTo(ViewState state) {
        session.view.animateTo(state);
        session.views().forEach(view -> view.setStyle(state.style()));
    }

    private void edit(String editName, String newCurrent, Runnable change) {
        session.edits.settle();
        Map<String, ViewState> before = named.states();
        change.run();
        Map<String, ViewState> after = named.states();
        if (!List.copyOf(before.entrySet()).equals(List.copyOf(after.entrySet()))) {
            session.edits.add(editName, () -> named.setStates(before), () -> named.setStates(after));
        }
        current = newCurrent;
        changed.fire();
    }
}
