package dev.burin.sandbox.cli;

import dev.burin.io.ImportException;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a model is read and looked at. */
final class ViewOptions {
    @Option(
            names = "--style",
            paramLabel = "STYLE",
            converter = Converters.StyleWord.class,
            description = "shaded-edges (the default), shaded, hidden-line, hidden-dashed or wireframe.")
    @Nullable
    RenderStyle style;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            converter = Converters.DirectionWord.class,
            description = "iso (the default), front, back, left, right, top, bottom, or X,Y,Z towards the eye.")
    private Converters.@Nullable Direction direction;

    @Option(names = "--up", paramLabel = "AXIS", description = "x, y or z. The default is the file's, else z.")
    private @Nullable UpAxis up;

    @Option(
            names = "--projection",
            paramLabel = "KIND",
            converter = Converters.ProjectionWord.class,
            description = "ortho (the default) or perspective.")
    private @Nullable Projection projection;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            converter = Converters.UnitWord.class,
            description = "What one model unit is: um, mm, cm, m, in or ft. The default is the file's.")
    private @Nullable LengthUnit unit;

    @Option(names = "--crease", paramLabel = "DEGREES", description = "The angle above which an edge is drawn (30).")
    private @Nullable Double crease;

    @Option(
            names = "--renderer",
            paramLabel = "NAME",
            description = "What shades the faces: software (the default) or gl.")
    Renderer renderer = Renderer.forced().orElse(Renderer.SOFTWARE);

    /** Loads a FILE argument into a view that fits it. */
    View open(String file, Subcommand command) throws ImportException, InterruptedException {
        Double degrees = crease;
        if (degrees != null && !(degrees >= 0 && degrees <= 180)) {
            throw command.wrongUsage("--crease must be from 0 to 180 degrees");
        }
        Document document = command.load(
                        file, importer -> degrees == null ? importer : importer.withCreaseAngle(degrees))
                .document();
        document = up == null ? document : document.withUpAxis(up);
        return new View(unit == null ? document : document.withUnit(unit));
    }

    /** Tells whether the user asked for a camera, rather than the one that a file holds. */
    boolean hasCamera() {
        return direction != null || projection != null || up != null;
    }

    /** Sets the view's camera and style. */
    void aim(View view) {
        Converters.Direction chosen = Objects.requireNonNullElse(direction, StandardView.ISOMETRIC::towardEye);
        view.setCamera(view.fitted(Camera.DEFAULT
                .withProjection(Objects.requireNonNullElse(projection, Projection.PARALLEL))
                .lookingFrom(chosen.towardEye(view.upAxis()), view.upAxis())));
        view.setStyle(Objects.requireNonNullElse(style, RenderStyle.SHADED_EDGES));
    }
}
