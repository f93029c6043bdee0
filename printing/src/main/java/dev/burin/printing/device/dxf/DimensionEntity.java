package dev.burin.printing.device.dxf;

import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.device.DimensionFacts.Kind;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector2d;

/** A DIMENSION. Its block holds it as it was drawn, and its points let a CAD program measure it and draw it again. */
final class DimensionEntity {
    private static final Pattern NUMBER = Pattern.compile("(\\d*)(?:([.,])(\\d{1,8}))?°?");
    // Its block is its own, and its text is where it was put.
    private static final int OWN_BLOCK_AND_PLACE = 32 | 128;
    private static final int ALONG_X = 64;
    private static final int MIDDLE_CENTRE = 5;
    private static final int USUAL_DECIMALS = 2;

    private final DimensionFacts facts;
    private final DxfFile file;
    private final AffineTransform fromPage;
    private final List<Point2D> points;
    private final Vector2d direction;
    private final String block;

    /** Opens its block, which takes the entities until it is written. */
    DimensionEntity(DimensionFacts facts, DxfFile file) throws IOException {
        this.facts = facts;
        this.file = file;
        fromPage = file.space.fromPage();
        points = facts.points().stream()
                .map(point -> fromPage.transform(point, new Point2D.Double()))
                .toList();
        direction = new Vector2d(Math.cos(facts.direction()), -Math.sin(facts.direction()));
        block = file.beginDimensionBlock();
    }

    void write(Look look) throws IOException {
        file.endBlock();
        Point2D first = points.get(0);
        Point2D second = points.get(1);
        Tags tags = file.entity("DIMENSION", "AcDbDimension", look).put(2, block);
        switch (facts.kind()) {
            case LINEAR -> {
                // The dimension line is given by where the second extension line meets it.
                Point2D onLine = points.get(2);
                double along = step(onLine, second).dot(direction);
                common(tags, 0, onLine.getX() + along * direction.x, onLine.getY() + along * direction.y);
                tags.put(100, "AcDbAlignedDimension").point(13, first).point(14, second);
                tags.ratio(50, Curves.degrees(Math.atan2(direction.y, direction.x)) % 180);
                tags.put(100, "AcDbRotatedDimension");
            }
            case ORDINATE -> {
                common(tags, facts.direction() == 0 ? 6 | ALONG_X : 6, first.getX(), first.getY());
                tags.put(100, "AcDbOrdinateDimension").point(13, second).point(14, points.get(2));
            }
            case RADIUS -> {
                common(tags, 4, first.getX(), first.getY());
                tags.put(100, "AcDbRadialDimension").point(15, second).length(40, 0);
            }
            case DIAMETER -> {
                common(tags, 3, 2 * first.getX() - second.getX(), 2 * first.getY() - second.getY());
                tags.put(100, "AcDbDiametricDimension").point(15, second).length(40, 0);
            }
            case ANGLE -> {
                // Readers measure anticlockwise from the first leg.
                boolean inOrder = turnTo(3) <= turnTo(2);
                common(tags, 5, points.get(3).getX(), points.get(3).getY());
                tags.put(100, "AcDb3PointAngularDimension").point(13, points.get(inOrder ? 1 : 2));
                tags.point(14, points.get(inOrder ? 2 : 1)).point(15, first);
            }
        }
    }

    private void common(Tags tags, int type, double x, double y) throws IOException {
        DimensionFacts.Label label = facts.label();
        DimensionStyle style = style();
        tags.point(10, x, y).point(11, fromPage.transform(label.middle(), new Point2D.Double()));
        tags.put(70, type | OWN_BLOCK_AND_PLACE).put(71, MIDDLE_CENTRE);
        tags.ratio(42, facts.kind() == Kind.ANGLE ? Math.toRadians(label.value()) : label.value());
        tags.put(1, text(style)).put(3, file.nameOf(style));
    }

    private DimensionStyle style() {
        DimensionFacts.Label label = facts.label();
        Matcher number = NUMBER.matcher(label.number());
        String fraction = number.matches() && number.group(3) != null ? number.group(3) : "";
        boolean fixed = fraction.endsWith("0");
        // One style serves most numbers if it drops the zeros after them.
        int usual = Math.max(USUAL_DECIMALS, fraction.length());
        int zeros = (fixed ? 0 : DimensionStyle.NO_TRAILING_ZEROS)
                | (!fraction.isEmpty() && number.group(1).isEmpty() ? DimensionStyle.NO_LEADING_ZERO : 0);
        double size = file.space.unitsPerPoint();
        return new DimensionStyle(
                factor(),
                !fixed && roundsToNumber(usual) ? usual : fraction.length(),
                zeros,
                fraction.isEmpty() ? '.' : number.group(2).charAt(0),
                size * Texts.CAP_HEIGHT * label.textSize(),
                size * label.arrowSize());
    }

    private double factor() {
        Vector2d step = step(points.get(0), points.get(1));
        double drawn =
                switch (facts.kind()) {
                    case LINEAR, ORDINATE -> Math.abs(step.dot(direction));
                    case RADIUS -> step.length();
                    case DIAMETER -> 2 * step.length();
                    case ANGLE -> 0;
                };
        double factor = Math.abs(facts.label().value()) / drawn;
        return drawn < 1e-3 * file.space.unitsPerPoint() || factor == 0 || Math.abs(factor - 1) < 1e-5
                ? 1
                : new BigDecimal(factor, new MathContext(6)).doubleValue();
    }

    /**
     * Returns the text with the mark that stands for the measurement, where all programs would show the same for it.
     * Some ignore a style's factor, and only some add an R or a diameter sign.
     */
    private String text(DimensionStyle style) {
        DimensionFacts.Label label = facts.label();
        boolean round = facts.kind() == Kind.RADIUS || facts.kind() == Kind.DIAMETER;
        if (round || style.factor() != 1 || !roundsToNumber(style.decimals())) {
            return Texts.formatted(label.before() + label.number() + label.after());
        }
        // An angle's mark brings its own degree sign.
        String after = facts.kind() == Kind.ANGLE ? label.after().replaceFirst("^°", "") : label.after();
        return Texts.formatted(label.before()) + "<>" + Texts.formatted(after);
    }

    private boolean roundsToNumber(int decimals) {
        String number = facts.label().number();
        if (!NUMBER.matcher(number).matches() || number.chars().noneMatch(Character::isDigit)) {
            return false;
        }
        double printed = Double.parseDouble(number.replace(',', '.').replace("°", ""));
        return Math.abs(printed - Math.abs(facts.label().value())) < 0.5 * Math.pow(10, -decimals);
    }

    /** Returns the anticlockwise angle at the vertex, from the first leg to one of the points. */
    private double turnTo(int point) {
        return Curves.degrees(step(points.get(0), points.get(1)).angle(step(points.get(0), points.get(point))));
    }

    private static Vector2d step(Point2D from, Point2D to) {
        return new Vector2d(to.getX() - from.getX(), to.getY() - from.getY());
    }
}
