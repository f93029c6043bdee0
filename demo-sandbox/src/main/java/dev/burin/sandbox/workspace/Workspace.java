package dev.burin.sandbox.workspace;

import dev.burin.annotation.AnnotationEdit;
import dev.burin.assembly.Clash;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.sandbox.ui.Signal;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.view.Highlight;
import dev.burin.view.Instances;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What one window works on: the document in its views, its parts, the selection and the history. */
public final class Workspace {
    private static final Color SELECTED = new Color(0x62CFFF);
    // The larger of two parts that clash is seen through, since the smaller is often inside it.
    private static final Color LARGER_OF_PAIR = new Color(0x5962CFFF, true);
    private static final Color SMALLER_OF_PAIR = new Color(0xFFB02E);
    private static final Color SPOT = new Color(0xE5232B);

    /** Fires when there is a new {@link #root}: for another document, or a change in the model's structure. */
    public final Signal partsChanged = new Signal();

    /** Fires when parts have been given other matrices in the model. */
    public final Signal partsMoved = new Signal();
    /** Fires when parts have been given other attributes, such as a density. */
    public final Signal attributesChanged = new Signal();

    /** Fires when another document has taken this one's place, ahead of the other signals. */
    public final Signal replaced = new Signal();

    public final Signal selectionChanged = new Signal();
    public final Views views = new Views();
    public final History history = new History();

    private PartNode root = new PartNode(views.main.model());
    private List<PartNode> selection = List.of();
    private @Nullable Segment scene;
    // These two hold for the present selection alone.
    private UnaryOperator<Highlight> look = UnaryOperator.identity();
    private Runnable endSpotlight = () -> {};

    public Workspace() {
        history.endGesturesOn(views.canvas);
        history.settling.listen(views::endGlide);
        views.changed.listen(() -> {
            if (!selection.isEmpty()
                    && views.shown().stream()
                            .anyMatch(view -> view.highlights().list().isEmpty())) {
                highlight();
            }
        });
    }

    public PartNode root() {
        return root;
    }

    /** Tells whether a part is hidden, by the views or in the model itself. */
    public boolean isHidden(PartNode part) {
        return part.isHiddenInModel() || views.main.instances().isHidden(part.path());
    }

    public List<PartNode> selection() {
        return selection;
    }

    public void select(Collection<PartNode> parts) {
        List<PartNode> distinct = List.copyOf(new LinkedHashSet<>(parts));
        if (!distinct.equals(selection)) {
            endSpotlight();
            selection = distinct;
            highlight();
            if (isXray()) {
                views.main.instances().setXray(selectedPaths());
            }
            selectionChanged.fire();
        }
    }

    /** Returns the selected parts that are within no other selected part. */
    public List<PartNode> outermostSelection() {
        Set<PartNode> selected = new HashSet<>(selection);
        return selection.stream().filter(part -> !part.isBeneathAny(selected)).toList();
    }

    /** Returns the paths of the {@link #outermostSelection}. */
    public List<KeyPath> selectedPaths() {
        return outermostSelection().stream().map(PartNode::path).toList();
    }

    public void zoomToSelection() {
        views.zoomTo(
                selectedPaths().stream().map(views.main.instances()::bounds).reduce(Bounds.EMPTY, Bounds::union));
    }

    /** Marks the selection by its edges alone until it changes, so that its own colour can be seen. */
    void outlineSelection() {
        look = highlight -> highlight.withStyle(ThemeStyle.OUTLINE);
        highlight();
    }

    /** Selects a clash's parts and closes in on where they meet. The rest is ghosted until the selection changes. */
    public void spotlight(Clash clash) {
        PartNode first = root.find(clash.first().path());
        PartNode second = root.find(clash.second().path());
        endSpotlight();
        select(List.of(first, second));
        Instances instances = views.main.instances();
        boolean wasXray = isXray();
        instances.setXray(selectedPaths());
        double firstSize = clash.first().bounds().diagonal();
        double secondSize = clash.second().bounds().diagonal();
        KeyPath smaller = (firstSize < secondSize ? first : second).path();
        look = highlight -> highlight.withColor(highlight.paths().contains(smaller) ? SMALLER_OF_PAIR : LARGER_OF_PAIR);
        highlight();
        Vector3dc at = clash.point();
        Segment spot = views.main
                .overlay()
                .addChild("clash")
                .set(Attribute.ON_TOP, true)
                .set(Attribute.MARKER_COLOR, SPOT)
                .set(Attribute.MARKER_SIZE, 9.0);
        spot.insert(Shapes.marker(at));
        endSpotlight = () -> {
            spot.delete();
            if (!wasXray) {
                instances.setXray(null);
            }
        };
        double reach = Math.min(firstSize, secondSize) / 2;
        // A glide's every frame would be all ghosts, which are slow to draw.
        views.jumpTo(
                Bounds.of(at.sub(reach, reach, reach, new Vector3d()), at.add(reach, reach, reach, new Vector3d())));
    }

    public boolean isXray() {
        return views.main.instances().xray().isPresent();
    }

    /** Ghosts all but the selection, whatever that becomes. */
    public void setXray(boolean on) {
        Consumer<Boolean> set = ghosts -> views.main.instances().setXray(ghosts ? selectedPaths() : null);
        history.perform(History.Edit.ofLooking("X-Ray", () -> set.accept(!on), () -> set.accept(on)));
    }

    /** Changes the notes, balloons or markup, as one edit. */
    public void editAnnotations(String name, Runnable change) {
        history.settling.fire();
        AnnotationEdit.Recording recording = AnnotationEdit.begin(views.main);
        change.run();
        recording.finish(name).ifPresent(this::record);
    }

    public void record(AnnotationEdit edit) {
        history.add(new History.Edit(edit.name(), edit::undo, edit::redo));
    }

    /**
     * Returns the picture without what is there only to work with: the selection's colour, handles and compasses.
     *
     * @param onWhite whether it will lose its background, and so wants the light theme's dimensions
     */
    public Snapshot snapshotForOutput(boolean onWhite) {
        history.settling.fire();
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
        replaced.fire();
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
        var brought = new AddedAnnotations(other, view);
        history.perform(new History.Edit(
                "Add Model",
                () -> restructure(() -> {
                    brought.takeOut();
                    added.detach();
                }),
                () -> restructure(() -> {
                    added.moveTo(owner);
                    brought.putIn();
                })));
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
                // In this order, what the view hides and moves can be found again.
                if (!first.members().isEmpty()) {
                    first.moveTo(group);
                }
                views.setModel(group);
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

    private void endSpotlight() {
        endSpotlight.run();
        endSpotlight = () -> {};
        look = UnaryOperator.identity();
    }

    private void highlight() {
        List<KeyPath> paths = selectedPaths();
        for (View view : views.shown()) {
            view.highlights().clear();
            paths.forEach(
                    path -> view.highlights().add(look.apply(Highlight.of(path).withColor(SELECTED))));
        }
    }
}
