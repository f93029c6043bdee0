package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Moves a sheet's labels off the lines at which a poster's tiles end, since part of a number reads as another. */
final class Joins {
    // In millimetres.
    private static final int MAX_MOVE = 30;
    private static final double CLEARANCE = 0.5;

    private Joins() {}

    /** Returns the views' items that a join would cut, each at the nearest clear place, if it has one. */
    static List<SheetItem> clearing(SheetLayout layout, List<Rectangle2D> joins) {
        // A text reaches a little beyond its label's box.
        List<Rectangle2D> seams = joins.stream()
                .map(join -> Rectangles.grown(join, PaperUnits.MM))
                .toList();
        List<SheetItem> moved = new ArrayList<>();
        List<PaintedItem> painted = new ArrayList<>(layout.items());
        for (int i = 0; i < painted.size(); i++) {
            PaintedItem own = painted.get(i);
            Optional<SheetItem> item = own.id()
                    .flatMap(layout.sheet()::item)
                    .filter(found -> found.view().isPresent() && !(found instanceof SheetView));
            if (item.isEmpty() || own.place().isEmpty() || !meets(own.boxes(), seams)) {
                continue;
            }
            List<PaintedItem> others = new ArrayList<>(painted);
            others.remove(i);
            Optional<Vector2d> step = nearestClear(own, others, seams, layout.room());
            if (step.isPresent()) {
                painted.set(i, own.movedBy(step.get().x * PaperUnits.MM, step.get().y * PaperUnits.MM));
                moved.add(item.get().withPlace(step.get().add(own.place().get())));
            }
        }
        return moved;
    }

    private static Optional<Vector2d> nearestClear(
            PaintedItem own, List<PaintedItem> others, List<Rectangle2D> seams, Rectangle2D room) {
        Rectangle2D box = Rectangles.grown(
                own.boxes().stream().reduce(Rectangle2D::createUnion).orElseThrow(), CLEARANCE * PaperUnits.MM);
        Rectangle2D reach = Rectangles.grown(box, MAX_MOVE * PaperUnits.MM);
        List<Rectangle2D> taken = Stream.concat(seams.stream(), others.stream().flatMap(item -> item.boxes().stream()))
                .filter(reach::intersects)
                .toList();
        List<Line2D> lines = others.stream()
                .flatMap(item -> item.lines().stream())
                .filter(reach::intersectsLine)
                .toList();
        return IntStream.rangeClosed(-MAX_MOVE, MAX_MOVE)
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(-MAX_MOVE, MAX_MOVE).mapToObj(y -> new Vector2d(x, y)))
                .sorted(Comparator.comparingDouble(Vector2d::lengthSquared))
                .filter(step -> {
                    Rectangle2D there = Rectangles.moved(box, step.x * PaperUnits.MM, step.y * PaperUnits.MM);
                    return room.contains(there)
                            && !meets(List.of(there), taken)
                            && lines.stream().noneMatch(there::intersectsLine);
                })
                .findFirst();
    }

    private static boolean meets(List<Rectangle2D> boxes, List<Rectangle2D> others) {
        return boxes.stream().anyMatch(box -> others.stream().anyMatch(box::intersects));
    }
}
