package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.io.internal.step.brep.Brep;
import org.joml.Vector3dc;

/** The points that stand for an edge in both of its faces, with their numbers among the body's vertices. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record DividedEdge(Brep.Edge edge, double[] parameters, Vector3dc[] points, int[] vertices) {
    /** Places the points, the first and last exactly on the edge's vertices. The rest are numbered later. */
    static DividedEdge of(Brep body, Brep.Edge edge, double[] parameters) {
        int last = parameters.length - 1;
        var points = new Vector3dc[last + 1];
        for (int i = 1; i < last; i++) {
            points[i] = edge.curve().point(parameters[i]);
        }
        points[0] = body.vertices().get(edge.start());
        points[last] = body.vertices().get(edge.end());
        var vertices = new int[last + 1];
        vertices[0] = edge.start();
        vertices[last] = edge.end();
        return new DividedEdge(edge, parameters, points, vertices);
    }

    /** Adds the inner points to the body's vertices. */
    void number(DoubleList positions) {
        for (int i = 1; i < points.length - 1; i++) {
            vertices[i] = positions.size() / 3;
            positions.add(points[i].x(), points[i].y(), points[i].z());
        }
    }
}
