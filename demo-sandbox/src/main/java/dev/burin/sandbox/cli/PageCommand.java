package dev.burin.sandbox.cli;

import dev.burin.io.Fineness;
import dev.burin.printing.Hardcopy;
import dev.burin.sandbox.console.Subcommand;
import dev.burin.sandbox.file.ModelFile;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.scene.TangentEdges;
import dev.burin.scene.UpAxis;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code export} and {@code print} share: how a model is read, looked at and put on paper. */
abstract class PageCommand extends Subcommand {
    static final String FINENESS = "How finely a STEP file is meshed: coarse, page (the default) or fine.";

    @Parameters(paramLabel = "FILE", description = "A model, or the word sample.")
    String file = "";

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "shaded-edges (the default), shaded, hidden-line, hidden-dashed or wireframe.")
    private @Nullable RenderStyle style;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "iso, front, back, left, right, top, bottom, or X,Y,Z towards the eye."
                    + " The default is a .burin file's camera, else iso.")
    private Converters.@Nullable Direction direction;

    @Option(names = "--up", paramLabel = "AXIS", description = "x, y or z. The default is the file's, else z.")
    private @Nullable UpAxis up;

    @Option(names = "--projection", paramLabel = "KIND", description = "ortho (the default) or perspective.")
    private @Nullable Projection projection;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What one model unit is: um, mm, cm, m, in or ft. The default is the file's.")
    private @Nullable LengthUnit unit;

    @Option(names = "--crease", paramLabel = "DEGREES", description = "The angle above which an edge is drawn (30).")
    private @Nullable Double crease;

    @Option(names = "--fineness", paramLabel = "LEVEL", description = FINENESS)
    private Fineness fineness = Fineness.PAGE;

    @Option(
            names = "--tangent-edges",
            paramLabel = "WEIGHT",
            description = "Where faces meet smoothly: thin (the default), full or none.")
    private @Nullable TangentEdges tangentEdges;

    @Option(names = "--no-pmi", description = "Leave out a STEP file's own dimensions and tolerances.")
    private boolean noPmi;

    @Option(names = "--renderer", paramLabel = "NAME", description = "What shades the faces: software (default) or gl.")
    Renderer renderer = Renderer.forced().orElse(Renderer.SOFTWARE);

    @Mixin
    SectionOption section = new SectionOption();

    @Mixin
    PageOptions page = new PageOptions();

    private boolean asSaved;

    /** Refuses wrong values, before any time is spent on loading. */
    final void checkOptions() {
        PageOptions.requireRange(this, "--crease", crease, 0, 180);
        page.check(this);
        section.check(this);
    }

    /**
     * Loads the file into a view, aimed and cut as the options say.
     *
     * @param converting whether only the model is wanted, so that any file's camera stays unless another is asked for
     */
    final View open(boolean converting) throws ExecutionException, InterruptedException {
        Double degrees = crease;
        ModelFile model = load(
                file,
                importer -> (degrees == null ? importer : importer.withCreaseAngle(degrees)).withFineness(fineness));
        Document read = model.document();
        if (tangentEdges != null) {
            read.model().set(Attribute.TANGENT_EDGES, tangentEdges);
        }
        if (noPmi) {
            read.annotations().find(Document.PMI).ifPresent(own -> own.set(Attribute.VISIBLE, false));
        }
        Document document = up == null ? read : read.withUpAxis(up);
        var view = new View(unit == null ? document : document.withUnit(unit));
        // A glTF file's camera is for its author's rendering, and seldom suits a page.
        asSaved = model.hasOwnCamera()
                && (model.isNative() || converting)
                && direction == null
                && view.upAxis() == read.upAxis();
        Converters.Direction side = Objects.requireNonNullElse(direction, StandardView.ISOMETRIC::towardEye);
        Camera camera =
                asSaved ? view.camera() : Camera.DEFAULT.lookingFrom(side.towardEye(view.upAxis()), view.upAxis());
        Projection usual = page.isToScale() ? Projection.PARALLEL : camera.projection();
        view.setCamera(camera.withProjection(Objects.requireNonNullElse(projection, usual)));
        view.setStyle(Objects.requireNonNullElse(style, RenderStyle.SHADED_EDGES));
        section.apply(view, warning -> warn(file, warning));
        if (!asSaved) {
            view.fit();
        }
        return view;
    }

    final Hardcopy pageOf(View view) {
        return page.pageOf(view, asSaved).withStyle(style).withRenderer(renderer);
    }
}
