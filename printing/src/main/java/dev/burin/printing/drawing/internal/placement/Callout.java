package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.internal.lettering.Label;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * A label at the end of a leader.
 *
 * @param measure makes the facts of a radius or a diameter from the leader's tip
 */
public record Callout(
        Label label, Target target, Joint joint, @Nullable Function<Point2D, DimensionFacts.Measured> measure)
        implements Placeable {
    private static final double MIN_LEADER = 8 * MM;
    private static final double MAX_STAND_OFF = 90 * MM;
    private static final double SHOULDER = 3 * MM;
    private static final double CLEARANCE = 0.8 * MM;
    private static final double LEADER_COST = 0.5;

    /** How the leader meets the label. */
    public enum Joint {
        /** By a line beneath it, as after ISO 128-22. */
        UNDERLINE,
        /** By a short level line to its first row, as after ASME Y14.2. */
        SHOULDER,
        /** By a short level line that touches its frame. */
        FRAME,
        /** By a line on which its lowest point stands. */
        STAND
    }

    public Callout(Label label, Target target, Joint joint) {
        this(label, target, joint, null);
    }

    /** Returns the way from the label's middle to the leader's bend, for a label to the right or to the left. */
    private Vector2d toElbow(double side) {
        double half = label.width() / 2;
        return switch (joint) {
            case UNDERLINE -> new Vector2d(-side * (half + 1.5 * CLEARANCE), label.height() / 2 + CLEARANCE);
            case STAND -> new Vector2d(-side * (half + SHOULDER), label.height() / 2);
            case FRAME -> new Vector2d(-side * (half + SHOULDER), 0);
            case SHOULDER ->
                new Vector2d(
                        -side * (half + CLEARANCE + SHOULDER),
                        rowAt(side) - label.box().getCenterY());
        };
    }

    /** Returns the height of the row that a shoulder meets: the first, or on the ragged side the longest. */
    private double rowAt(double side) {
        double first = -Label.CAPITALS * Label.SIZE / 2;
        return label.texts().stream()
                .filter(text -> side < 0 && text.pageFromEms().getTranslateX() == 0)
                .filter(text -> text.block().box().getWidth() * Label.SIZE > label.width() - CLEARANCE)
                .mapToDouble(text ->
                        text.pageFromEms().getTranslateY() + text.block().box().getCenterY() * Label.SIZE)
                .findFirst()
                .orElse(first);
    }

    // A point of a line offers fewer ways than a circle does, so it chooses first.
    @Override
    public double rank() {
        return target instanceof Target.Straight ? Double.MAX_VALUE / 2 : Double.MAX_VALUE;
    }

    private double sideOf(Vector2dc place) {
        return place.x() < target.middle().x() ? -1 : 1;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        for (Target.Ray ray : target.rays()) {
            double cost = ray.costOn(ground);
            double most = ground.reach(ray.direction()) - ray.tip().dot(ray.direction()) + MAX_STAND_OFF;
            for (double length = MIN_LEADER; length < most; length += Math.max(2 * MM, length / 16)) {
                Vector2d elbow = ray.tip().fma(length, ray.direction(), new Vector2d());
                found.add(new Candidate(elbow.sub(toElbow(sideOf(elbow))), cost + LEADER_COST * length / MM));
            }
        }
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        double side = sideOf(middle);
        Vector2d elbow = toElbow(side).add(middle);
        double end =
                switch (joint) {
                    case UNDERLINE -> middle.x() + side * label.width() / 2;
                    case STAND -> middle.x() - label.box().getCenterX() + side * SHOULDER;
                    case FRAME, SHOULDER -> elbow.x + side * SHOULDER;
                };
        target.point(sketch, elbow);
        sketch.touch(elbow, new Vector2d(end, elbow.y));
        if (measure != null) {
            sketch.measures(measure.apply(Sketch.point(target.tipFrom(elbow))));
        }
    }
}
