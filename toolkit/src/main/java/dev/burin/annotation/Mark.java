package dev.burin.annotation;

import dev.burin.annotation.internal.Ink;
import dev.burin.annotation.internal.Paragraphs;
import dev.burin.annotation.internal.Words;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One piece of redlining. It lies in the world, in a plane that faces the camera that it was drawn through and passes
 * through what it marks. So it stays on that at any zoom, and on a window or page of any shape. From another direction
 * it would mark something else, and is not drawn. Immutable, and compared by value.
 */
public final class Mark {
    /** What a mark's points stand for. More may come. */
    public enum Kind {
        /** A smooth line through two or more points. */
        FREEHAND,
        LINE,
        /** A line with a head at its second point. */
        ARROW,
        /** A rectangle between two opposite corners. */
        RECTANGLE,
        /** An ellipse within such a rectangle. */
        ELLIPSE,
        /** A revision cloud around such a rectangle. */
        CLOUD,
        /** Text with its top left corner at one point. */
        TEXT
    }

    // Half a degree moves what lies a view's width behind a mark by under a hundredth of that width.
    private static final double SAME_DIRECTION = Math.cos(Math.toRadians(0.5));
    private static final SelectionOptions NEAREST = SelectionOptions.DEFAULT.withLimit(1);

    /** How a mark was seen when it was drawn, with the world length of a pixel in its plane. */
    private record Viewpoint(Camera camera, double pixel) {}

    private final Kind kind;
    private final Viewpoint viewpoint;
    private final List<Vector3dc> points;
    private final AnnotationStyle style;
    private final String text;

    private Mark(Kind kind, Viewpoint viewpoint, List<Vector3dc> points, AnnotationStyle style, String text) {
        int least = kind == Kind.TEXT ? 1 : 2;
        Require.that(
                kind == Kind.FREEHAND ? points.size() >= least : points.size() == least,
                "a mark of kind " + kind + " needs " + (kind == Kind.FREEHAND ? "at least " : "") + least
                        + " points, not " + points.size());
        this.kind = kind;
        this.viewpoint = viewpoint;
        this.points = points;
        this.style = Objects.requireNonNull(style, "style");
        this.text = text;
    }

    /**
     * Returns a mark through places in a view's logical pixels. {@link Markup#add} shows it.
     *
     * @throws IllegalArgumentException if the kind needs another number of points
     */
    public static Mark of(View view, Kind kind, List<? extends Point2D> pixels) {
        Objects.requireNonNull(kind, "kind");
        Require.that(!pixels.isEmpty(), "pixels must not be empty");
        Viewport viewport = view.viewport();
        double depth = depthUnder(view, kind, pixels);
        List<Vector3dc> points = pointsAt(pixels, viewport, depth);
        return new Mark(
                kind,
                new Viewpoint(view.camera(), viewport.unitsPerPixelAt(points.get(0))),
                points,
                AnnotationStyle.MARKUP,
                "");
    }

    /** Returns text with its top left corner at a place in a view's logical pixels. */
    public static Mark text(View view, double x, double y, String text) {
        return of(view, Kind.TEXT, List.of(new Point2D.Double(x, y))).withText(text);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the camera that the mark was drawn through. Going back to it shows the mark again. */
    public Camera camera() {
        return viewpoint.camera;
    }

    /** Tells whether a camera looks the way that the mark's own did. */
    public boolean showsThrough(Camera camera) {
        return camera.towardEye().dot(camera().towardEye()) >= SAME_DIRECTION
                && (camera.projection() == Projection.PARALLEL
                        || camera.cameraFromWorld().transformPosition(points.get(0), new Vector3d()).z < 0);
    }

    /** Returns the mark's points in a viewport's logical pixels. */
    public List<Point2D> pixelsIn(Viewport viewport) {
        return pixels(points, viewport);
    }

    /** Returns the mark through other pixels of a viewport, in the same plane. */
    public Mark withPixels(Viewport viewport, List<? extends Point2D> pixels) {
        double depth = viewport.convert(points.get(0), Space.WORLD, Space.PIXEL).z();
        List<Vector3dc> moved = pointsAt(pixels, viewport, depth);
        return new Mark(kind, viewpoint, moved, style, text);
    }

    /** Returns the mark moved to the right and down by some of a viewport's logical pixels. */
    public Mark movedBy(Viewport viewport, double right, double down) {
        return withPixels(
                viewport,
                pixelsIn(viewport).stream()
                        .map(pixel -> new Point2D.Double(pixel.getX() + right, pixel.getY() + down))
                        .toList());
    }

    /** Returns the world points of the line that is drawn, without an arrow's head. Text has only its corner. */
    public List<Vector3dc> outline() {
        Vector3dc first = points.get(0);
        Vector3d diagonal = points.get(points.size() - 1).sub(first, new Vector3d());
        Vector3dc across = camera().right().mul(diagonal.dot(camera().right()), new Vector3d());
        var box = new MarkOutlines(first, across, diagonal.sub(across));
        return switch (kind) {
            case LINE, ARROW, TEXT ->
                points.stream().<Vector3dc>map(Vector3d::new).toList();
            case FREEHAND -> MarkOutlines.smoothed(points);
            case RECTANGLE -> box.rectangle();
            case ELLIPSE -> box.ellipse();
            case CLOUD -> box.cloud(camera().towardEye(), viewpoint.pixel);
        };
    }

    /** Returns the rectangle around the mark's outline or text, in a viewport's logical pixels. */
    public Rectangle2D boundsIn(Viewport viewport) {
        List<Point2D> outline = pixels(outline(), viewport);
        var bounds =
                new Rectangle2D.Double(outline.get(0).getX(), outline.get(0).getY(), 0, 0);
        outline.forEach(bounds::add);
        if (kind == Kind.TEXT) {
            Rectangle2D box = Paragraphs.boxOf(new Paragraphs(text).wrapped());
            double em = style.textSize() * Viewport.PIXELS_PER_POINT;
            bounds.add(bounds.x + box.getWidth() * em, bounds.y + box.getHeight() * em);
        }
        return bounds;
    }

    public AnnotationStyle style() {
        return style;
    }

    public Mark withStyle(AnnotationStyle newStyle) {
        return new Mark(kind, viewpoint, points, newStyle, text);
    }

    /** Returns the text, which is empty for any other kind. */
    public String text() {
        return text;
    }

    /**
     * Returns the mark with other text, which is treated as {@linkplain Callout#setText a note's} is.
     *
     * @throws IllegalArgumentException if the mark is of another kind
     */
    public Mark withText(String newText) {
        Require.that(kind == Kind.TEXT, "a mark of kind " + kind + " has no text");
        return new Mark(kind, viewpoint, points, style, Paragraphs.checked(newText));
    }

    /** Returns how many pixels a place is from what is drawn. */
    double distanceIn(Viewport viewport, double x, double y) {
        if (kind == Kind.TEXT) {
            return boundsIn(viewport).contains(x, y) ? 0 : Double.POSITIVE_INFINITY;
        }
        List<Point2D> line = pixels(outline(), viewport);
        double nearest = IntStream.range(1, line.size())
                .mapToDouble(i -> new Line2D.Double(line.get(i - 1), line.get(i)).ptSegDist(x, y))
                .min()
                .orElseThrow();
        return nearest - style.weight() * Viewport.PIXELS_PER_POINT / 2;
    }

    /** Returns the line that stands for the mark in a file. */
    String write() {
        Camera camera = camera();
        return Words.join(
                kind,
                style.ink.words(),
                Words.join(
                        camera.position(),
                        camera.target(),
                        camera.up(),
                        camera.fieldWidth(),
                        camera.fieldHeight(),
                        camera.projection()),
                viewpoint.pixel,
                URLEncoder.encode(text, StandardCharsets.UTF_8),
                Words.join(points.toArray()));
    }

    /** Reads such a line. There is no mark if it is damaged, or of a kind that this version does not know. */
    static Optional<Mark> read(String line) {
        try {
            var words = new Words(line);
            Kind kind = Kind.valueOf(words.next());
            var style = new AnnotationStyle(Ink.read(words));
            Camera camera = Camera.of(words.point(), words.point(), words.point())
                    .withField(words.number(), words.number())
                    .withProjection(Projection.valueOf(words.next()));
            var viewpoint = new Viewpoint(camera, Require.positive(words.number(), "pixel"));
            String text = Paragraphs.checked(URLDecoder.decode(words.next(), StandardCharsets.UTF_8));
            List<Vector3dc> points = new ArrayList<>();
            while (words.hasNext()) {
                points.add(words.point());
            }
            return Optional.of(new Mark(kind, viewpoint, points, style, text));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    // In perspective, only at this depth does a mark stay on what it marks when the eye moves.
    private static double depthUnder(View view, Kind kind, List<? extends Point2D> pixels) {
        Point2D last = pixels.get(pixels.size() - 1);
        var box = new Rectangle2D.Double(last.getX(), last.getY(), 0, 0);
        (kind == Kind.ARROW ? List.of(last) : pixels).forEach(box::add);
        return Stream.of(new Point2D.Double(box.getCenterX(), box.getCenterY()), last, pixels.get(0))
                .map(pixel -> view.selector()
                        .atPoint(pixel.getX(), pixel.getY(), NEAREST)
                        .items())
                .filter(items -> !items.isEmpty())
                .findFirst()
                .map(items -> items.get(0).depth())
                .orElse(view.camera().distance());
    }

    private static List<Vector3dc> pointsAt(List<? extends Point2D> pixels, Viewport viewport, double depth) {
        return pixels.stream()
                .map(pixel -> new Vector3d(pixel.getX(), pixel.getY(), depth))
                .<Vector3dc>map(at -> Require.position(viewport.convert(at, Space.PIXEL, Space.WORLD), "pixels"))
                .toList();
    }

    private static List<Point2D> pixels(List<Vector3dc> points, Viewport viewport) {
        return points.stream()
                .map(point -> viewport.convert(point, Space.WORLD, Space.PIXEL))
                .<Point2D>map(pixel -> new Point2D.Double(pixel.x(), pixel.y()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mark that
                && kind == that.kind
                && points.equals(that.points)
                && viewpoint.equals(that.viewpoint)
                && style.equals(that.style)
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, points, style, text);
    }

    @Override
    public String toString() {
        return kind == Kind.TEXT ? text : kind.name().toLowerCase(Locale.ROOT);
    }
}
