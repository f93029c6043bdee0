package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A short name right beside a hole, with a line to it only if it has to stand off. */
public record Tag(Label label, Vector2dc centre, double radius) implements Placeable {
    private static final double BESIDE = 2.2 * MM;

    @Override
    public boolean belongsInside() {
        return true;
    }

    @Override
    public double rank() {
        return Double.MAX_VALUE / 4;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        Target.Ray.directions().forEach(way -> {
            for (double off = 0.8 * MM; off < 60 * MM; off = 1.15 * off + 0.6 * MM) {
                found.add(new Candidate(
                        centre.fma(radius + off + boxAt(centre).reach(way), way, new Vector2d()),
                        Target.Ray.of(centre, way).cost() / 2 + off / MM + (off > BESIDE ? 3 : 0)));
            }
        });
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        Vector2d way = middle.sub(centre, new Vector2d()).normalize();
        if (middle.distance(centre) - radius - boxAt(middle).reach(way) > BESIDE) {
            sketch.add(Sketch.Role.LEADER, centre.fma(radius, way, new Vector2d()), middle);
        }
    }
}
