package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ThreeMfImportTest extends FolderFixture {
    private static final String ROOT = "3D/3dmodel.model";
    private static final String TRIANGLE =
            "<object id=\"1\" name=\"fin\">" + Samples.TRIANGLE_MESH.formatted("") + "</object>";

    @Test
    void componentsInOtherPartsBecomeSharedIncludes() throws IOException {
        String pair = """
                <object id="1" name="pair"><components><component objectid="1" p:path="/3D/Parts/my%20fin.model"/>
                <component objectid="1" p:path="/3d/parts/my fin.model" transform="0 1 0 -1 0 0 0 0 1 0 0 5"/>
                </components></object>""";
        ImportResult result = read(write(
                "a.3mf",
                Samples.zip(
                        "_rels/.rels", "<Relationship Type=\"x/3dmodel\" Target=\"/main.model\"/>",
                        "main.model",
                                Samples.model3mf(
                                        "unit=\"inch\" requiredextensions=\"p\"",
                                        pair,
                                        "<item objectid=\"1\" transform=\"1 0 0 0 1 0 0 0 1 10 0 0\"/>"),
                        "3D/Parts/my fin.model", Samples.model3mf("", TRIANGLE, ""))));
        List<Mesh> meshes = new Facts(result.segment()).meshes;
        assertThat(meshes).hasSize(2).containsOnly(meshes.get(0));
        assertThat(result.segment().bounds()).isEqualTo(Bounds.of(new Vector3d(7, 0, 0), new Vector3d(12, 3, 5)));
        assertThat(result.unit()).contains(LengthUnit.INCH);
        assertThat(childNames(result.segment())).containsExactly("pair");
    }

    @Test
    void coloursAndTexturesComeFromPropertyGroups() throws IOException {
        String resources = """
                <basematerials id="7"><base displaycolor="#000000"/><base displaycolor="#FF000080"/></basematerials>
                <m:colorgroup id="8"><m:color color="#00FF00"/><m:color color="#0000ff"/></m:colorgroup>
                <m:texture2d id="9" path="/t.png" tilestyleu="clamp" tilestylev="mirror"/>
                <m:texture2dgroup id="10" texid="9"><m:tex2coord u="0.25" v="1"/></m:texture2dgroup>
                <object id="1" pid="7" pindex="1">%s</object>
                <object id="2">%s</object><object id="3">%s</object>""".formatted(
                        Samples.TRIANGLE_MESH.formatted(""),
                        Samples.TRIANGLE_MESH.formatted("pid=\"8\" p1=\"0\" p2=\"1\""),
                        Samples.TRIANGLE_MESH.formatted("pid=\"10\" p1=\"0\""));
        String build = "<item objectid=\"1\"/><item objectid=\"2\"/><item objectid=\"3\"/>";
        Facts facts = Facts.of(
                write("a.3mf", Samples.zip(ROOT, Samples.model3mf("", resources, build), "t.png", Samples.png())));
        assertThat(facts.colors).contains(new Color(255, 0, 0, 128), Color.GREEN, Color.BLUE);
        assertThat(facts.textures).hasSize(1);
        assertThat(facts.textures.get(0).wrapU()).isEqualTo(Texture.Wrap.CLAMP);
        assertThat(facts.textures.get(0).wrapV()).isEqualTo(Texture.Wrap.MIRROR);
        assertThat(facts.meshes.get(2).textureCoordinates().orElseThrow()).startsWith(0.25f, 1);
    }

    @Test
    void cyclesAndRunawayExpansionAreRefused() throws IOException {
        assertRefused(
                model("", "<object id=\"1\"><components><component objectid=\"1\"/></components></object>", 1),
                ImportStatus.MALFORMED,
                "component of itself");
        String doubling = IntStream.rangeClosed(2, 40)
                .mapToObj(id -> "<object id=\"" + id + "\"><components>"
                        + ("<component objectid=\"" + (id - 1) + "\"/>").repeat(2) + "</components></object>")
                .collect(Collectors.joining());
        assertRefused(model("", TRIANGLE + doubling, 40), ImportStatus.OVER_LIMIT, "instances");
        Importer sixteen = Importer.of(model("", TRIANGLE + doubling, 5));
        assertRefused(
                sixteen.withLimits(ImportLimits.DEFAULT.withInstances(15)), ImportStatus.OVER_LIMIT, "16 instances");
        assertRefused(sixteen.withLimits(ImportLimits.DEFAULT.withNesting(4)), ImportStatus.OVER_LIMIT, "4 levels");
        assertRefused(
                sixteen.withLimits(ImportLimits.DEFAULT.withUnpackedBytes(1000)),
                ImportStatus.OVER_LIMIT,
                "1000 bytes");
    }

    @Test
    void escapesPastTheLimitsOfJdk25AreRead() throws IOException {
        Path file = model("", "<metadata name=\"a\">" + "&lt;&amp;".repeat(60_000) + "</metadata>" + TRIANGLE, 1);
        // These are JDK 25's defaults, which an earlier JDK takes from the properties.
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertThat(Facts.of(file).triangles).isEqualTo(1);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @Test
    void faultsAreNamed() throws IOException {
        assertRefused(
                model("xmlns:b=\"urn:beamlattice\" requiredextensions=\"b\"", TRIANGLE, 1),
                ImportStatus.UNSUPPORTED_FORMAT,
                "beamlattice");
        assertRefused(
                model("", TRIANGLE.replace("v3=\"2\"", "v3=\"3\""), 1), ImportStatus.MALFORMED, "line 5", "vertex 3");
        assertRefused(write("a.3mf", Samples.zip("readme", "")), ImportStatus.UNSUPPORTED_FORMAT, "no 3MF model");
        String entity = "<!DOCTYPE model [<!ENTITY e SYSTEM \""
                + write("note.txt", "private").toUri() + "\">]><model>&e;</model>";
        assertRefused(write("a.3mf", Samples.zip(ROOT, entity)), ImportStatus.MALFORMED, "DOCTYPE");
    }

    private Path model(String attributes, String resources, int item) throws IOException {
        return write(
                "a.3mf",
                Samples.zip(ROOT, Samples.model3mf(attributes, resources, "<item objectid=\"" + item + "\"/>")));
    }
}
