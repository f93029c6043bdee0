package examples;

import static dev.burin.scene.Attribute.EDGE_COLOR;
import static dev.burin.scene.Attribute.FACE_COLOR;

import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.select.Selection;
import dev.burin.view.Highlight;
import dev.burin.view.View;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import org.joml.Vector3d;

/** Highlights the one of three instances that is in the middle of the view, and takes a picture. Argument: OUT.png */
public final class Highlighting {
    private Highlighting() {}

    public static void main(String[] arguments) throws IOException {
        var pin = new Segment("pin");
        pin.insert(Shapes.cylinder(new Vector3d(), new Vector3d(0, 0, 20), 5));
        var model = new Segment("pins");
        for (int i = 0; i < 3; i++) {
            model.child("place " + i).translate(20 * i, 0, 0).include(pin);
        }
        var view = new View(model);

        var styles = new Portfolio();
        styles.defineStyle("picked").set(FACE_COLOR, Color.YELLOW).set(EDGE_COLOR, Color.RED);
        view.model().pushPortfolio(styles);

        Selection hits = view.selector().atPoint(400, 300);
        view.highlights().add(Highlight.of(hits).withStyle("picked"));

        Screenshot.of(view).write(Path.of(arguments[0]));
    }
}
