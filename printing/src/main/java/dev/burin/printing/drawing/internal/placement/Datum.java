package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.drawing.internal.lettering.Label;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A datum's box, on a stem from a filled triangle that stands on the feature or on an extension line from it. */
public record Datum(Label label, Target target) implements Placeable {
    private static final double HEIGHT = 2.6 * MM;

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Target.Ray> rays = new ArrayList<>();
        if (target instanceof Target.Straight line) {
            for (int slide = -8; slide <= 8; slide++) {
                Vector2d foot = line.middle().fma(slide * 4 * MM, line.direction(), new Vector2d());
                double cost = 1.5 * Math.abs(slide);
                rays.add(new Target.Ray(foot, line.direction().perpendicular(), cost));
                rays.add(new Target.Ray(foot, line.direction().perpendicular().negate(), cost));
            }
        } else {
            target.rays().forEach(ray -> rays.add(new Target.Ray(ray.tip(), ray.direction(), (15 - ray.cost()) / 3)));
        }
        List<Candidate> found = new ArrayList<>();
        for (Target.Ray ray : rays) {
            double cost = ray.costOn(ground);
            double reach = boxAt(ray.tip()).reach(ray.direction());
            for (double stem = HEIGHT + 1.2 * MM; stem < 90 * MM; stem = 1.1 * stem + 2 * MM) {
                found.add(
                        new Candidate(ray.tip().fma(stem + reach, ray.direction(), new Vector2d()), cost + stem / MM));
            }
        }
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        Vector2dc foot = target.tipFrom(middle);
        if (target instanceof Target.Straight line) {
            double along = middle.sub(line.from(), new Vector2d()).dot(line.direction());
            foot = line.from().fma(along, line.direction(), new Vector2d());
            if (along < HEIGHT || along > line.from().distance(line.to()) - HEIGHT) {
                sketch.extend(line.middle(), foot, HEIGHT);
            }
        }
        double[] entry = boxAt(middle).span(new Line2D.Double(Sketch.point(foot), Sketch.point(middle)));
        if (entry != null && entry[0] > 0) {
            sketch.touch(foot, foot.lerp(middle, entry[0], new Vector2d()));
            sketch.triangle(middle.sub(foot, new Vector2d()).normalize(HEIGHT).add(foot), foot, 0.58 * HEIGHT);
        }
    }
}
