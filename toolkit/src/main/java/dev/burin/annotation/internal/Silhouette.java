package dev.burin.annotation.internal;

import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Projector;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.scene.Attribute;
import dev.burin.scene.Viewport;
import dev.burin.task.internal.Derived;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A few pixels whose convex hull is about that of a model's picture, found quickly enough for every frame. */
final class Silhouette {
    private static final List<Vector2d> NORMALS = IntStream.range(0, 32)
            .mapToObj(side -> heading(Math.PI * side / 16))
            .toList();
    // How many directions a label tries to each side of its own, and by how many pixels it then stands off.
    private static final int TURNS = 90;
    private static final double STAND_OFF = 12;
    // Past so many items, the model's box stands for them all.
    private static final int MAX_ITEMS = 1000;

    /** The vertices that lie farthest towards each side, edge and corner of a cube, in their packed space. */
    private record Extremes(List<Vector3dc> points) {}

    final List<Vector2d> pixels;
    // How far the pixels reach along each normal.
    private final double[] support;

    Silhouette(DisplayList model, Viewport viewport) {
        pixels = pixelsOf(model, viewport);
        support = NORMALS.stream()
                .mapToDouble(
                        normal -> pixels.stream().mapToDouble(normal::dot).max().orElse(-Double.MAX_VALUE))
                .toArray();
    }

    /**
     * Returns a label moved off the model, as nearly straight away from its leader's tip as the room allows. Where the
     * model fills the room, the label stays.
     */
    Rectangle2D beside(Rectangle2D label, Vector3dc tip, Rectangle2D room) {
        double away = Math.atan2(label.getCenterY() - tip.y(), label.getCenterX() - tip.x());
        for (int turn = 0; turn <= 2 * TURNS; turn++) {
            Vector2d way = heading(away + Math.PI / TURNS * (turn % 2 == 0 ? -turn / 2 : turn / 2 + 1));
            double distance = IntStream.range(0, support.length)
                    .filter(side -> NORMALS.get(side).dot(way) > 0)
                    .mapToDouble(side -> Math.max(0, overlap(label, side) + STAND_OFF)
                            / NORMALS.get(side).dot(way))
                    .min()
                    .orElseThrow();
            Rectangle2D place = LabelSpace.within(
                    LabelSpace.at(label, label.getX() + distance * way.x, label.getY() + distance * way.y), room);
            if (IntStream.range(0, support.length).anyMatch(side -> overlap(place, side) <= 0)) {
                return place;
            }
        }
        return label;
    }

    /** Returns how far a label must go along a normal to be past the model. */
    private double overlap(Rectangle2D label, int side) {
        Vector2d normal = NORMALS.get(side);
        return support[side]
                - normal.x * (normal.x > 0 ? label.getMinX() : label.getMaxX())
                - normal.y * (normal.y > 0 ? label.getMinY() : label.getMaxY());
    }

    private static Vector2d heading(double angle) {
        return new Vector2d(Math.cos(angle), Math.sin(angle));
    }

    private static List<Vector2d> pixelsOf(DisplayList model, Viewport viewport) {
        Stream<Vector3dc> points =
                model.items().size() > MAX_ITEMS && !model.bounds().isEmpty()
                        ? model.bounds().corners().stream()
                        : Stream.of(model.fixed(false), model.fixed(true))
                                .flatMap(items -> items.items().stream())
                                .filter(item -> item.appearance().get(Attribute.BOUNDED))
                                .flatMap(item -> Derived.of(
                                                item.packed(),
                                                Extremes.class,
                                                () -> extremesOf(item.packed().vertices()))
                                        .points
                                        .stream()
                                        .map(point -> item.worldFromPacked().transformPosition(point, new Vector3d())));
        Projector projector = Projector.of(viewport);
        return points.map(point -> projector.cameraFromWorld().transformPosition(point, new Vector3d()))
                .filter(projector::keeps)
                .map(projector::toDevice)
                .map(pixel -> new Vector2d(pixel.x(), pixel.y()))
                .toList();
    }

    private static Extremes extremesOf(Vertices vertices) {
        float[] xyz = vertices.xyz();
        return new Extremes(IntStream.range(0, 27)
                .map(way -> farthest(xyz, vertices.count(), way % 3 - 1, way / 3 % 3 - 1, way / 9 - 1))
                .distinct()
                .<Vector3dc>mapToObj(index -> vertices.offset(index, new Vector3d()))
                .toList());
    }

    private static int farthest(float[] xyz, int count, int x, int y, int z) {
        int best = 0;
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            float along = x * xyz[3 * i] + y * xyz[3 * i + 1] + z * xyz[3 * i + 2];
            if (along > most) {
                most = along;
                best = i;
            }
        }
        return best;
    }
}
