package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlyImportTest extends FolderFixture {
    private static final String START =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    private static final String RGB = "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    private static final String FACE = "element face 1\nproperty list uchar int vertex_indices\n";
    private static final String SQUARE = "end_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

    @Test
    void verticesAloneAreAColouredCloud() throws IOException {
        Facts facts = Facts.of(write(
                "a.ply",
                START + RGB + "property uchar alpha\nend_header\n" + "0 0 0 255 0 0 0\n1 0 0 0 0 255 0\n".repeat(2)));
        assertThat(facts.points).isEqualTo(4);
        assertThat(facts.colors).containsExactlyInAnyOrder(Color.RED, Color.BLUE);
    }

    @Test
    void facesStripsAndEdgesAreRead() throws IOException {
        assertThat(Facts.of(write("a.ply", START + FACE + RGB + SQUARE + "4 0 1 2 3 0 255 0")).colors)
                .containsExactly(Color.GREEN);
        assertThat(Facts.of(write(
                                "a.ply",
                                START + "element tristrips 1\nproperty list int int vertex_indices\n" + SQUARE
                                        + "5 0 1 3 2 -1"))
                        .area)
                .isEqualTo(1);
        assertThat(Facts.of(write(
                                "a.ply",
                                START + "element edge 2\nproperty int vertex1\nproperty int vertex2\n" + SQUARE
                                        + "0 1\n1 2"))
                        .lines)
                .isEqualTo(2);
    }

    @Test
    void textureComesFromItsComment() throws IOException {
        write("Tile.png", Samples.png());
        Facts facts = Facts.of(write(
                "a.ply",
                START + "comment TextureFile tile.png\n" + FACE + "property list uchar float texcoord\n" + SQUARE
                        + "3 0 1 2 6 0 0 1 0 1 .5"));
        assertThat(facts.textures).hasSize(1);
        assertThat(facts.meshes.get(0).textureCoordinates().orElseThrow()).containsExactly(0, 0, 1, 0, 1, 0.5f);
    }

    @Test
    void countsThatDisagreeAreNeverMisreadSilently() throws IOException {
        assertThat(read(write("a.ply", START + FACE + SQUARE + "3 0 1 2\n3 0 2 3"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("more data");
        assertRefused(
                write("a.ply", START.replace("vertex 4", "vertex 5") + FACE + SQUARE + "3 0 1 2"),
                ImportStatus.MALFORMED,
                "line 14",
                "vertex 5");
        assertRefused(
                write("a.ply", START.replace("vertex 4", "vertex 90000000") + SQUARE),
                ImportStatus.MALFORMED,
                "cut short");
        assertRefused(
                write("a.ply", START + FACE + SQUARE + "3 0 1 4"), ImportStatus.MALFORMED, "face 1 uses vertex 4");
        assertRefused(write("a.ply", START.replace("1.0", "2.0") + SQUARE), ImportStatus.NEWER_VERSION, "PLY 2.0");
    }
}
