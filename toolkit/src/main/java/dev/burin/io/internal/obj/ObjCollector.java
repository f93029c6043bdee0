package dev.burin.io.internal.obj;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Wording;
import dev.burin.io.internal.mesh.Triangles;
import dev.burin.io.internal.parse.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins the pieces of an OBJ file, in order. */
final class ObjCollector {
    private final ImportJob job;
    private final TextFile file;
    private final DoubleList positions = new DoubleList();
    private final IntList colors = new IntList(0);
    private final DoubleList uvs = new DoubleList();
    private final DoubleList normals = new DoubleList();
    private final IntList elements = new IntList();
    private final IntList vertexIndices = new IntList();
    private final IntList uvIndices = new IntList(0);
    private final IntList normalIndices = new IntList(0);
    private final Map<ObjContent.Place, List<ObjContent.Run>> runs = new LinkedHashMap<>();
    private final Set<String> libraries = new LinkedHashSet<>();

    private ObjContent.Place place = new ObjContent.Place(0, "", "");
    private String material = "";
    private int smoothing = ObjContent.UNSTATED;
    private int runElement;
    private int runCorner;

    private long triangleCount;
    private long greatestVertex;
    private long greatestVertexOffset;
    private boolean byteColors;
    private ObjPiece.@Nullable Skipped firstSkipped;
    private long skippedCount;

    ObjCollector(ImportJob job, TextFile file) {
        this.job = job;
        this.file = file;
    }

    void take(ObjPiece piece) throws IOException {
        int vertices = positions.size() / 3;
        int corners = vertexIndices.size();
        triangleCount += piece.triangleCount;
        job.checkTriangles(Math.max(triangleCount, vertices / 3));
        if (piece.vertexIndices.least < -vertices) {
            throw file.malformed(piece.vertexIndices.leastOffset, "a negative index counts back past the first vertex");
        }
        if (piece.vertexIndices.greatest > greatestVertex) {
            greatestVertex = piece.vertexIndices.greatest;
            greatestVertexOffset = piece.vertexIndices.greatestOffset;
        }
        for (ObjPiece.Statement statement : piece.statements) {
            endRun(elements.size() + statement.element(), corners + statement.corner());
            apply(statement.keyword(), statement.text());
        }
        piece.vertexIndices.appendTo(vertexIndices, corners, vertices);
        piece.uvIndices.appendTo(uvIndices, corners, uvs.size() / 2);
        piece.normalIndices.appendTo(normalIndices, corners, normals.size() / 3);
        while (!piece.colors.isEmpty() && colors.size() < vertices) {
            colors.add(Triangles.NO_COLOR);
        }
        colors.addAll(piece.colors.toArray());
        positions.addAll(piece.positions.toArray());
        uvs.addAll(piece.uvs.toArray());
        normals.addAll(piece.normals.toArray());
        elements.addAll(piece.elements.toArray());
        byteColors |= piece.byteColors;
        firstSkipped = firstSkipped == null ? piece.firstSkipped : firstSkipped;
        skippedCount += piece.skippedCount;
    }

    ObjContent finish() throws IOException {
        endRun(elements.size(), vertexIndices.size());
        int vertices = positions.size() / 3;
        if (greatestVertex > vertices) {
            throw file.malformed(
                    greatestVertexOffset, "it uses vertex " + greatestVertex + ", but the file has " + vertices);
        }
        if (firstSkipped != null) {
            if (vertices == 0) {
                throw file.malformed(firstSkipped.offset(), firstSkipped.reason());
            }
            job.warn(file.place(firstSkipped.offset()) + " was skipped: " + firstSkipped.reason()
                    + (skippedCount > 1 ? " (and " + Wording.count(skippedCount - 1, "more line") + ")" : ""));
        }
        return new ObjContent(
                positions.toArray(),
                colors.isEmpty() ? null : finalColors(vertices),
                uvs.toFloats(),
                normals.toFloats(),
                elements.toArray(),
                vertexIndices.toArray(),
                uvIndices.toArray(),
                normalIndices.toArray(),
                runs.values(),
                libraries);
    }

    private int[] finalColors(int vertices) {
        int[] argb = Arrays.copyOf(colors.toArray(), vertices);
        for (int i = 0; i < vertices; i++) {
            if (argb[i] >>> 24 == ObjPiece.FRACTIONS) {
                argb[i] = 0xFF000000 | (byteColors ? (argb[i] >> 7) & 0x010101 : argb[i]);
            }
        }
        return argb;
    }

    private void endRun(int element, int corner) {
        if (element > runElement) {
            runs.computeIfAbsent(place, unused -> new ArrayList<>(1))
                    .add(new ObjContent.Run(runElement, element, runCorner, place, material, smoothing));
        }
        runElement = element;
        runCorner = corner;
    }

    private void apply(String keyword, String line) {
        // A name may hold a number sign, so only one that stands alone starts a comment.
        int comment = line.indexOf('#') < 0 ? -1 : (" " + line.replace('\t', ' ') + " ").indexOf(" # ");
        String text = comment < 0 ? line : line.substring(0, comment).trim();
        switch (keyword) {
            case "o" ->
                place = new ObjContent.Place(
                        place.objectNumber() + 1, text.isEmpty() ? "object " + (place.objectNumber() + 1) : text, "");
            case "g" ->
                place = new ObjContent.Place(
                        place.objectNumber(),
                        place.object(),
                        text.equals("default") || text.equals(place.object()) ? "" : text);
            case "s" ->
                smoothing = text.isEmpty() || text.equals("0") || text.equalsIgnoreCase("off")
                        ? ObjContent.FLAT
                        : Math.max(1, text.hashCode() & Integer.MAX_VALUE);
            case "usemtl" -> material = text;
            default -> libraries.add(text);
        }
    }
}
