package dev.burin.operator;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shapes;
import dev.burin.operator.internal.widget.CubeFacet;
import dev.burin.operator.internal.widget.TextMesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.text.internal.Messages;
import java.awt.Color;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A labelled cube whose faces, edges and corners each give the view from their direction. */
public final class NavigationCubeOperator extends CompassOperator {
    private static final Color FACE = new Color(0xFBFCFE);
    private static final Color BEVEL = new Color(0xD9DFE8);
    private static final Color CORNER = new Color(0xC3CBD7);
    private static final Color OUTLINE = new Color(0x8591A3);
    private static final Color HOVER = new Color(0x9CC7FF);
    private static final Color LETTERS = new Color(0x2B3442);

    // In widths of a face.
    private static final double EM = 0.26;
    private static final double MAX_LABEL_WIDTH = 0.86;
    private static final double LABEL_HEIGHT = 0.01;

    /** Makes the cube, in the top right corner. */
    public NavigationCubeOperator() {
        super("navigation cube", Corner.TOP_RIGHT, 116);
    }

    @Override
    void draw(Segment segment, UpAxis upAxis) {
        segment.set(Attribute.LIT, false).set(Attribute.EDGE_COLOR, OUTLINE);
        for (CubeFacet facet : CubeFacet.ALL) {
            segment.addChild(facet.toString()).insert(Shapes.polygon(facet.corners()));
        }
        showHover(segment, null);
        Segment labels =
                segment.addChild("labels").set(Attribute.FACE_COLOR, LETTERS).set(Attribute.EDGES_VISIBLE, false);
        for (StandardView side : EnumSet.range(StandardView.FRONT, StandardView.BOTTOM)) {
            drawLabel(labels, side, upAxis);
        }
    }

    @Override
    void showHover(Segment segment, @Nullable Vector3dc direction) {
        for (CubeFacet facet : CubeFacet.ALL) {
            Color plain = List.of(FACE, BEVEL, CORNER).get(facet.rank() - 1);
            segment.child(facet.toString())
                    .set(Attribute.FACE_COLOR, facet.direction().equals(direction) ? HOVER : plain);
        }
    }

    @Override
    Optional<Vector3dc> directionOn(Vector3dc origin, Vector3dc sight) {
        return CubeFacet.on(origin, sight).map(CubeFacet::direction);
    }

    /** Lays a side's name on its face, upright as it is seen from that side. */
    private static void drawLabel(Segment labels, StandardView side, UpAxis upAxis) {
        String name = Messages.TOOLKIT.get("cube." + side.name().toLowerCase(Locale.ROOT));
        TextMesh.of(name).ifPresent(letters -> {
            Camera facing = Camera.DEFAULT.lookingFrom(side.towardEye(upAxis), upAxis);
            Bounds box = letters.bounds();
            double em = 2
                    * CubeFacet.FACE
                    * Math.min(EM, MAX_LABEL_WIDTH / box.size().x());
            labels.addChild(name)
                    .setMatrix(new Matrix4d(new Matrix3d(facing.right(), facing.up(), facing.towardEye()))
                            .determineProperties()
                            .translate(0, 0, new CubeFacet(1, 0, 0).offset() + LABEL_HEIGHT)
                            .scale(em)
                            .translate(box.center().negate(new Vector3d())))
                    .insert(letters);
        });
    }
}
