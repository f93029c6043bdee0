package dev.burin.sandbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoFeaturesTest {
    private static final String HOLES = "../toolkit/src/test/resources/dev/burin/feature/holes.step.gz";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void holesComeAsJsonAndAsATable() throws JsonParserException {
        JsonObject stepped = json("info", HOLES, "--holes").getArray("holes").getObject(14);
        run("info", HOLES, "--holes");

        assertThat(stepped.getDouble("diameter")).isCloseTo(4, within(1e-9));
        assertThat(stepped.getObject("counterbore").getDouble("depth")).isCloseTo(3, within(1e-9));
        assertThat(stepped.getObject("farSide").getObject("countersink").getDouble("angle"))
                .isCloseTo(90, within(1e-6));
        assertThat(out.toString()).containsPattern("20, 40, 15 +0, 0, -1 +10 +Ø6 DEEP 10 +ramp");
    }

    @Test
    void massIsThatOfTheExactSurfaces() throws JsonParserException {
        // 8 mm across and 20 long, with a hemisphere for its end.
        JsonObject mass =
                json("info", "../docs/examples/pin.step", "--density", "8000").getObject("massProperties");

        assertThat(mass.getBoolean("exact")).isTrue();
        assertThat(mass.getDouble("mass")).isCloseTo(8e-6 * Math.PI * 16 * (16 + 8 / 3.0), withinPercentage(1e-5));
    }

    @Test
    void likeBodiesOfAnStlAreOnePartAndTheirClashesAreNamed() throws IOException, JsonParserException {
        var model = new Segment();
        for (double x : new double[] {0, 0.5, 1.75}) {
            model.insert(Shapes.box(new Vector3d(x, x / 8, x / 8), new Vector3d(x + 1, 2 + x / 8, 3 + x / 8)));
        }
        Path file = folder.resolve("three.stl");
        Path csv = folder.resolve("three.csv");
        Exporter.of(Document.of(model)).write(file);

        JsonObject info = json("info", file.toString(), "--csv", csv.toString(), "--clearance", "0.3");

        assertThat(info.getArray("partsList"))
                .containsExactly(new JsonObject(Map.of("item", 1, "name", "body", "quantity", 3)));
        assertThat(Files.readAllLines(csv)).last().isEqualTo("1,\"body\",3,");
        assertThat(info.getArray("clashes"))
                .map(JsonObject.class::cast)
                .map(clash -> clash.get("a") + " " + clash.get("kind") + " " + clash.get("b"))
                .containsExactly("body 1 overlap body 2", "body 2 near body 3");
    }

    @Test
    void saysWhatWasMendedAndWhyABodyHasNoVolume() throws IOException, JsonParserException {
        String corners = "v 0 0 0\nv 6 0 0\nv 0 1 0\nv 0 0 1\n";
        Path turned = Files.writeString(folder.resolve("a.obj"), corners + "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 4 3\n");
        Path sheet = Files.writeString(folder.resolve("b.obj"), corners + "o lid\nf 1 3 2\n");

        JsonObject mended = json("info", turned.toString());
        run("info", sheet.toString(), "--mass");

        assertThat(mended.getDouble("volume")).isCloseTo(1, within(1e-9));
        assertThat(mended.getObject("mending").getInt("reversedTriangles")).isOne();
        assertThat(out.toString()).contains("1 opening");
        assertThat(err.toString()).contains("\"lid\" has no volume, since the surface is open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--clearance=-1", "--clearance=NaN", "--density=0"})
    void refusesSenselessNumbers(String option) {
        assertThat(run("info", "sample", option)).isEqualTo(2);
        assertThat(err.toString()).contains(option.substring(0, option.indexOf('=')) + " must be");
    }

    private JsonObject json(String... arguments) throws JsonParserException {
        assertThat(run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new)))
                .isZero();
        return JsonParser.object().from(out.toString());
    }

    private int run(String... arguments) {
        out.getBuffer().setLength(0);
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
