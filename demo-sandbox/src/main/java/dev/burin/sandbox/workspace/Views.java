package dev.burin.sandbox.workspace;

import dev.burin.geometry.Bounds;
import dev.burin.operator.AxisTriadOperator;
import dev.burin.operator.NavigationCubeOperator;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Theme;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.swing.SandboxCanvas;
import dev.burin.time.Tick;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerStyle;
import dev.burin.view.Layout;
import dev.burin.view.OperatorStack;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The canvas with its main view, and three more that show the same document while four are asked for. */
public final class Views {
    private static final double SPIN_DEGREES_PER_SECOND = 24;
    private static final Duration SPIN_INTERVAL = Duration.ofMillis(16);
    private static final List<StandardView> SIDES = List.of(StandardView.TOP, StandardView.FRONT, StandardView.RIGHT);

    /** A document in the theme's style, with a view that has resolved it, whose work the window's views take over. */
    public record Prepared(Document document, ThemeStyle themeStyle, View resolved) {}

    public final Signal changed = new Signal();
    public final View main = new View();
    /** The main view, and then the others whether they are shown or not. */
    public final List<View> all = List.of(main, new View(), new View(), new View());

    public final SandboxCanvas canvas;

    private ThemeStyle themeStyle = new ThemeStyle();
    private final TimerClient spinner =
            TimerClient.of(this::spin).setInterval(SPIN_INTERVAL).setStyle(TimerStyle.PERIODIC_SKIP);
    private Duration lastSpin = Duration.ZERO;
    private Theme theme = Theme.LIGHT;
    private boolean four;

    Views() {
        for (View view : all) {

            view.operators().push(new AxisTriadOperator(), OperatorStack.Priority.HIGH);
        }
        main.operators().push(new NavigationCubeOperator(), OperatorStack.Priority.HIGH);
        themeStyle.putOn(main.document());
        canvas = new SandboxCanvas(main);
        canvas.setName("3D view");
        canvas.addPropertyChangeListener(SandboxCanvas.ACTIVE_VIEW_PROPERTY, event -> changed.fire());
    }

    public List<View> shown() {
        return four ? all : List.of(main);
    }

    public View active() {
        return canvas.activeView();
    }

    /** Returns what does the slow part of showing a document. It may run on the thread that read the document. */
    public Function<Document, Prepared> preparer() {
        Theme current = theme;
        RenderStyle style = main.style();
        return document -> {
            var own = new ThemeStyle();
            own.suit(current, style);
            own.putOn(document);
            var resolved = new View(document);
            var unused = resolved.bounds();
            return new Prepared(document, own, resolved);
        };
    }

    void show(Prepared prepared) {
        themeStyle = prepared.themeStyle();
        themeStyle.suit(theme, main.style());
        main.setDocument(prepared.document());
        var unused = main.bounds();
        prepared.resolved().setDocument(Document.of(new Segment()));
        aimSides();
        changed.fire();
    }

    /** Shows another model with the same annotations and cameras. The old one is left as it was given. */
    void setModel(Segment model) {
        Document document = ThemeStyle.takeOff(main.document()).withModel(model);
        themeStyle.putOn(document);
        shown().forEach(view -> view.setModel(model));
    }

    /** Returns a copy of the document as it is now, without the theme's style, for another thread to write. */
    public Document documentToWrite() {
        return ThemeStyle.takeOff(main.document().independentCopy());
    }

    Snapshot snapshotWithoutOverlays(boolean onWhite) {
        List<Segment> overlays = shown().stream()
                .flatMap(view -> Stream.of(view.overlay(), view.screenOverlay()))
                .toList();
        overlays.forEach(root -> root.set(Attribute.VISIBLE, false).lock(Attribute.VISIBLE));
        themeStyle.suitAnnotations(onWhite ? Theme.LIGHT : theme);
        try {
            return canvas.snapshot();
        } finally {
            themeStyle.suitAnnotations(theme);
            overlays.forEach(root -> root.unset(Attribute.VISIBLE).unlock(Attribute.VISIBLE));
        }
    }

    public Theme theme() {
        return theme;
    }

    public void setTheme(Theme newTheme) {
        theme = newTheme;
        all.forEach(view -> view.setBackground(Background.gradient(Theme.color("sky"), Theme.color("ground"))));
        themeStyle.suit(theme, main.style());
        arrange();
    }

    public void setStyle(RenderStyle style) {
        all.forEach(view -> view.setStyle(style));
        themeStyle.suit(theme, style);
        changed.fire();
    }

    public void setUnit(@Nullable LengthUnit unit) {
        shown().forEach(view -> view.setUnit(unit));
        changed.fire();
    }

    public void setUpAxis(UpAxis axis) {
        main.setUpAxis(axis);
        main.lookFrom(StandardView.ISOMETRIC);
        aimSides();
        changed.fire();
    }

    public boolean isPerspective() {
        return active().camera().projection() == Projection.PERSPECTIVE;
    }

    public void setPerspective(boolean perspective) {
        active().setCamera(
                        active().camera().withProjection(perspective ? Projection.PERSPECTIVE : Projection.PARALLEL));
        changed.fire();
    }

    public boolean isFour() {
        return four;
    }

    public void setFour(boolean newFour) {
        four = newFour;
        aimSides();
        arrange();
    }

    public void lookFrom(StandardView side) {
        View view = active();
        view.animateTo(view.fitted(view.camera().lookingFrom(side.towardEye(view.upAxis()), view.upAxis())));
    }

    public void fit() {
        shown().forEach(view -> view.animateTo(view.fitted(view.camera())));
    }

    void zoomTo(Bounds bounds) {
        if (!bounds.isEmpty()) {
            shown().forEach(view -> view.animateTo(view.camera().fittedTo(bounds)));
        }
    }

    public boolean isSpinning() {
        return spinner.isRegistered();
    }

    public void setSpinning(boolean spinning) {
        spinner.unregister();
        if (spinning) {
            lastSpin = canvas.timerManager().now();
            canvas.timerManager().register(spinner);
        }
        changed.fire();
    }

    // The camera turns rather than the model, so that measurements and sections stay where they belong.
    private void spin(Tick tick) {
        double degrees =
                SPIN_DEGREES_PER_SECOND * tick.actualTime().minus(lastSpin).toNanos() / 1e9;
        lastSpin = tick.actualTime();
        main.setCamera(
                main.camera().turnedAbout(main.camera().target(), main.upAxis().direction(), -degrees));
    }

    private void aimSides() {
        for (int i = 0; i < SIDES.size(); i++) {
            View side = all.get(i + 1);
            if (four) {
                side.setDocument(main.document().withCamera(Camera.DEFAULT));
                side.lookFrom(SIDES.get(i));
            } else {
                side.setDocument(Document.of(new Segment()));
            }
        }
    }

    // The four stand as on a third-angle drawing.
    private void arrange() {
        Layout layout = Layout.of(main);
        if (four) {
            layout = Layout.of(Layout.grid(2, List.of(all.get(1), main, all.get(2), all.get(3))).panes().stream()
                    .map(pane -> pane.withBorder(Theme.color("paneBorder"), 0.5))
                    .toList());
        }
        canvas.setViewLayout(layout);
        changed.fire();
    }
}
