package dev.burin.io.internal.burin;

import dev.burin.geometry.Picture;
import dev.burin.geometry.Shape;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.scene.Style;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Encodes a document's segments, and numbers the shapes and images that they use. */
final class SceneEncoder {
    static final int CHILD = 0;
    static final int INCLUDE = 1;
    static final int GEOMETRY = 2;

    final Numbering<Shape> shapes = new Numbering<>();
    final Numbering<RasterImage> images = new Numbering<>();

    private final Numbering<Segment> segments = new Numbering<>();
    private final Numbering<Portfolio> portfolios = new Numbering<>();

    byte[] encode(Document document, TaskContext context) {
        var head = new Output().count(segments.of(document.model())).count(segments.of(document.annotations()));
        head.optional(document.unit(), head::constant).constant(document.upAxis());
        head.optional(document.camera(), camera -> ValueCodecs.writeCamera(camera, head));
        writeMap(document.viewStates(), head, state -> head.block(body -> ValueCodecs.writeViewState(state, body)));
        ValueCodecs.writePlanes(head, document.cuttingPlanes());

        // Encoding one segment or portfolio meets others, until all that can be reached have been met.
        var segmentBodies = new Output();
        var portfolioBodies = new Output();
        int nextPortfolio = 0;
        for (int next = 0; next < segments.all().size(); next++) {
            context.checkCancelled();
            Segment segment = segments.all().get(next);
            segmentBodies.block(body -> writeSegment(segment, body));
            while (nextPortfolio < portfolios.all().size()) {
                Portfolio portfolio = portfolios.all().get(nextPortfolio++);
                portfolioBodies.block(body -> writePortfolio(portfolio, body));
            }
        }
        return new Output()
                .bytes(head.toArray())
                .bytes(segmentBodies.toArray())
                .bytes(portfolioBodies.toArray())
                .toArray();
    }

    private void writeSegment(Segment segment, Output out) {
        out.text(segment.name());
        writeUserData(segment, out);
        Matrix4dc matrix = segment.matrix();
        out.numbers(matrix.equals(new Matrix4d()) ? new double[0] : matrix.get(new double[16]));
        out.list(segment.conditions(), out::text);
        out.<Attribute<?>>list(
                Attribute.all().stream()
                        .filter(attribute -> segment.get(attribute).isPresent())
                        .toList(),
                attribute -> out.text(attribute.name())
                        .block(body -> ValueCodecs.of(attribute)
                                .write(segment.get(attribute).orElseThrow(), body, images)));
        List<Attribute<?>> locked =
                Attribute.all().stream().filter(segment::isLocked).toList();
        out.<Attribute<?>>list(locked, attribute -> out.text(attribute.name()));
        out.block(body -> body.<Key>list(segment.members(), member -> writeMember(member, body)));
        out.<Portfolio>list(segment.portfolios(), portfolio -> out.count(portfolios.of(portfolio)));
        out.<Style>list(segment.styles(), style -> {
            out.optional(style.name(), out::text);
            style.source().ifPresent(source -> out.count(segments.of(source)));
            out.optional(style.condition(), condition -> ValueCodecs.writeCondition(condition, out));
        });
    }

    private void writeMember(Key member, Output out) {
        if (member instanceof Segment child) {
            out.count(CHILD).count(segments.of(child));
        } else if (member instanceof Include include) {
            out.count(INCLUDE).count(segments.of(include.target()));
            out.optional(include.condition(), condition -> ValueCodecs.writeCondition(condition, out));
            writeUserData(include, out);
        } else if (member instanceof Geometry geometry) {
            if (geometry.shape() instanceof Picture picture) {
                images.of(picture.image());
            }
            writeUserData(geometry, out.count(GEOMETRY).count(shapes.of(geometry.shape())));
        }
    }

    private void writePortfolio(Portfolio portfolio, Output out) {
        writeMap(portfolio.styles(), out, source -> out.count(segments.of(source)));
        writeMap(portfolio.textures(), out, texture -> ValueCodecs.TEXTURE.write(texture, out, images));
        writeMap(portfolio.images(), out, image -> out.count(images.of(image)));
    }

    private static void writeUserData(Key key, Output out) {
        writeMap(key.userData(), out, data -> out.flag(data.isText()).bytes(data.bytes()));
    }

    private static <T> void writeMap(Map<String, T> map, Output out, Consumer<T> writer) {
        out.count(map.size());
        map.forEach((name, value) -> {
            out.text(name);
            writer.accept(value);
        });
    }
}
