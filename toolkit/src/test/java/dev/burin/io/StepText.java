package dev.burin.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Writes a STEP file. A method adds entities and returns a reference to the last, such as {@code #12}. */
final class StepText {
    static final Vector3dc ORIGIN = at(0, 0, 0);
    static final Vector3dc X = at(1, 0, 0);
    static final Vector3dc Y = at(0, 1, 0);
    static final Vector3dc Z = at(0, 0, 1);

    /** An edge, and which way a loop runs along it. */
    record Use(String edge, boolean forward) {
        Use reversed() {
            return new Use(edge, !forward);
        }
    }

    /** A product's definition and its representation. */
    record Product(String definition, String shape) {}

    private final List<String> entities = new ArrayList<>();
    private final Map<Vector3dc, String> vertices = new HashMap<>();
    private final Random habits;
    private Matrix4dc frame = new Matrix4d();

    StepText() {
        this(0);
    }

    /** The seed makes the choices that do not alter a shape: sense flags, the order of loops and their marks. */
    StepText(long seed) {
        habits = new Random(new Random(seed).nextLong());
    }

    static Vector3dc at(double x, double y, double z) {
        return new Vector3d(x, y, z);
    }

    static int id(String reference) {
        return Integer.parseInt(reference.substring(1));
    }

    /** Returns a type with its values. A string is taken as it is, so text needs its own apostrophes. */
    static String typed(String type, Object... values) {
        return type + value(Arrays.asList(values));
    }

    private static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(StepText::value).collect(Collectors.joining(",", "(", ")"));
        } else if (value instanceof Vector3dc vector) {
            return value(List.of(vector.x(), vector.y(), vector.z()));
        }
        return value instanceof Boolean flag ? (flag ? ".T." : ".F.") : value.toString();
    }

    /** Returns the reference that the next entity will have. */
    String next() {
        return "#" + (entities.size() + 1);
    }

    String add(String type, Object... values) {
        entities.add(typed(type, values));
        return "#" + entities.size();
    }

    /** Adds an entity whose first value is a name, which is left empty. */
    String item(String type, Object... values) {
        List<Object> named = new ArrayList<>(Arrays.asList(values));
        named.add(0, "''");
        return add(type, named.toArray());
    }

    String complex(String... parts) {
        return add("", String.join(" ", parts));
    }

    /** Writes something with its points and directions moved by a matrix. */
    <T> T moved(Matrix4dc matrix, Supplier<T> writer) {
        Matrix4dc outer = frame;
        frame = outer.mul(matrix, new Matrix4d());
        T written = writer.get();
        frame = outer;
        return written;
    }

    String point(Vector3dc point) {
        return item("CARTESIAN_POINT", frame.transformPosition(point, new Vector3d()));
    }

    List<String> points(List<Vector3dc> points) {
        return points.stream().map(this::point).toList();
    }

    String direction(Vector3dc direction) {
        return item("DIRECTION", frame.transformDirection(direction, new Vector3d()));
    }

    String vector(Vector3dc vector) {
        return item("VECTOR", direction(vector), vector.length());
    }

    String placement(Vector3dc origin, Vector3dc z, Vector3dc x) {
        return item("AXIS2_PLACEMENT_3D", point(origin), direction(z), direction(x));
    }

    String placement(Vector3dc origin) {
        return placement(origin, Z, X);
    }

    String plane(Vector3dc origin, Vector3dc normal) {
        return item("PLANE", item("AXIS2_PLACEMENT_3D", point(origin), direction(normal), "$"));
    }

    String line(Vector3dc from, Vector3dc to) {
        return item("LINE", point(from), vector(to.sub(from, new Vector3d())));
    }

    String vertex(Vector3dc point) {
        Vector3d key = frame.transformPosition(point, new Vector3d()).mul(1e8).round();
        return vertices.computeIfAbsent(key.add(0, 0, 0), unknown -> item("VERTEX_POINT", point(point)));
    }

    /** Returns a use that runs as the curve does, of an edge that may run either way. */
    Use edge(String curve, Vector3dc from, Vector3dc to) {
        boolean along = habits.nextBoolean();
        return new Use(item("EDGE_CURVE", vertex(along ? from : to), vertex(along ? to : from), curve, along), along);
    }

    /** Returns a whole circle, anticlockwise about an axis, whose vertex is at an arm's end. */
    Use ring(Vector3dc centre, Vector3dc axis, Vector3dc arm) {
        Vector3dc start = centre.add(arm, new Vector3d());
        return edge(item("CIRCLE", placement(centre, axis, arm), arm.length()), start, start);
    }

    String bound(Use... uses) {
        return bound(List.of(uses));
    }

    /** Returns a bound of edges that have the face on their left. */
    String bound(List<Use> uses) {
        boolean along = habits.nextBoolean();
        List<String> oriented = new ArrayList<>();
        for (Use use : uses) {
            oriented.add(along ? oriented.size() : 0, item("ORIENTED_EDGE", "*", "*", use.edge, use.forward == along));
        }
        Collections.rotate(oriented, habits.nextInt(uses.size()));
        return item(habits.nextBoolean() ? "FACE_BOUND" : "FACE_OUTER_BOUND", item("EDGE_LOOP", oriented), along);
    }

    String apex(Vector3dc point) {
        return item("FACE_BOUND", item("VERTEX_LOOP", vertex(point)), true);
    }

    String face(String surface, boolean sameSense, String... bounds) {
        List<String> shuffled = new ArrayList<>(List.of(bounds));
        Collections.shuffle(shuffled, habits);
        return item("ADVANCED_FACE", shuffled, surface, sameSense);
    }

    String solid(List<String> faces) {
        return item("MANIFOLD_SOLID_BREP", item("CLOSED_SHELL", faces));
    }

    String sheet(List<String> faces) {
        return item("SHELL_BASED_SURFACE_MODEL", List.of(item("OPEN_SHELL", faces)));
    }

    String millimetre() {
        return complex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
    }

    String radian() {
        return complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    }

    /** Returns a multiple of another unit, of the kind {@code LENGTH} or {@code PLANE_ANGLE}. */
    String unit(String kind, double factor, String other) {
        String measure = add(kind + "_MEASURE_WITH_UNIT", typed(kind + "_MEASURE", factor), other);
        return complex(typed("CONVERSION_BASED_UNIT", "''", measure), kind + "_UNIT()", "NAMED_UNIT(*)");
    }

    String context(String... units) {
        return complex(
                "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
                typed("GLOBAL_UNIT_ASSIGNED_CONTEXT", List.of(units)),
                "REPRESENTATION_CONTEXT('','')");
    }

    /** Returns a representation in millimetres and radians. */
    String shape(String... items) {
        return item("SHAPE_REPRESENTATION", List.of(items), context(millimetre(), radian()));
    }

    Product part(String name, String... items) {
        return product(name, shape(items));
    }

    Product product(String name, String shape) {
        String product = add("PRODUCT", "'id'", "'" + name + "'", "''", "()");
        String definition = item("PRODUCT_DEFINITION", "''", item("PRODUCT_DEFINITION_FORMATION", "''", product), "$");
        add("SHAPE_DEFINITION_REPRESENTATION", item("PRODUCT_DEFINITION_SHAPE", "''", definition), shape);
        return new Product(definition, shape);
    }

    String usage(Product parent, Product child) {
        return item("NEXT_ASSEMBLY_USAGE_OCCURRENCE", "''", "''", parent.definition, child.definition, "$");
    }

    String place(Product parent, Product child, Vector3dc origin) {
        return place(parent, child, placement(ORIGIN), placement(origin));
    }

    /** Brings a placement of the child's onto one of the parent's, and returns the relationship that does so. */
    String place(Product parent, Product child, String inChild, String inParent) {
        boolean childFirst = habits.nextBoolean();
        String move = item(
                "ITEM_DEFINED_TRANSFORMATION", "''", childFirst ? inChild : inParent, childFirst ? inParent : inChild);
        String first = childFirst ? child.shape : parent.shape;
        String second = childFirst ? parent.shape : child.shape;
        String relationship = complex(
                typed("REPRESENTATION_RELATIONSHIP", "''", "''", first, second),
                typed("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", move),
                "SHAPE_REPRESENTATION_RELATIONSHIP()");
        String use = item("PRODUCT_DEFINITION_SHAPE", "''", usage(parent, child));
        add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relationship, use);
        return relationship;
    }

    String rgb(double red, double green, double blue) {
        return item("COLOUR_RGB", red, green, blue);
    }

    /** Returns the list of styles that gives surfaces a colour. */
    List<String> paint(String color, double transparency) {
        String fill = item("FILL_AREA_STYLE", List.of(item("FILL_AREA_STYLE_COLOUR", color)));
        List<String> clear = List.of(add("SURFACE_STYLE_TRANSPARENT", transparency));
        String rendering = add("SURFACE_STYLE_RENDERING_WITH_PROPERTIES", ".NORMAL_SHADING.", color, clear);
        String side = item("SURFACE_SIDE_STYLE", List.of(add("SURFACE_STYLE_FILL_AREA", fill), rendering));
        return List.of(add("PRESENTATION_STYLE_ASSIGNMENT", List.of(add("SURFACE_STYLE_USAGE", ".BOTH.", side))));
    }

    /** Returns the file, with one part that holds some items. */
    String withPart(String... items) {
        part("part", items);
        return toString();
    }

    @Override
    public String toString() {
        var text = new StringBuilder("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n");
        for (int i = 0; i < entities.size(); i++) {
            text.append('#').append(i + 1).append('=').append(entities.get(i)).append(";\n");
        }
        return text.append("ENDSEC;\nEND-ISO-10303-21;\n").toString();
    }
}
