package examples;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.io.Fineness;
import dev.burin.io.Importer;
import dev.burin.scene.Geometry;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.nio.file.Path;

/** Lists the exact diameters of a part's cylindrical faces. Argument: PART.step */
public final class ExactGeometry {
    private ExactGeometry() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);

        Segment model = Importer.of(file).withFineness(Fineness.FINE).read().segment();
        for (Geometry body : model.geometry()) {
            if (body.shape() instanceof Mesh mesh) {
                listDiameters(mesh);
            }
        }
    }

    private static void listDiameters(Mesh mesh) {
        for (Mesh.Face face : mesh.faces()) {
            if (face.surface().orElse(null) instanceof CylindricalSurface cylinder) {
                System.out.println("face " + face.id() + " has a diameter of " + 2 * cylinder.radius());
            }
        }
    }
}
