package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.exact.BSplineSurface;
import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CompositeCurve;
import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.EllipticCurve;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.ExtrudedSurface;
import dev.burin.geometry.exact.HyperbolicCurve;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.OffsetSurface;
import dev.burin.geometry.exact.ParabolicCurve;
import dev.burin.geometry.exact.PlanarSurface;
import dev.burin.geometry.exact.RevolvedSurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.scene.TangentEdges;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactGeometryFormatTest {
    private static final CoordinateSystem AT =
            CoordinateSystem.of(new Vector3d(1e6 + 0.1, 2, 3), new Vector3d(1, 2, 3), new Vector3d(0, 1, 0));
    private static final List<Vector3d> POINTS =
            List.of(new Vector3d(0, 0, 0), new Vector3d(1, 0, 0.3), new Vector3d(0, 1, 0.7), new Vector3d(1, 1, 0.1));
    private static final double[] WEIGHTS = {1, 0.7, 1.3, 1};

    @TempDir
    Path folder;

    private static List<TrimmedCurve> curves() {
        TrimmedCurve line = LinearCurve.of(AT.origin(), AT.xAxis()).trimmed(0.1, 2);
        TrimmedCurve arc = CircularCurve.of(AT, 1 / 3.0).trimmed(5, 1);
        return List.of(
                line,
                arc,
                EllipticCurve.of(AT, 2, 0.7).trimmed(0, 3),
                HyperbolicCurve.of(AT, 2, 0.7).trimmed(-1, 1),
                ParabolicCurve.of(AT, 0.3).trimmed(-1, 2),
                BSplineCurve.of(2, POINTS, WEIGHTS, new double[] {0, 0, 0, 0.4, 1, 1, 1})
                        .trimmed(0.1, 0.9),
                CompositeCurve.of(List.of(line, arc)).trimmed(0, 2),
                arc.trimmed(0.2, 0.6));
    }

    private static List<ExactSurface> surfaces() {
        ExactSurface spline =
                BSplineSurface.of(1, 1, POINTS, WEIGHTS, new double[] {0, 0, 1, 1}, new double[] {0, 0, 2, 2});
        return List.of(
                PlanarSurface.of(AT),
                CylindricalSurface.of(AT, 0.1),
                ConicalSurface.of(AT, 0.1, 59),
                SphericalSurface.of(AT, 7),
                ToroidalSurface.of(AT, -1, 3),
                RevolvedSurface.of(curves().get(5), AT),
                ExtrudedSurface.of(curves().get(2), AT.zAxis()),
                spline,
                OffsetSurface.of(spline, -0.2));
    }

    @Test
    void everyKindOfSurfaceAndCurveComesBackToTheBit() throws IOException {
        List<ExactSurface> surfaces = surfaces();
        List<TrimmedCurve> curves = curves();
        MeshBuilder builder = Mesh.builder()
                .positions(IntStream.range(0, 36)
                        .mapToDouble(i -> i % 3 == 0 ? i : i % 2)
                        .toArray());
        IntStream.range(0, 10).forEach(i -> builder.triangles(i, i + 1, i + 2));
        IntStream.range(0, surfaces.size()).forEach(i -> builder.face(100 + i, i, 1, surfaces.get(i)));
        IntStream.range(0, curves.size())
                .forEach(i -> builder.edge(-i, Mesh.EdgeKind.TANGENT, curves.get(i), i, i + 1));
        var model = new Segment().set(Attribute.TANGENT_EDGES, TangentEdges.NONE);
        model.insert(builder.face(7, 9, 1).edge(7, Mesh.EdgeKind.SEAM, 9, 10).build());

        Exporter.of(Document.of(model)).write(folder.resolve("exact.burin"));
        Segment read = Importer.of(folder.resolve("exact.burin")).read().segment();

        var mesh = (Mesh) read.geometry().get(0).shape();
        assertThat(read.get(Attribute.TANGENT_EDGES)).contains(TangentEdges.NONE);
        for (int i = 0; i < surfaces.size(); i++) {
            ExactSurface surface = mesh.faces().get(i).surface().orElseThrow();
            assertThat(surface).hasSameClassAs(surfaces.get(i));
            assertThat(surface.point(0.3, 0.8)).isEqualTo(surfaces.get(i).point(0.3, 0.8));
        }
        for (int i = 0; i < curves.size(); i++) {
            TrimmedCurve curve = mesh.edges().get(i).curve().orElseThrow();
            assertThat(curve.basis()).hasSameClassAs(curves.get(i).basis());
            assertThat(curve.point(0.7)).isEqualTo(curves.get(i).point(0.7));
        }
        assertThat(mesh.faces().get(surfaces.size()).surface()).isEmpty();
        assertThat(mesh.edges().get(curves.size()).curve()).isEmpty();
    }
}
