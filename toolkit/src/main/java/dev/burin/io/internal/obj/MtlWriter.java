package dev.burin.io.internal.obj;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.image.internal.PixelRows;
import dev.burin.io.ExportJob;
import dev.burin.scene.Texture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the materials that an OBJ file uses, and then writes their library and textures beside it. */
final class MtlWriter {
    private record MaterialValues(int argb, float gloss, @Nullable Texture texture) {}

    private final ExportJob job;
    private final String stem;
    private final Map<MaterialValues, String> names = new LinkedHashMap<>();

    MtlWriter(ExportJob job) {
        this.job = job;
        // Many readers take a space in these names as the end of one.
        stem = String.valueOf(job.file().getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[\\s#\\\\]|^-", "_");
    }

    static String fractions(int rgb) {
        return fraction(rgb >> 16) + " " + fraction(rgb >> 8) + " " + fraction(rgb);
    }

    String fileName() {
        return stem + ".mtl";
    }

    String nameOf(int argb, double gloss, @Nullable Texture texture) {
        return names.computeIfAbsent(new MaterialValues(argb, (float) gloss, texture), look -> "material" + (names.size() + 1));
    }

    void write() throws IOException {
        Map<RasterImage, String> files = new LinkedHashMap<>();
        var text = new StringBuilder("# Written by Burin\n");
        names.forEach((look, name) -> {
            text.append("\nnewmtl ").append(name).append("\nKd ").append(fractions(look.argb()));
            text.append("\nKs 0.25 0.25 0.25\nNs ")
                    .append(Math.round(MtlMaterial.FULL_SHININESS * look.gloss() * look.gloss()));
            text.append("\nd ").append(fraction(look.argb() >> 24)).append("\nillum 2\n");
            Texture texture = look.texture();
            if (texture != null) {
                String file = files.computeIfAbsent(
                        texture.image().orElseThrow(), image -> stem + "_texture" + (files.size() + 1) + ".png");
                text.append("map_Kd ")
                        .append(texture.isRepeating() ? "" : "-clamp on ")
                        .append(file)
                        .append('\n');
            }
        });
        job.openSibling(fileName()).write(text.toString().getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<RasterImage, String> file : files.entrySet()) {
            try (OutputStream out = job.openSibling(file.getValue())) {
                ImageCodec.PNG.write(
                        PixelRows.of(file.getKey()), out, job.context().stage(1, 1));
            }
        }
    }

    private static float fraction(int level) {
        return Math.round((level & 0xFF) / 255f * 1e4f) / 1e4f;
    }
}
