package examples;

import static dev.burin.scene.Attribute.FACE_COLOR;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Geometry;
import dev.burin.scene.Include;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import java.awt.Color;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws one sphere twice, and asks each instance what it inherits. */
public final class KeyPaths {
    private KeyPaths() {}

    public static void main(String[] arguments) {
        Segment model = new Segment("model");
        Segment c = model.child("a")
                .set(FACE_COLOR, Color.RED)
                .addCondition("seg a")
                .child("c");
        Geometry ball = c.insert(Shapes.sphere(new Vector3d(), 0.5));
        Include link =
                model.child("b").translate(1.125, 0, 0).addCondition("seg b").include(c);

        KeyPath owned = KeyPath.of(ball, model); // red, with the condition "seg a"
        KeyPath included = KeyPath.of(ball, link, model); // not red, with the condition "seg b"

        for (KeyPath path : List.of(owned, included)) {
            boolean red = path.net(FACE_COLOR).equals(Color.RED);
            Vector3dc center = path.convert(new Vector3d(), Space.OBJECT, Space.WORLD);
            System.out.println(path.netConditions() + " red=" + red + " x=" + center.x());
        }
    }
}
