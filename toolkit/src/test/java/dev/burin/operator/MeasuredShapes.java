package dev.burin.operator;

import dev.burin.geometry.Shapes;
import dev.burin.scene.Segment;
import dev.burin.scene.Space;
import dev.burin.view.View;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A block of 40 x 30 x 20 with a boss of radius 6 on top, and a cube 15 from its side, all moved and turned. */
final class MeasuredShapes {
    final Segment model = new Segment("model");
    final Segment part = model.child("part");
    private final Matrix4dc worldFromPart =
            new Matrix4d().translate(100, 200, 0).rotateZ(0.2);

    MeasuredShapes() {
        model.setMatrix(worldFromPart);
        part.insert(Shapes.box(new Vector3d(), new Vector3d(40, 30, 20)));
        part.insert(Shapes.cylinder(new Vector3d(20, 15, 20), new Vector3d(20, 15, 24), 6));
        var cube = new Segment("cube");
        cube.insert(Shapes.box(new Vector3d(), new Vector3d(1)));
        model.child("instance").scale(10, 10, 20).translate(55, 20, 0).include(cube);
    }

    Vector3dc world(double x, double y, double z) {
        return worldFromPart.transformPosition(new Vector3d(x, y, z));
    }

    Vector3dc pixel(View view, double x, double y, double z) {
        return view.viewport().convert(world(x, y, z), Space.WORLD, Space.PIXEL);
    }
}
