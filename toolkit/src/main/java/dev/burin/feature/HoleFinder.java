package dev.burin.feature;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds holes. Faces of revolution are sorted by axis, and those that face theirs become rings. Rings that follow on
 * along an axis, or that only a crossing bore parts, make a stack, which {@link HoleReader} reads.
 */
final class HoleFinder {
    // A step that is wider than the next by more than this factor is a pocket with a hole in its floor.
    private static final double MAX_STEP = 4;
    // No two axes of a regular layout lie equally far along this direction.
    private static final Vector3dc SKEW = new Vector3d(0.5377, 0.3188, 0.7806);

    private record Coaxial(Axis axis, IntList faces) {}

    private final ExactFacets facets;
    private final List<Coaxial> lines = new ArrayList<>();
    private final NavigableMap<Double, List<Integer>> linesByPlace = new TreeMap<>();
    private final int[] lineOfFace;
    private final Vector3dc centre;

    private HoleFinder(ExactFacets facets) {
        this.facets = facets;
        lineOfFace = new int[facets.faces.size()];
        Arrays.fill(lineOfFace, -1);
        centre = facets.faces.isEmpty() ? new Vector3d() : facets.corner(0);
    }

    static Holes find(ExactFacets facets, TaskContext context) {
        var finder = new HoleFinder(facets);
        // Cylinders go first, and the largest of them, since their axes are the best known.
        Map<Boolean, List<Integer>> byKind = IntStream.range(0, facets.faces.size())
                .boxed()
                .collect(Collectors.partitioningBy(face -> facets.surface(face) instanceof CylindricalSurface));
        Map<Integer, Double> areas = new HashMap<>();
        Comparator<Integer> byArea = Comparator.comparing(face -> areas.computeIfAbsent(face, finder::area));
        Stream.concat(
                        byKind.getOrDefault(true, List.of()).stream().sorted(byArea.reversed()),
                        byKind.getOrDefault(false, List.of()).stream())
                .forEachOrdered(finder::file);
        List<List<Hole>> found = new ArrayList<>(Collections.nCopies(finder.lines.size(), List.of()));
        context.forEach(found.size(), line -> found.set(line, finder.holesOn(line)));
        return new Holes(
                found.stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(hole -> hole.faceIds().get(0)))
                        .toList(),
                finder.lines.stream().map(Coaxial::axis).toList());
    }

    private double area(int face) {
        return Arrays.stream(facets.faces.get(face).triangles())
                .mapToDouble(triangle -> facets.normal(triangle).length())
                .sum();
    }

    /** Files a face under its axis. Only a cylinder starts a new one. */
    private void file(int face) {
        if (!(facets.surface(face) instanceof ElementarySurface surface)
                || surface instanceof PlanarSurface
                || surface instanceof SphericalSurface) {
            return;
        }
        var own = new Axis(surface.position().origin(), surface.position().zAxis());
        Vector3d corner = facets.corner(3 * facets.faces.get(face).triangles()[0]);
        Vector3d near = own.point(own.heightOf(corner));
        double slack = 1e-3 * own.distanceTo(corner) + 8 * facets.rounding;
        double place = own.point(own.heightOf(centre)).dot(SKEW);
        double window = slack + 2 * Axis.PARALLEL * facets.size;
        int line = linesByPlace.subMap(place - window, true, place + window, true).values().stream()
                .flatMap(List::stream)
                .filter(known -> lines.get(known).axis.isAlong(own.direction())
                        && lines.get(known).axis.distanceTo(near) <= slack)
                .findFirst()
                .orElse(-1);
        if (line < 0 && surface instanceof CylindricalSurface) {
            line = lines.size();
            lines.add(new Coaxial(new Axis(near, own.direction()), new IntList(2)));
            linesByPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(line);
        }
        if (line >= 0) {
            lines.get(line).faces.add(face);
            lineOfFace[face] = line;
        }
    }

    private List<Hole> holesOn(int line) {
        Axis axis = lines.get(line).axis;
        var reader = new HoleReader(facets, axis);
        List<Ring> rings = rings(lines.get(line));
        rings.removeIf(ring -> ring.isCylinder() && (!ring.isRound() || reader.surroundsBoss(ring)));
        rings.sort(Comparator.comparingDouble(ring -> ring.low + ring.high));
        List<List<Ring>> stacks = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            if (i == 0 || !continues(rings.get(i - 1), rings.get(i), line)) {
                stacks.add(new ArrayList<>());
            }
            stacks.get(stacks.size() - 1).add(rings.get(i));
        }
        return stacks.stream().flatMap(stack -> reader.read(stack).stream()).toList();
    }

    /** Returns the rings about an axis, with the parts of one cylinder joined where their heights overlap. */
    private List<Ring> rings(Coaxial line) {
        List<Ring> parts = Arrays.stream(line.faces.toArray())
                .mapToObj(face -> new Ring(facets, face, line.axis))
                .filter(Ring::facesAxis)
                .sorted(Comparator.comparingDouble(ring -> ring.low))
                .toList();
        List<Ring> rings = new ArrayList<>();
        List<Ring> open = new ArrayList<>();
        for (Ring part : parts) {
            open.removeIf(ring -> ring.high + slack(ring) < part.low);
            Optional<Ring> same =
                    open.stream().filter(ring -> isSameCylinder(ring, part)).findFirst();
            if (same.isPresent()) {
                same.get().add(part);
            } else {
                rings.add(part);
                open.add(part);
            }
        }
        return rings;
    }

    private boolean continues(Ring below, Ring above, int line) {
        if (above.low <= below.high + slack(below)) {
            return Math.max(below.radius, above.radius) <= MAX_STEP * Math.min(below.radius, above.radius)
                    || !(below.isCylinder() && above.isCylinder());
        }
        if (!isSameCylinder(below, above)) {
            return false;
        }
        Set<Integer> crossing = boresAt(below, 1);
        crossing.remove(line);
        return !Collections.disjoint(crossing, boresAt(above, -1));
    }

    /** Returns the axes of the hollow cylinders and cones into which one end of a ring opens. */
    private Set<Integer> boresAt(Ring ring, int end) {
        return ring.rim(facets, end)
                .map(facets::faceAcross)
                .filter(face -> face != ExactFacets.NO_FACE && lineOfFace[face] >= 0)
                .filter(face -> facets.sense(face) != facets.outwards())
                .mapToObj(face -> lineOfFace[face])
                .collect(Collectors.toCollection(HashSet::new));
    }

    private boolean isSameCylinder(Ring one, Ring other) {
        return one.isCylinder() && other.isCylinder() && Math.abs(one.radius - other.radius) <= slack(one);
    }

    private double slack(Ring ring) {
        return Holes.ALIKE * ring.radius + 4 * facets.rounding;
    }
}
