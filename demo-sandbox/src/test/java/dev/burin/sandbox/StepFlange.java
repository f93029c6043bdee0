package dev.burin.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Writes a STEP assembly, in millimetres and all about the Z axis: a base of Ø60 from Z = 0 to 10 and a cover of Ø40
 * from 10 to 16, each bored Ø10, and a pin of Ø10 through both, from 0 to 30.
 */
final class StepFlange {
    private final List<String> entities = new ArrayList<>();
    private final String context = add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((%s))REPRESENTATION_CONTEXT('',''))",
            add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"));

    private record Product(String definition, String shape) {}

    private StepFlange() {}

    static Path write(Path file) throws IOException {
        var step = new StepFlange();
        Product flange = step.product("Flange", step.frame(0));
        step.place(flange, step.product("Base", step.turned(30, 5, 10)), 0);
        step.place(flange, step.product("Cover", step.turned(20, 5, 6)), 10);
        step.place(flange, step.product("Pin", step.turned(5, 0, 30)), 0);
        return Files.writeString(
                file,
                "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n"
                        + String.join("", step.entities) + "ENDSEC;\nEND-ISO-10303-21;\n");
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not among the dependencies.
    private String add(String format, Object... values) {
        String reference = "#" + (entities.size() + 1);
        entities.add(reference + "=" + String.format(Locale.ROOT, format, values) + ";\n");
        return reference;
    }

    private String point(int x, int z) {
        return add("CARTESIAN_POINT('',(%d.,0.,%d.))", x, z);
    }

    private String frame(int z) {
        return add("AXIS2_PLACEMENT_3D('',%s,$,$)", point(0, z));
    }

    /** Returns a loop that runs anticlockwise about Z. */
    private String rim(int radius, int z) {
        String vertex = add("VERTEX_POINT('',%s)", point(radius, z));
        String edge = add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex, vertex, add("CIRCLE('',%s,%d.)", frame(z), radius));
        return add("EDGE_LOOP('',(%s))", add("ORIENTED_EDGE('',*,*,%s,.T.)", edge));
    }

    /** Returns a face within one loop as it runs and another reversed. Either may be empty. */
    private String face(String surface, String sense, String forward, String reversed) {
        List<String> bounds = new ArrayList<>();
        if (!forward.isEmpty()) {
            bounds.add(add("FACE_BOUND('',%s,.T.)", forward));
        }
        if (!reversed.isEmpty()) {
            bounds.add(add("FACE_BOUND('',%s,.F.)", reversed));
        }
        return add("ADVANCED_FACE('',(%s),%s,.%s.)", String.join(",", bounds), surface, sense);
    }

    private String turned(int radius, int bore, int height) {
        String bottom = rim(radius, 0);
        String top = rim(radius, height);
        String boreBottom = bore > 0 ? rim(bore, 0) : "";
        String boreTop = bore > 0 ? rim(bore, height) : "";
        List<String> faces = new ArrayList<>(List.of(
                face(add("PLANE('',%s)", frame(0)), "F", boreBottom, bottom),
                face(add("PLANE('',%s)", frame(height)), "T", top, boreTop),
                face(add("CYLINDRICAL_SURFACE('',%s,%d.)", frame(0), radius), "T", bottom, top)));
        if (bore > 0) {
            faces.add(face(add("CYLINDRICAL_SURFACE('',%s,%d.)", frame(0), bore), "F", boreTop, boreBottom));
        }
        return add("MANIFOLD_SOLID_BREP('',%s)", add("CLOSED_SHELL('',(%s))", String.join(",", faces)));
    }

    private Product product(String name, String item) {
        String formation = add("PRODUCT_DEFINITION_FORMATION('','',%s)", add("PRODUCT('%s','%s','',())", name, name));
        String definition = add("PRODUCT_DEFINITION('','',%s,$)", formation);
        String shape = add("SHAPE_REPRESENTATION('',(%s),%s)", item, context);
        add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition), shape);
        return new Product(definition, shape);
    }

    private void place(Product parent, Product child, int z) {
        String usage = add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)", parent.definition, child.definition);
        String relationship = add(
                "(REPRESENTATION_RELATIONSHIP('','',%s,%s)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s)"
                        + "SHAPE_REPRESENTATION_RELATIONSHIP())",
                child.shape, parent.shape, add("ITEM_DEFINED_TRANSFORMATION('','',%s,%s)", frame(0), frame(z)));
        add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
                relationship, add("PRODUCT_DEFINITION_SHAPE('','',%s)", usage));
    }
}
