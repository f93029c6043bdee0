package examples;

import dev.burin.field.ColorMap;
import dev.burin.field.ColorScale;
import dev.burin.field.FieldPlot;
import dev.burin.field.Legend;
import dev.burin.field.ScalarField;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.printing.Hardcopy;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import dev.burin.swing.SandboxCanvas;
import dev.burin.text.TextAlignment;
import dev.burin.view.ScreenAnchor;
import dev.burin.view.View;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;
import org.joml.Vector3i;

/** A post-processor for a vibrating bracket. With no display it only writes its report. Argument: REPORT.pdf */
public final class BracketResults {
    // The nodes are a grid of 32 x 32 x 32, 4 mm apart. The bracket's bricks use some of them.
    private static final int GRID = 32;
    private static final int NODES = GRID * GRID * GRID;
    private static final int[] STRIDES = {1, GRID, GRID * GRID};

    private BracketResults() {}

    public static void main(String[] arguments) throws IOException {
        var view = new View(new Segment("Bracket"));
        // begin plot
        ScalarField field = ScalarField.on(mesh()).withVertexValues(stresses(1));
        ColorScale scale = ColorScale.of(ColorMap.VIRIDIS, 0, field.max()).withRoundBands(10);
        FieldPlot plot = FieldPlot.in(view.model().child("Mode 1"), field, scale);
        plot.setElementEdges(true);
        plot.setIsoLevels(scale.levels());
        Legend.of(scale).withTitle("Stress").withUnit("MPa").showIn(view, ScreenAnchor.RIGHT);
        // end plot
        // begin caption
        Segment caption = view.screenLayer(ScreenAnchor.TOP_LEFT).set(Attribute.TEXT_ALIGNMENT, TextAlignment.TOP_LEFT);
        caption.set(Attribute.TEXT_SIZE, 14.0).insert(Shapes.text(new Vector3d(12, 12, 0), "Bracket, mode 1: 212 Hz"));
        // end caption
        vibrate(plot, 1);
        view.fit();
        if (GraphicsEnvironment.isHeadless()) {
            Hardcopy.of(view).write(Path.of(arguments[0]));
        } else {
            SwingUtilities.invokeLater(() -> show(view, plot, Path.of(arguments[0])));
        }
    }

    private static void show(View view, FieldPlot plot, Path pdf) {
        var canvas = new SandboxCanvas(view);
        // begin probe
        canvas.setToolTipProvider(item -> plot.probe(item)
                .map(probe -> "%.1f MPa on face %d, near node %d"
                        .formatted(
                                probe.value(),
                                probe.face().orElse(-1),
                                probe.vertex().orElse(-1))));
        // end probe
        var report = new JButton("Write Report");
        report.addActionListener(click -> Hardcopy.of(canvas).start(pdf));
        var frame = new JFrame("Bracket");
        frame.add(canvas);
        frame.add(report, BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }

    private static void vibrate(FieldPlot plot, double swing) {
        // begin step
        plot.setField(plot.field().withPositions(positions(swing)).withVertexValues(stresses(swing)));
        // end step
    }

    /** Adds a quad wherever a brick has no neighbour. */
    private static MeshBuilder mesh() {
        MeshBuilder mesh = Mesh.builder().positions(positions(0));
        for (int node = 0; node < NODES; node++) {
            for (int axis = 0; axis < 3; axis++) {
                int u = STRIDES[(axis + 1) % 3];
                int v = STRIDES[(axis + 2) % 3];
                if (isBrick(node) != isBrick(node - STRIDES[axis])) {
                    mesh.polygon(new int[] {
                        node, node + (isBrick(node) ? v : u), node + u + v, node + (isBrick(node) ? u : v)
                    });
                }
            }
        }
        return mesh;
    }

    private static boolean isBrick(int node) {
        Vector3i at = new Vector3i(node % GRID, node / GRID % GRID, node / GRID / GRID);
        boolean slot = at.y >= 5 && at.y < 9 && ((at.x >= 12 && at.x < 22) || (at.z >= 9 && at.z < 13));
        return node >= 0 && at.x < 28 && at.y < 14 && at.z < 16 && (at.x < 2 || at.z < 2) && !slot;
    }

    // These two stand in for a solver: the arm bends like a cantilever, with hot spots beside its slot.
    private static double[] positions(double swing) {
        return IntStream.range(0, NODES)
                .mapToObj(BracketResults::place)
                .flatMapToDouble(p ->
                        DoubleStream.of(p.x, p.y, p.z - 14 * swing * Math.pow(Math.max(0, p.x - 8) / 104, 2)))
                .toArray();
    }

    private static double[] stresses(double swing) {
        return IntStream.range(0, NODES)
                .mapToObj(BracketResults::place)
                .mapToDouble(p -> Math.abs(swing)
                        * (185
                                        * (1 - p.x / 112)
                                        * Math.exp(-Math.max(0, p.z - 8) / 25)
                                        * (1 - Math.pow((p.y - 28) / 56, 2))
                                + 70 * Math.exp(-p.distanceSquared(48, 28, p.z) / 200)))
                .toArray();
    }

    private static Vector3d place(int node) {
        return new Vector3d(new Vector3i(node % GRID, node / GRID % GRID, node / GRID / GRID)).mul(4);
    }
}
