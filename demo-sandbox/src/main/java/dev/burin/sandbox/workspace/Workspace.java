package dev.burin.sandbox.workspace;

import dev.burin.geometry.Bounds;
import dev.burin.sandbox.ui.Signal;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.view.Highlight;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** What one window works on: the document in its views, its parts, the selection and the history. */
public final class Workspace {
    private static final Color SELECTED = new Color(0x62CFFF);

    /** Fires when there is a new {@link #root}: for another document, or a change in the model's structure. */
    public final Signal partsChanged = new Signal();

    public final Signal selectionChanged = new Signal();
    public final Views views = new Views();
    public final History history = new History();

    private PartNode root = new PartNode(views.main.model());
    private List<PartNode> selection = List.of();
    private @Nullable Segment scene;
    private int highlightedViews;

    public Workspace() {
        history.endGesturesOn(views.canvas);
        views.changed.listen(() -> {
            if (highlightedViews != views.shown().size()) {
                highlight();
            }
        });
    }

    public PartNode root() {
        return root;
    }

    public List<PartNode> selection() {
        return selection;
    }

    public void select(Collection<PartNode> parts) {
        List<PartNode> distinct = List.copyOf(new LinkedHashSet<>(parts));
        if (!distinct.equals(selection)) {
            selection = distinct;
            highlight();
            selectionChanged.fire();
        }
    }

    /** Returns the selected parts that are within no other selected part. */
    public List<PartNode> outermostSelection() {
        Set<PartNode> selected = new HashSet<>(selection);
        return selection.stream().filter(part -> !part.isBeneathAny(selected)).toList();
    }

    public void zoomToSelection() {
        views.zoomTo(selection.stream().map(part -> part.path().bounds()).reduce(Bounds.EMPTY, Bounds::union));
    }

    /**
     * Returns the picture without what is there only to work with: the selection's colour, handles and compasses.
     *
     * @param onWhite whether it will lose its background, and so wants the light theme's dimensions
     */
    public Snapshot snapshotForOutput(boolean onWhite) {
        views.shown().forEach(view -> view.highlights().clear());
        try {
            return views.snapshotWithoutOverlays(onWhite);
        } finally {
            highlight();
        }
    }

    /** Replaces the document, and forgets the old one's edits. */
    public void show(Views.Prepared document) {
        select(List.of());
        scene = null;
        views.show(document);
        listParts();
        history.clear();
    }

    /** Puts another document's model beside this one's, in this one's unit and standing upright. */
    public void add(Document other) {
        Segment added = other.model();
        View view = views.main;
        double scale = other.unit()
                .flatMap(from -> view.unit().map(to -> from.millimeters() / to.millimeters()))
                .orElse(1.0);
        added.setMatrix(uprightFromFront(view.upAxis())
                .mul(uprightFromFront(other.upAxis()).transpose())
                .scale(scale)
                .mul(added.matrix()));
        Segment owner = scene();
        history.perform(new History.Edit(
                "Add Model", () -> restructure(added::detach), () -> restructure(() -> added.moveTo(owner))));
        views.fit();
    }

    private static Matrix4d uprightFromFront(UpAxis up) {
        return new Matrix4d(
                new Matrix3d(StandardView.RIGHT.towardEye(up), StandardView.BACK.towardEye(up), up.direction()));
    }

    // The first model moves under a new root, so that it stays a part and lends the others none of its attributes.
    private Segment scene() {
        if (scene == null) {
            Segment first = views.main.model();
            var group = new Segment("Scene");
            restructure(() -> {
                views.setModel(group);
                if (!first.members().isEmpty()) {
                    first.moveTo(group);
                }
            });
            scene = group;
        }
        return scene;
    }

    private void restructure(Runnable change) {
        select(List.of());
        try {
            change.run();
        } finally {
            listParts();
        }
    }

    private void listParts() {
        root = new PartNode(views.main.model());
        partsChanged.fire();
    }

    private void highlight() {
        List<KeyPath> paths = outermostSelection().stream().map(PartNode::path).toList();
        highlightedViews = views.shown().size();
        for (View view : views.shown()) {
            view.highlights().clear();
            paths.forEach(path -> view.highlights().add(Highlight.of(path).withColor(SELECTED)));
        }
    }
}
