package dev.burin.io.internal.obj;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.io.ExportJob;
import dev.burin.scene.Texture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the materials that an OBJ file uses, and then writes their library and textures beside it. */
final class MtlWriter {
    private record MaterialValues(
            int argb, float gloss, @Nullable Texture texture) {}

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

    /** Tells whether there is anywhere to put a library. */
    boolean isWritten() {
        return !job.isToStream();
    }

    static String fractions(int rgb) {
        return fraction(rgb >> 16) + " " + fraction(rgb >> 8) + " " + fraction(rgb);
    }

    String nameOf(int argb, double gloss, @Nullable Texture texture) {
        return names.computeIfAbsent(
                new MaterialValues(argb, (float) gloss, texture), look -> "material" + (names.size() + 1));
    }

    /** Writes the materials that have been named, and returns the library's name. */
    String write() throws IOException {
        Map<RasterImage, String> files = new HashMap<>();
        var text = new StringBuilder("# Written by Burin\n");
        for (Map.Entry<MaterialValues, String> named : names.entrySet()) {
            MaterialValues values = named.getKey();
            text.append("\nnewmtl " + named.getValue() + "\nKd " + fractions(values.argb()) + "\nKs 0.25 0.25 0.25");
            text.append("\nNs " + Math.round(MtlMaterial.FULL_SHININESS * values.gloss() * values.gloss()));
            text.append("\nd " + fraction(values.argb() >> 24) + "\nillum 2\n");
            Texture texture = values.texture();
            if (texture != null) {
                RasterImage image = texture.image().orElseThrow();
                if (!files.containsKey(image)) {
                    byte[] png = ImageCodec.PNG.encode(image, job.context().stage(0, 0));
                    files.put(image, save(stem + "_texture" + (files.size() + 1), ".png", png));
                }
                text.append("map_Kd " + (texture.isRepeating() ? "" : "-clamp on ") + files.get(image) + "\n");
            }
        }
        return save(stem, ".mtl", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the first name that is free or has this content already. Another model may use any other file. */
    private String save(String base, String extension, byte[] content) throws IOException {
        String name = base + extension;
        for (int number = 2; isTaken(job.file().resolveSibling(name), content); number++) {
            name = base + "_" + number + extension;
        }
        if (!name.equals(base + extension)) {
            job.warn(base + extension + " is there already and was kept; the export uses " + name);
        }
        if (!Files.exists(job.file().resolveSibling(name))) {
            try (OutputStream out = job.openSibling(name)) {
                out.write(content);
            }
        }
        return name;
    }

    private static boolean isTaken(Path file, byte[] content) throws IOException {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isReadable(file)
                        && Files.isRegularFile(file)
                        && Files.size(file) == content.length
                        && Arrays.equals(Files.readAllBytes(file), content));
    }

    private static float fraction(int level) {
        return Math.round((level & 0xFF) / 255f * 1e4f) / 1e4f;
    }
}
