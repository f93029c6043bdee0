package dev.burin.io.internal.gltf;

import dev.burin.image.RasterImage;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.material.FileColors;
import dev.burin.io.internal.material.MeshMaterial;
import dev.burin.io.internal.material.TextureImages;
import dev.burin.scene.Texture;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a glTF material comes to.
 *
 * @param linear the base colour in linear light
 * @param blends whether alpha counts
 * @param mapping from the file's texture coordinates to the scene's
 */
record GltfMaterial(
        String name, @Nullable Vector3dc linear, boolean blends, MeshMaterial finish, int uvSet, AffineTransform mapping) {
    // How much of clear glass is left to see, since nothing here refracts.
    private static final double GLASS_OPACITY = 0.3;
    private static final int CLAMP_TO_EDGE = 33_071;

    /** Reads a material, which may be absent. */
    static GltfMaterial of(Json material, Container container, TextureImages images, ImportJob job) throws IOException {
        Json metal = material.get("pbrMetallicRoughness");
        Json specular = material.extension("KHR_materials_pbrSpecularGlossiness");
        double[] base =
                metal.get("baseColorFactor").or(specular.get("diffuseFactor")).numbers(1, 1, 1, 1);
        boolean blends = !material.get("alphaMode").text("OPAQUE").equals("OPAQUE");
        double transmission = FileColors.clamp(material.extension("KHR_materials_transmission")
                .get("transmissionFactor")
                .number(0));
        double opacity = (blends ? FileColors.clamp(base[3]) : 1) * (1 - (1 - GLASS_OPACITY) * transmission);
        Json roughness = metal.get("roughnessFactor");
        double gloss = roughness.exists() ? FileColors.clamp(1 - roughness.number(1)) : MeshMaterial.PLAIN.gloss();

        Json use = metal.get("baseColorTexture").or(specular.get("diffuseTexture"));
        Texture texture = use.exists()
                ? texture(container.root().get("textures").at(use.get("index")), blends, container, images, job)
                : Texture.NONE;
        if (texture.image().isPresent()) {
            texture = texture.withTint(new Color(argb(base[0], base[1], base[2], 1)));
        }
        Json transform = use.extension("KHR_texture_transform");
        double[] offset = transform.get("offset").numbers(0, 0);
        double[] scale = transform.get("scale").numbers(1, 1);
        // In glTF, V runs down the image.
        var mapping = new AffineTransform(1, 0, 0, -1, 0, 1);
        mapping.translate(offset[0], offset[1]);
        mapping.rotate(-transform.get("rotation").number(0));
        mapping.scale(scale[0], scale[1]);
        var finish = new MeshMaterial(
                opacity,
                gloss,
                texture,
                !material.extension("KHR_materials_unlit").exists());
        return new GltfMaterial(
                material.get("name").text("material"),
                material.exists() ? new Vector3d(base) : null,
                blends,
                finish,
                (int) transform.get("texCoord").or(use.get("texCoord")).offset(),
                mapping);
    }

    int color() {
        return linear == null ? FileColors.NONE : argb(linear.x(), linear.y(), linear.z(), 1);
    }

    /** Returns the colour of each vertex, given its own in linear light. A texture's tint has the base colour. */
    int[] colors(double[] own, int width) {
        Vector3dc base = linear == null || finish.isTextured() ? new Vector3d(1) : linear;
        var colors = new int[own.length / width];
        Arrays.setAll(
                colors,
                i -> argb(
                        base.x() * own[width * i],
                        base.y() * own[width * i + 1],
                        base.z() * own[width * i + 2],
                        blends && width == 4 ? own[width * i + 3] : 1));
        return colors;
    }

    private static int argb(double red, double green, double blue, double alpha) {
        return FileColors.of(srgb(red), srgb(green), srgb(blue), alpha);
    }

    private static double srgb(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    private static Texture texture(
            Json texture, boolean blends, Container container, TextureImages images, ImportJob job) throws IOException {
        if (!texture.get("source").exists()) {
            job.warn(texture.path() + " is in an image format that is not supported");
            return Texture.NONE;
        }
        Json source = container.root().get("images").at(texture.get("source"));
        String uri = source.get("uri").text("");
        Optional<RasterImage> image = uri.isEmpty() || uri.startsWith("data:")
                ? images.decode(
                        source.path(),
                        source.get("name").text("image " + texture.get("source").count()),
                        () -> open(source, container))
                : images.file(uri, job.file());
        boolean clamped = texture.get("sampler").exists()
                && container
                                .root()
                                .get("samplers")
                                .at(texture.get("sampler"))
                                .get("wrapS")
                                .offset()
                        == CLAMP_TO_EDGE;
        return image.map(one -> Texture.of(blends ? one : images.opaque(one)).withRepeating(!clamped))
                .orElse(Texture.NONE);
    }

    private static InputStream open(Json image, Container container) throws IOException {
        if (image.get("uri").exists()) {
            return new ByteArrayInputStream(container.embedded(image));
        }
        Json view = container.root().get("bufferViews").at(image.get("bufferView"));
        ByteBuffer buffer = container.read(view, 0, view.get("byteLength").offset());
        var bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return new ByteArrayInputStream(bytes);
    }
}
