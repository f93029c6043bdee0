package examples;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Segment;
import dev.burin.select.Selection;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.Operator;
import dev.burin.view.View;
import org.joml.Vector3d;

/** An operator that leaves a marker where the model is pressed, tried with injected input and no window. */
public final class CustomOperator {
    private CustomOperator() {}

    static final class MarkOperator extends Operator {
        @Override
        protected boolean onMouseDown(MouseInput input) {
            if (!trigger().matches(input)) {
                return false;
            }
            Selection hits = view().selector().atPoint(input.x(), input.y());
            hits.first().ifPresent(hit -> view().annotations().insert(Shapes.marker(hit.position())));
            return !hits.isEmpty(); // a press beside the model goes on to the camera
        }
    }

    public static void main(String[] arguments) {
        var model = new Segment("block");
        model.insert(Shapes.box(new Vector3d(), new Vector3d(40, 30, 20)));
        var view = new View(model);
        view.operators().push(new MarkOperator());

        boolean onModel = view.operators().dispatch(MouseInput.down(MouseButton.LEFT, 400, 300));
        boolean beside = view.operators().dispatch(MouseInput.down(MouseButton.LEFT, 5, 5));

        int marks = view.annotations().geometry().size();
        System.out.println("on the model: " + onModel + ", beside it: " + beside + ", marks: " + marks);
    }
}
