package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.step.brep.Brep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Joins a body's meshed faces into one mesh that faces outwards, with its edges. */
final class BodyAssembler {
    /** One face's use of an edge. */
    private record Meeting(int face, EdgeUse use) {}

    private final Brep body;
    private final FaceMesh[] faces;
    private final DividedEdge[] edges;
    private final DoubleList positions;
    private final Tolerance tolerance;
    private final List<List<Meeting>> meetings = new ArrayList<>();
    private final int[] firstAdded;
    private double volume;
    private double lostVolume;

    BodyAssembler(Brep body, FaceMesh[] faces, DividedEdge[] edges, DoubleList positions, Tolerance tolerance) {
        this.body = body;
        this.faces = faces;
        this.edges = edges;
        this.positions = positions;
        this.tolerance = tolerance;
        firstAdded = new int[faces.length];
        for (int edge = 0; edge < edges.length; edge++) {
            meetings.add(new ArrayList<>(2));
        }
        for (int face = 0; face < faces.length; face++) {
            firstAdded[face] = positions.size() / 3;
            positions.addAll(faces[face].added.positions.toArray());
            for (EdgeUse use : faces[face].corners.isEmpty() ? List.<EdgeUse>of() : faces[face].uses) {
                meetings.get(use.edge.edge().index()).add(new Meeting(face, use));
            }
        }
    }

    BodyMesh assemble() {
        windAlike();
        faceOutwards();
        var mesh = new BodyMesh(positions, !body.faceted(), !body.faceted());
        mesh.faults.putAll(body.faults());
        for (int index = 0; index < faces.length; index++) {
            FaceMesh face = faces[index];
            if (face.fault != null) {
                mesh.faults.put(face.face.id(), face.fault);
            }
            for (int corner = 0; corner < face.corners.size(); corner++) {
                int point = pointAt(face, corner);
                mesh.addCorner(vertex(index, point), face.normals.get(point), face.insideOut);
            }
            mesh.endFace(face.face.id(), face.face.shell().id(), face.face.surface());
        }
        for (int index = 0; index < edges.length && !body.faceted(); index++) {
            if (!meetings.get(index).isEmpty() && !isPoint(edges[index])) {
                Brep.Edge edge = edges[index].edge();
                mesh.addEdge(edge.id(), kindOf(meetings.get(index)), edge.curve(), edges[index].vertices());
            }
        }
        return mesh;
    }

    /** Returns about what share of an assembled solid's volume its triangles miss or add, or 0 if it is no solid. */
    double volumeError() {
        return volume > 0 ? Math.abs(lostVolume) / volume : 0;
    }

    /** Tells whether an edge only stands for a pole. */
    private boolean isPoint(DividedEdge edge) {
        return edge.edge().start() == edge.edge().end()
                && Arrays.stream(edge.points())
                        .allMatch(point -> point.distance(edge.points()[0]) < 1e-3 * tolerance.chord());
    }

    private static int pointAt(FaceMesh face, int corner) {
        return face.corners.get(face.insideOut ? corner + 2 - 2 * (corner % 3) : corner);
    }

    private int vertex(int face, int point) {
        int vertex = faces[face].vertices.get(point);
        return vertex >= 0 ? vertex : firstAdded[face] + ~vertex;
    }

    /** Turns faces over until neighbours agree. Each connected set ends up as most of it was. */
    private void windAlike() {
        var reached = new BitSet();
        var turned = new BitSet();
        var set = new IntList();
        for (int seed = 0; seed < faces.length; seed = reached.nextClearBit(seed)) {
            set.clear();
            set.add(seed);
            reached.set(seed);
            int turnedCount = 0;
            for (int next = 0; next < set.size(); next++) {
                int face = set.get(next);
                for (EdgeUse use : faces[face].uses) {
                    List<Meeting> pair = meetings.get(use.edge.edge().index());
                    int other = pair.size() == 2 ? pair.get(0).face + pair.get(1).face - face : face;
                    if (!faces[face].corners.isEmpty() && !reached.get(other)) {
                        turned.set(other, turned.get(face) != (runsForward(pair.get(0)) == runsForward(pair.get(1))));
                        turnedCount += turned.get(other) ? 1 : 0;
                        reached.set(other);
                        set.add(other);
                    }
                }
            }
            for (int i = 0; i < set.size(); i++) {
                faces[set.get(i)].insideOut ^= turned.get(set.get(i)) != 2 * turnedCount > set.size();
            }
        }
    }

    private boolean runsForward(Meeting meeting) {
        return meeting.use.forward != faces[meeting.face].insideOut;
    }

    /** Turns over a closed shell whose volume has the wrong sign. One that has lost a face has no volume to go by. */
    private void faceOutwards() {
        Map<Integer, Double> volumes = new HashMap<>();
        var beneath = new double[faces.length];
        boolean whole = body.faults().isEmpty();
        for (int index = 0; index < faces.length; index++) {
            whole &= faces[index].fault == null;
            beneath[index] = volumeBeneath(index);
            volumes.merge(faces[index].face.shell().id(), beneath[index], Double::sum);
        }
        for (int index = 0; index < faces.length && whole; index++) {
            FaceMesh face = faces[index];
            Brep.Shell shell = face.face.shell();
            if (shell.closed()) {
                boolean turned = volumes.getOrDefault(shell.id(), 0.0) > 0 == shell.isVoid();
                face.insideOut ^= turned;
                volume += turned ? -beneath[index] : beneath[index];
                lostVolume += face.insideOut ? -face.bulge : face.bulge;
            }
        }
    }

    /** Returns the volume between a face and the body's lowest-numbered vertex. */
    private double volumeBeneath(int index) {
        FaceMesh face = faces[index];
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        double sum = 0;
        for (int corner = 0; corner < face.corners.size(); corner++) {
            int at = 3 * vertex(index, pointAt(face, corner));
            corners[corner % 3]
                    .set(positions.get(at), positions.get(at + 1), positions.get(at + 2))
                    .sub(positions.get(0), positions.get(1), positions.get(2));
            sum += corner % 3 == 2 ? corners[0].cross(corners[1]).dot(corners[2]) : 0;
        }
        return sum / 6;
    }

    private Mesh.EdgeKind kindOf(List<Meeting> pair) {
        if (pair.size() != 2) {
            return pair.size() == 1 ? Mesh.EdgeKind.BOUNDARY : Mesh.EdgeKind.SHARP;
        }
        FaceMesh one = faces[pair.get(0).face];
        FaceMesh other = faces[pair.get(1).face];
        int[] onePoints = pair.get(0).use.points;
        int[] otherPoints = pair.get(1).use.points;
        // A spline's normal is least to be trusted at a corner, so the ends count only if there is nothing between.
        int skipped = onePoints.length > 2 ? 1 : 0;
        double least = 1;
        for (int i = skipped; i < onePoints.length - skipped; i++) {
            if (onePoints[i] != EdgeUse.AT_POLE && otherPoints[i] != EdgeUse.AT_POLE) {
                double cosine = one.normals.get(onePoints[i]).dot(other.normals.get(otherPoints[i]));
                least = Math.min(least, one.insideOut == other.insideOut ? cosine : -cosine);
            }
        }
        if (!EdgeKinds.isTangent(least, one.face.surface(), other.face.surface())) {
            return Mesh.EdgeKind.SHARP;
        }
        TrimmedCurve curve = pair.get(0).use.edge.edge().curve();
        // Not the ends: one may be an apex, which lies on every ruling.
        boolean seam = one.face.id() == other.face.id()
                || EdgeKinds.isSeam(
                        curve.point(0.25),
                        curve.point(0.5),
                        one.face.surface(),
                        other.face.surface(),
                        tolerance.chord());
        return seam ? Mesh.EdgeKind.SEAM : Mesh.EdgeKind.TANGENT;
    }
}
