package dev.burin.printing.drafting.internal.part;

import dev.burin.feature.internal.ExactFacets;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Reads a body's faces from its mesh, and joins neighbours that lie on one surface. */
final class FaceReader {
    private static final int INNER_SPOTS = 8;
    // Faces meet smoothly within about three degrees.
    private static final double TANGENT = 0.9986;

    private final Body body;
    private final ExactFacets facets;
    private final Matrix4dc matrix;
    private final double tolerance;
    private final int outwards;
    private final List<@Nullable ElementarySurface> surfaces = new ArrayList<>();
    private final int[] leader;
    private final Map<Integer, Face> faces = new LinkedHashMap<>();

    private FaceReader(Body body, ExactFacets facets) {
        this.body = body;
        this.facets = facets;
        matrix = body.worldFromMesh();
        tolerance = Math.cbrt(Math.abs(matrix.determinant3x3())) * Math.max(1e-5 * facets.size, 4 * facets.rounding);
        outwards = facets.outwards() * (matrix.determinant3x3() < 0 ? -1 : 1);
        for (Mesh.Face face : facets.faces) {
            ExactSurface placed = face.surface()
                    .filter(ElementarySurface.class::isInstance)
                    .flatMap(surface -> surface.transformed(matrix))
                    .orElse(null);
            surfaces.add(placed instanceof ElementarySurface plain ? plain : null);
        }
        leader = IntStream.range(0, surfaces.size()).toArray();
    }

    static List<Face> read(Body body, ExactFacets facets) {
        var reader = new FaceReader(body, facets);
        reader.join();
        Map<Integer, List<Integer>> groups = IntStream.range(0, reader.leader.length)
                .boxed()
                .collect(Collectors.groupingBy(reader::leaderOf, TreeMap::new, Collectors.toList()));
        groups.forEach(reader::addFace);
        reader.faces.forEach((first, face) -> {
            if (face.surface() != null) {
                reader.addRim(face, Objects.requireNonNull(groups.get(first)));
            }
        });
        return List.copyOf(reader.faces.values());
    }

    private void join() {
        for (int face = 0; face < leader.length; face++) {
            ElementarySurface surface = surfaces.get(face);
            if (surface == null) {
                continue;
            }
            for (int other : sides(face).map(facets::faceAcross).distinct().toArray()) {
                if (other > face && areOne(surface, surfaces.get(other))) {
                    leader[leaderOf(other)] = leaderOf(face);
                }
            }
        }
    }

    private int leaderOf(int face) {
        int at = face;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** Tells whether two surfaces that are known to meet are the same. */
    private boolean areOne(ElementarySurface one, @Nullable ElementarySurface other) {
        if (other == null || one.getClass() != other.getClass()) {
            return false;
        }
        var axis = new Line(one.position().origin(), one.position().zAxis());
        var second = new Line(other.position().origin(), other.position().zAxis());
        boolean concentric = axis.origin().distance(second.origin()) <= tolerance;
        if (one instanceof ConicalSurface cone && other instanceof ConicalSurface next) {
            return axis.coincides(second, tolerance)
                    && axis.direction().dot(second.direction()) > 0
                    && Math.abs(cone.halfAngle() - next.halfAngle()) < 0.01;
        }
        if (one instanceof ToroidalSurface torus && other instanceof ToroidalSurface next) {
            return concentric
                    && axis.coincides(second, tolerance)
                    && Math.abs(torus.majorRadius() - next.majorRadius()) <= tolerance;
        }
        return one instanceof PlanarSurface
                ? Line.areParallel(axis.direction(), second.direction())
                : one instanceof SphericalSurface ? concentric : axis.coincides(second, tolerance);
    }

    private void addFace(int first, List<Integer> members) {
        int[] triangles = members.stream().flatMapToInt(this::triangles).toArray();
        double[] areas = Arrays.stream(triangles)
                .mapToDouble(triangle -> normal(triangle).length() / 2)
                .toArray();
        double area = Arrays.stream(areas).sum();
        if (!(area > 0)) {
            return;
        }
        List<Integer> ids =
                members.stream().map(face -> facets.faces.get(face).id()).toList();
        ElementarySurface surface = surfaces.get(first);
        if (surface == null) {
            faces.put(first, new Face(body, ids, null, area, 1, 0));
            return;
        }
        int[] largest = IntStream.range(0, triangles.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -areas[i]))
                .limit(INNER_SPOTS)
                .mapToInt(i -> triangles[i])
                .toArray();
        int sense = normalAt(surface, middle(largest[0])).dot(normal(largest[0])) < 0 ? -1 : 1;
        // The facets of a hollow face stand proud of it, and would hide a point that is any nearer.
        double sag = Arrays.stream(largest)
                .mapToObj(this::middle)
                .mapToDouble(point -> {
                    Vector2dc at = surface.parametersOf(point);
                    return surface.point(at.x(), at.y()).distance(point);
                })
                .max()
                .orElse(0);
        var face = new Face(body, ids, surface, area, sense, 4 * tolerance + 2 * sag);
        Arrays.stream(largest).forEach(triangle -> face.inner.add(face.spotNear(middle(triangle), idOf(triangle))));
        faces.put(first, face);
    }

    private void addRim(Face face, List<Integer> members) {
        Map<Face, List<Vector3dc>> borders = new LinkedHashMap<>();
        Set<Integer> seen = new HashSet<>();
        for (int side : members.stream().flatMapToInt(this::sides).toArray()) {
            int across = facets.faceAcross(side);
            Face other = across == ExactFacets.NO_FACE ? null : faces.get(leaderOf(across));
            if (face.equals(other)) {
                continue;
            }
            Vector3d point = corner(side);
            Vector3d next = corner(HalfEdges.next(side));
            if (other != null) {
                Collections.addAll(borders.computeIfAbsent(other, key -> new ArrayList<>()), point, next);
            }
            if (seen.add(facets.packed.corners()[side])) {
                // A little way in from the corner, so that a ray does not graze the wall beside it.
                Vector3d within = middle(side / 3).lerp(point, 0.9);
                Spot near = face.spotNear(within, idOf(side / 3));
                face.rim.add(new Spot(body, near.face(), point, near.air()));
            }
        }
        borders.forEach(
                (other, points) -> face.borders.add(new Face.Border(other, areTangent(face, other, points), points)));
    }

    private static boolean areTangent(Face one, Face other, List<Vector3dc> border) {
        ElementarySurface first = one.surface();
        ElementarySurface second = other.surface();
        Vector3dc point = border.get(border.size() / 2);
        return first != null
                && second != null
                && Math.abs(normalAt(first, point).dot(normalAt(second, point))) > TANGENT;
    }

    private static Vector3dc normalAt(ExactSurface surface, Vector3dc point) {
        Vector2dc at = surface.parametersOf(point);
        return surface.normal(at.x(), at.y());
    }

    private IntStream triangles(int face) {
        return Arrays.stream(facets.faces.get(face).triangles()).filter(facets::counts);
    }

    private IntStream sides(int face) {
        return triangles(face)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .filter(side -> facets.faceAcross(side) != face);
    }

    private int idOf(int triangle) {
        return facets.faces.get(facets.faceOf(triangle)).id();
    }

    private Vector3d corner(int corner) {
        return matrix.transformPosition(facets.corner(corner));
    }

    private Vector3d middle(int triangle) {
        return matrix.transformPosition(facets.middle(triangle));
    }

    /** Returns the outward normal, whose length is twice the area. */
    private Vector3d normal(int triangle) {
        Vector3d first = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .sub(first)
                .cross(corner(3 * triangle + 2).sub(first))
                .mul(outwards);
    }
}
