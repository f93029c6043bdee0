package dev.burin.sandbox.cli;

import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import java.awt.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the words and numbers of options. A value that makes no sense is wrong usage, with the choices listed. */
final class Converters {
    private Converters() {}

    /** Returns the word for a constant, such as "shaded-edges". */
    static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T> T among(String text, List<T> choices, Function<T, String> word) {
        return choices.stream()
                .filter(choice -> word.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                        + choices.stream().map(word).collect(Collectors.joining(", "))));
    }

    /** Runs a parser whose {@link IllegalArgumentException} says what it expects. */
    static <T> T parsed(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException wrong) {
            throw new TypeConversionException("'" + text + "': " + wrong.getMessage());
        }
    }

    static final class StyleWord implements ITypeConverter<RenderStyle> {
        @Override
        public RenderStyle convert(String text) {
            return among(text, List.of(RenderStyle.values()), Converters::wordFor);
        }
    }

    static final class UnitWord implements ITypeConverter<LengthUnit> {
        @Override
        public LengthUnit convert(String text) {
            return among(
                    text.replace('µ', 'u'),
                    List.of(LengthUnit.values()),
                    unit -> unit.symbol().replace('µ', 'u'));
        }
    }

    static final class ProjectionWord implements ITypeConverter<Projection> {
        @Override
        public Projection convert(String text) {
            String word = text.equalsIgnoreCase("parallel") ? "ortho" : text;
            return among(
                    word, List.of(Projection.values()), kind -> kind == Projection.PARALLEL ? "ortho" : wordFor(kind));
        }
    }

    static final class AngleWord implements ITypeConverter<DrawingSheet> {
        @Override
        public DrawingSheet convert(String text) {
            List<DrawingSheet> sheets = List.of(DrawingSheet.FIRST_ANGLE, DrawingSheet.THIRD_ANGLE);
            return among(text, sheets, sheet -> sheet.isThirdAngle() ? "third" : "first");
        }
    }

    static final class PaperWord implements ITypeConverter<Paper> {
        @Override
        public Paper convert(String text) {
            return parsed(text, Paper::parse);
        }
    }

    static final class ScaleWord implements ITypeConverter<Scale> {
        @Override
        public Scale convert(String text) {
            return parsed(text, Scale::parse);
        }
    }

    static final class SizeWord implements ITypeConverter<Dimension> {
        @Override
        public Dimension convert(String text) {
            Matcher size =
                    Pattern.compile("([1-9]\\d{0,6})[xX×]([1-9]\\d{0,6})").matcher(text);
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size in pixels, such as 1600x1200");
            }
            return new Dimension(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
        }
    }

    /** The way from the model to the eye, which for a named view depends on the up axis. */
    @FunctionalInterface
    interface Direction {
        Vector3dc towardEye(UpAxis up);
    }

    static final class DirectionWord implements ITypeConverter<Direction> {
        @Override
        public Direction convert(String text) {
            if (!text.contains(",")) {
                String word = text.equalsIgnoreCase("isometric") ? "iso" : text;
                List<StandardView> views = List.of(StandardView.values());
                return among(word, views, view -> view == StandardView.ISOMETRIC ? "iso" : wordFor(view))::towardEye;
            }
            String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
            var direction = new Vector3d();
            if (text.matches(number + "," + number + "," + number)) {
                direction.set(Stream.of(text.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
            }
            if (!direction.normalize().isFinite() || direction.length() == 0) {
                throw new TypeConversionException("'" + text + "' is not a direction, such as 1,-2,1");
            }
            return up -> direction;
        }
    }
}
