package dev.burin.sandbox.workspace;

import dev.burin.sandbox.ui.Signal;
import dev.burin.scene.ViewState;
import dev.burin.view.NamedViews;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The main view's named views, with edits that can be undone. */
public final class SavedViews {
    /** Fires when the named views change, or another is the current one. */
    public final Signal changed = new Signal();

    private final History history;
    private final Views views;
    private final NamedViews named;
    private String current = "";

    public SavedViews(Workspace workspace) {
        history = workspace.history;
        views = workspace.views;
        named = views.main.namedViews();
        named.addListener(changed::fire);
    }

    public List<String> names() {
        return named.names();
    }

    /** Returns the view that was last added or gone to, if it is still there. */
    public Optional<String> current() {
        return Optional.of(current).filter(named.states()::containsKey);
    }

    /** Keeps what the window shows, as "View 1" or the next such name that is free. */
    public void add() {
        String name = IntStream.iterate(names().size() + 1, number -> number + 1)
                .mapToObj(number -> "View " + number)
                .filter(free -> !named.states().containsKey(free))
                .findFirst()
                .orElseThrow();
        edit("Add View", name, () -> named.add(name));
    }

    public void update(String name) {
        edit("Update View", name, () -> named.update(name));
    }

    /** Renames a view, or throws {@link IllegalArgumentException} with the reason why it cannot have that name. */
    public void rename(String name, String newName) {
        edit("Rename View", newName, () -> named.rename(name, newName));
    }

    public void move(String name, int index) {
        edit("Reorder Views", name, () -> named.move(name, Math.max(0, Math.min(names().size() - 1, index))));
    }

    public void remove(String name) {
        edit("Delete View", "", () -> named.remove(name));
    }

    /** Glides to a view. Undo brings back what that replaced, such as markup that no named view has. */
    public void goTo(String name) {
        history.settling.fire();
        ViewState before = views.main.state();
        ViewState after = Objects.requireNonNull(named.states().get(name));
        history.perform(History.Edit.ofLooking("Go to View", () -> views.glideTo(before), () -> views.glideTo(after)));
        current = name;
        changed.fire();
    }

    /** Goes so many views on from the current one, round and round. */
    public void step(int count) {
        int from = current().map(names()::indexOf).orElse(count > 0 ? -1 : 0);
        goTo(names().get(Math.floorMod(from + count, names().size())));
    }

    private void edit(String editName, String newCurrent, Runnable change) {
        history.settling.fire();
        Map<String, ViewState> before = named.states();
        change.run();
        Map<String, ViewState> after = named.states();
        if (!List.copyOf(before.entrySet()).equals(List.copyOf(after.entrySet()))) {
            history.add(new History.Edit(editName, () -> named.setStates(before), () -> named.setStates(after)));
        }
        current = newCurrent;
        changed.fire();
    }
}
