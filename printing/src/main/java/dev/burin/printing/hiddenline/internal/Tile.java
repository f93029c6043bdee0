package dev.burin.printing.hiddenline.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A part of the page that is solved by itself, so that memory does not grow with the number of instances. */
record Tile(Window window, List<Body> bodies) {
    // Halving must shed a fair share on both sides, since a body that reaches both is projected twice.
    private static final double LARGEST_HALF = 0.8;

    /** Divides a window until each part reaches no more than so many triangles, or dividing no longer helps. */
    static List<Tile> cover(Window window, List<Body> bodies, long budget) {
        List<Tile> tiles = new ArrayList<>();
        of(window, bodies).divide(budget, tiles);
        return tiles;
    }

    private static Tile of(Window window, List<Body> bodies) {
        return new Tile(
                window, bodies.stream().filter(body -> body.reaches(window)).toList());
    }

    private long load() {
        return bodies.stream().mapToLong(Body::triangleCount).sum();
    }

    private void divide(long budget, List<Tile> tiles) {
        long load = load();
        if (load > budget) {
            List<Tile> across = halves(true);
            List<Tile> down = halves(false);
            List<Tile> best = heavier(across) <= heavier(down) ? across : down;
            if (heavier(best) < LARGEST_HALF * load) {
                best.forEach(half -> half.divide(budget, tiles));
                return;
            }
        }
        if (!bodies.isEmpty()) {
            tiles.add(this);
        }
    }

    private static long heavier(List<Tile> halves) {
        return Math.max(halves.get(0).load(), halves.get(1).load());
    }

    private List<Tile> halves(boolean across) {
        double moment = 0;
        for (Body body : bodies) {
            Window part = Objects.requireNonNull(body.extent).intersection(window);
            moment += body.triangleCount() * (across ? part.left() + part.right() : part.top() + part.bottom()) / 2;
        }
        double cut = moment / load();
        Window w = window;
        return List.of(
                of(new Window(w.left(), w.top(), across ? cut : w.right(), across ? w.bottom() : cut), bodies),
                of(new Window(across ? cut : w.left(), across ? w.top() : cut, w.right(), w.bottom()), bodies));
    }
}
