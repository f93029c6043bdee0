package dev.burin.printing.drawing.internal.view;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.bvh.RectangleSet;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The face that a section opens in one body.
 *
 * @param loops closed polylines, filled by the even-odd rule
 * @param pattern differs between neighbours. Odd ones lean the other way
 */
public record SectionFace(List<double[]> loops, int pattern) {
    /** Beyond so many, patterns repeat. */
    public static final int PATTERNS = 6;

    /** Outlines caps that face the eye, and gives them patterns, the largest first. */
    static List<SectionFace> of(List<DisplayItem> caps, Function<Vector3dc, Vector2d> projection) {
        List<SectionFace> plain = caps.stream()
                .map(cap -> new SectionFace(loopsOf(cap, projection), 0))
                .filter(hatch -> !hatch.loops.isEmpty())
                .map(hatch -> Map.entry(hatch, hatch.area()))
                .sorted(Map.Entry.<SectionFace, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        if (plain.isEmpty()) {
            return plain;
        }
        List<Rectangle2D> boxes =
                plain.stream().map(hatch -> Polylines.boundsOf(hatch.loops)).toList();
        // Parts with a running clearance between them are neighbours too.
        double clearance = 0.01 * (boxes.get(0).getWidth() + boxes.get(0).getHeight());
        var done = new RectangleSet(boxes);
        List<SectionFace> hatches = new ArrayList<>();
        for (int i = 0; i < plain.size(); i++) {
            var clashes = new double[PATTERNS];
            done.near(i, clearance).forEach(other -> {
                int taken = hatches.get(other).pattern;
                for (int pattern = taken % 2; pattern < PATTERNS; pattern += 2) {
                    clashes[pattern] += pattern == taken ? 100 : 1;
                }
            });
            int best = IntStream.range(0, PATTERNS)
                    .boxed()
                    .min(Comparator.comparingDouble(pattern -> clashes[pattern]))
                    .orElseThrow();
            hatches.add(new SectionFace(plain.get(i).loops, best));
            done.add(i);
        }
        return hatches;
    }

    /** Follows the sides of a cap's triangles that no other shares. */
    private static List<double[]> loopsOf(DisplayItem cap, Function<Vector3dc, Vector2d> projection) {
        PackedMesh mesh = Objects.requireNonNull(cap.mesh());
        int[] corners = mesh.corners();
        Map<Integer, Deque<Integer>> onward = new LinkedHashMap<>();
        for (int side = 0; side < corners.length; side++) {
            if (mesh.opposite()[side] < 0 && mesh.opposite()[side] != HalfEdges.COLLAPSED) {
                onward.computeIfAbsent(corners[side], vertex -> new ArrayDeque<>())
                        .add(corners[HalfEdges.next(side)]);
            }
        }
        List<double[]> loops = new ArrayList<>();
        onward.forEach((first, exits) -> {
            while (!exits.isEmpty()) {
                var xy = new DoubleList();
                Integer at = first;
                while (at != null) {
                    Vector2d point = projection.apply(cap.worldFromPacked()
                            .transformPosition(mesh.vertices().offset(at, new Vector3d())));
                    xy.add(point.x, point.y);
                    at = at.equals(first) && xy.size() > 2
                            ? null
                            : onward.getOrDefault(at, new ArrayDeque<>()).poll();
                }
                loops.add(xy.toArray());
            }
        });
        return loops;
    }

    public double area() {
        double twice = 0;
        for (double[] xy : loops) {
            for (int at = 0; at + 3 < xy.length; at += 2) {
                twice += xy[at] * xy[at + 3] - xy[at + 2] * xy[at + 1];
            }
        }
        return Math.abs(twice) / 2;
    }
}
