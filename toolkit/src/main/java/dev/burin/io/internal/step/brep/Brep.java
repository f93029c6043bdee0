package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/**
 * One body as faces, edges and vertices.
 *
 * @param faceted whether it is all polygons, which then stand for surfaces that the file does not give
 * @param faults why each face that could not be read was left out, by its id
 */
public record Brep(
        List<Vector3dc> vertices, List<Edge> edges, List<Face> faces, boolean faceted, Map<Integer, String> faults) {
    /**
     * A curve from one vertex to another.
     *
     * @param id the entity's number, or a negative one if the file has no entity for it
     * @param index its place among the body's edges
     */
    public record Edge(int id, int index, int start, int end, TrimmedCurve curve) {}

    /** One use of an edge by a loop, which has its face on the left as seen from outside. */
    public record Coedge(Edge edge, boolean forward) {
        public int start() {
            return forward ? edge.start : edge.end;
        }

        public int end() {
            return forward ? edge.end : edge.start;
        }

        public Coedge reversed() {
            return new Coedge(edge, !forward);
        }
    }

    /** A closed chain of edges. Files mark none, one or all of a face's loops as outer. */
    public record Loop(List<Coedge> coedges, boolean markedOuter) {}

    /** A set of faces, which if closed is either the outside of a solid or a void in it. */
    public record Shell(int id, boolean closed, boolean isVoid) {}

    /**
     * A part of a surface.
     *
     * @param sameSense whether the surface's normal points out of the body
     * @param apexes the vertices of loops that have no edges
     */
    public record Face(
            int id, Shell shell, ExactSurface surface, boolean sameSense, List<Loop> loops, List<Integer> apexes) {}
}
