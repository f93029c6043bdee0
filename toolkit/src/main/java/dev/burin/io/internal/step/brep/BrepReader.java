package dev.burin.io.internal.step.brep;

import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.ExactCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.ParameterRange;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.triangulation.Triangulator;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads one body: a solid, a shell, a face, or a surface that has bounds of its own. Not thread-safe. */
public final class BrepReader {
    private final Units units;
    private final TaskContext context;
    private final CurveReader curves;
    private final SurfaceReader surfaces;
    private final LoopReader loops;
    private final Map<Integer, Brep.Face> faces = new LinkedHashMap<>();
    private final Map<Integer, String> faults = new LinkedHashMap<>();
    private boolean faceted = true;

    private BrepReader(Units units, TaskContext context) {
        this.units = units;
        this.context = context;
        curves = new CurveReader(units);
        surfaces = new SurfaceReader(units);
        loops = new LoopReader(units);
    }

    public static Brep read(Entity body, Units units, TaskContext context) {
        var reader = new BrepReader(units, context);
        if (isSolid(body)) {
            reader.addShell(body.part("MANIFOLD_SOLID_BREP", 1).entity(0), false, true, 0);
            for (Entity cavity : voidsOf(body)) {
                reader.addShell(cavity, true, true, 0);
            }
        } else if (isShell(body)) {
            reader.addShell(body, false, true, 0);
        } else {
            reader.addFace(body, new Brep.Shell(body.id(), false, false), true);
        }
        LoopReader shared = reader.loops;
        return new Brep(
                shared.vertices, shared.edges, List.copyOf(reader.faces.values()), reader.faceted, reader.faults);
    }

    /** Counts the faces of a body's outside, exact or tessellated, without reading them. */
    public static int faceCount(Entity body) {
        Entity shell = isSolid(body) ? body.part("MANIFOLD_SOLID_BREP", 1).entity(0) : body;
        return shell.isList(1) && !isFace(shell) ? Math.max(1, shell.list(1).size()) : 1;
    }

    /** Returns the curve of an edge that stands alone, as in a wireframe. */
    public static TrimmedCurve curveOf(Entity edge, Units units) {
        return new LoopReader(units).coedge(edge, 0).edge().curve();
    }

    /** Returns the surface that an entity is, or that it lies on if it is a face, if Burin reads it. */
    public static Optional<ExactSurface> surfaceOf(Entity entity, Units units) {
        try {
            return Optional.of(new SurfaceReader(units).asWritten(isFace(entity) ? entity.entity(2) : entity, 0));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    public static boolean isBody(Entity item) {
        return isSolid(item) || isShell(item) || isFace(item) || isBoundedSurface(item);
    }

    private static boolean isSolid(Entity item) {
        return item.is("MANIFOLD_SOLID_BREP") || item.is("BREP_WITH_VOIDS") || item.is("FACETED_BREP");
    }

    private static boolean isShell(Entity item) {
        return item.isAny("CLOSED_SHELL") || item.isAny("OPEN_SHELL") || item.is("CONNECTED_FACE_SET");
    }

    private static boolean isFace(Entity item) {
        return item.is("ADVANCED_FACE") || item.is("FACE_SURFACE") || item.is("FACE") || item.is("ORIENTED_FACE");
    }

    private static boolean isBoundedSurface(Entity item) {
        return item.is("CURVE_BOUNDED_SURFACE")
                || item.is("RECTANGULAR_TRIMMED_SURFACE")
                || item.is("B_SPLINE_SURFACE_WITH_KNOTS")
                || item.is("B_SPLINE_SURFACE")
                || item.is("BEZIER_SURFACE")
                || item.isAny("UNIFORM_SURFACE");
    }

    private static List<Entity> voidsOf(Entity solid) {
        return solid.is("BREP_WITH_VOIDS") ? solid.part("BREP_WITH_VOIDS", 2).entities(0) : List.of();
    }

    private void addShell(Entity shell, boolean isVoid, boolean forward, int depth) {
        StepFile.checkDepth(depth, shell);
        if (!isShell(shell)) {
            throw shell.unknownAs("a shell");
        } else if (shell.type().startsWith("ORIENTED_")) {
            addShell(shell.entity(2), isVoid, forward == shell.flag(3), depth + 1);
        } else {
            var owner = new Brep.Shell(shell.id(), shell.is("CLOSED_SHELL"), isVoid);
            for (Entity face : shell.entities(1)) {
                context.checkCancelled();
                addFace(face, owner, forward);
            }
        }
    }

    private void addFace(Entity used, Brep.Shell shell, boolean usedForward) {
        Entity face = used;
        try {
            boolean forward = usedForward;
            for (int depth = 0; face.is("ORIENTED_FACE"); depth++) {
                StepFile.checkDepth(depth, used);
                forward = forward == face.flag(3);
                face = face.entity(2);
            }
            if (!faces.containsKey(face.id())) {
                faces.put(face.id(), isBoundedSurface(face) ? boundedSurface(face, shell) : face(face, shell, forward));
            }
        } catch (IllegalArgumentException unreadable) {
            faults.put(face.id(), Diagnostics.causeOf(unreadable));
        }
    }

    private Brep.Face face(Entity face, Brep.Shell shell, boolean forward) {
        if (!isFace(face)) {
            throw face.unknownAs("a face");
        }
        List<Brep.Loop> bounds = new ArrayList<>();
        List<Integer> apexes = new ArrayList<>();
        for (Entity bound : face.entities(1)) {
            Entity loop = bound.entity(1);
            if (loop.is("VERTEX_LOOP")) {
                apexes.add(loops.vertex(loop.entity(1)));
                continue;
            }
            List<Brep.Coedge> coedges = coedges(loop);
            if (bound.flag(2) != forward) {
                Collections.reverse(coedges);
                coedges.replaceAll(Brep.Coedge::reversed);
            }
            if (!coedges.isEmpty()) {
                bounds.add(new Brep.Loop(coedges, bound.is("FACE_OUTER_BOUND")));
            }
        }
        if (!face.isReference(2)) {
            return new Brep.Face(face.id(), shell, planeOf(bounds), true, bounds, apexes);
        }
        SurfaceReader.Sheet sheet =
                surfaces.sheetOf(face.entity(2), bounds, (face.flag(3) == forward) != shell.isVoid());
        faceted &= sheet.surface() instanceof PlanarSurface;
        boolean sameSense = (face.flag(3) == forward) == sheet.sameSense();
        return new Brep.Face(face.id(), shell, sheet.surface(), sameSense, bounds, apexes);
    }

    private List<Brep.Coedge> coedges(Entity loop) {
        if (loop.is("POLY_LOOP")) {
            return loops.polygon(curves.points(loop.entities(1)));
        } else if (!loop.is("EDGE_LOOP")) {
            throw loop.unknownAs("a loop");
        }
        faceted = false;
        List<Brep.Coedge> coedges = new ArrayList<>();
        for (Entity edge : loop.entities(1)) {
            coedges.add(loops.coedge(edge, 0));
        }
        return coedges;
    }

    /** Returns the plane of a polygon's largest loop. */
    private PlanarSurface planeOf(List<Brep.Loop> bounds) {
        var normal = new Vector3d();
        for (Brep.Loop loop : bounds) {
            List<Vector3dc> corners = loop.coedges().stream()
                    .map(side -> loops.vertices.get(side.start()))
                    .toList();
            Vector3d area = Triangulator.areaVector(Require.points(corners, "a loop"), corners.size());
            normal = area.lengthSquared() > normal.lengthSquared() ? area : normal;
        }
        Require.that(!bounds.isEmpty(), "it has neither a surface nor a loop");
        Vector3dc corner = loops.vertices.get(bounds.get(0).coedges().get(0).start());
        return PlanarSurface.of(CoordinateSystem.of(corner, normal.lengthSquared() > 0 ? normal : normal.set(0, 0, 1)));
    }

    private Brep.Face boundedSurface(Entity surface, Brep.Shell shell) {
        faceted = false;
        List<Brep.Loop> bounds = new ArrayList<>();
        boolean byCurves = surface.is("CURVE_BOUNDED_SURFACE");
        for (Entity boundary : byCurves ? surface.entities(2) : List.<Entity>of()) {
            bounds.add(new Brep.Loop(loops.chain(curves.segments(boundary, 0)), boundary.is("OUTER_BOUNDARY_CURVE")));
        }
        if (!byCurves || surface.flag(3)) {
            bounds.add(new Brep.Loop(loops.chain(rimOf(byCurves ? surface.entity(1) : surface)), true));
        }
        SurfaceReader.Sheet sheet = surfaces.sheetOf(surface, bounds, true);
        return new Brep.Face(surface.id(), shell, sheet.surface(), sheet.sameSense(), bounds, List.of());
    }

    /** Returns the sides of a surface's rectangle of parameters, less any that is only a point. */
    private List<TrimmedCurve> rimOf(Entity entity) {
        ExactSurface surface = surfaces.asWritten(entity, 0);
        double[] box = {
            surface.uRange().min(),
            surface.uRange().max(),
            surface.vRange().min(),
            surface.vRange().max()
        };
        for (int i = 0; i < 4 && entity.is("RECTANGULAR_TRIMMED_SURFACE"); i++) {
            box[i] = surfaces.parameter(entity.entity(1), i / 2, entity.real(2 + i));
            ParameterRange range = i < 2 ? surface.uRange() : surface.vRange();
            if (i % 2 == 1 && range.isPeriodic() && (box[i] > box[i - 1]) != entity.flag(6 + i / 2)) {
                box[i] += entity.flag(6 + i / 2) ? range.length() : -range.length();
            }
        }
        Vector3dc[] corners = {
            new Vector3d(box[0], box[2], 0), new Vector3d(box[1], box[2], 0),
            new Vector3d(box[1], box[3], 0), new Vector3d(box[0], box[3], 0)
        };
        List<TrimmedCurve> sides = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Vector3d along = corners[(i + 1) % 4].sub(corners[i], new Vector3d());
            TrimmedCurve path = LinearCurve.of(corners[i], along).trimmed(0, along.length());
            ExactCurve side = CurveReader.sampled(
                    path.range(),
                    t -> surface.point(path.point(t).x(), path.point(t).y()));
            double end = side.range().max();
            if (side.point(0).distance(side.point(end / 2)) > 1e-9 * units.length()) {
                sides.add(side.trimmed(0, end));
            }
        }
        return sides;
    }
}
