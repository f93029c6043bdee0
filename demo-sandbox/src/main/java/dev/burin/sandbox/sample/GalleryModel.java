package dev.burin.sandbox.sample;

import static dev.burin.scene.Attribute.CONSTANT_SIZE;
import static dev.burin.scene.Attribute.EDGES_VISIBLE;
import static dev.burin.scene.Attribute.EDGE_COLOR;
import static dev.burin.scene.Attribute.EDGE_WEIGHT;
import static dev.burin.scene.Attribute.FACES_VISIBLE;
import static dev.burin.scene.Attribute.FACE_COLOR;
import static dev.burin.scene.Attribute.FONT;
import static dev.burin.scene.Attribute.GLOSS;
import static dev.burin.scene.Attribute.LINE_COLOR;
import static dev.burin.scene.Attribute.LINE_PATTERN;
import static dev.burin.scene.Attribute.LINE_WEIGHT;
import static dev.burin.scene.Attribute.LIT;
import static dev.burin.scene.Attribute.MARKER_COLOR;
import static dev.burin.scene.Attribute.MARKER_SIZE;
import static dev.burin.scene.Attribute.MARKER_SYMBOL;
import static dev.burin.scene.Attribute.ON_TOP;
import static dev.burin.scene.Attribute.OPACITY;
import static dev.burin.scene.Attribute.TEXTURE;
import static dev.burin.scene.Attribute.TEXT_ALIGNMENT;
import static dev.burin.scene.Attribute.TEXT_BACKGROUND;
import static dev.burin.scene.Attribute.TEXT_COLOR;
import static dev.burin.scene.Attribute.TEXT_SIZE;

import dev.burin.geometry.Cuboid;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Camera;
import dev.burin.scene.Document;
import dev.burin.scene.LinePattern;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.scene.UpAxis;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A scene with every kind of shape and appearance, each in a labelled cell. */
public final class GalleryModel {
    private static final int COLUMNS = 6;
    private static final double PITCH = 3;
    private static final Vector3dc UP = new Vector3d(0, 0, 1);
    private static final Color RED = new Color(0xD1493F);
    private static final Color AMBER = new Color(0xF0A830);
    private static final Color GREEN = new Color(0x4C9F5A);
    private static final Color BLUE = new Color(0x3B78C4);

    private final Segment root = new Segment("gallery");
    private final RasterImage chequer = chequer();

    private GalleryModel() {}

    public static Document create() {
        var gallery = new GalleryModel();
        gallery.addSolids();
        gallery.addSheets();
        gallery.addAppearances();
        gallery.addCurves();
        gallery.addAnnotations();
        Camera camera = Camera.DEFAULT.lookingFrom(at(0.2, -1, 1), UpAxis.Z);
        return Document.of(gallery.root).withCamera(camera.fittedTo(gallery.root.bounds()));
    }

    private void addSolids() {
        cell("sphere").set(FACE_COLOR, RED).set(GLOSS, 0.9).insert(Shapes.sphere(at(0, 0, 0.8), 0.8));
        cell("cylinder").set(FACE_COLOR, AMBER).insert(Shapes.cylinder(at(0, 0, 0), at(0, 0, 1.3), 0.7));
        cell("cone").set(FACE_COLOR, GREEN).set(GLOSS, 0.0).insert(Shapes.cone(at(0, 0, 0), at(0, 0, 1.7), 0.8, 0));
        cell("box").insert(cube());
        Segment mirrored = cell("mirrored instance").set(FACE_COLOR, BLUE);
        var wedge = new Segment("wedge");
        wedge.insert(Mesh.builder()
                .positions(new double[] {0.1, -0.7, 0, 1, -0.7, 0, 0.1, 0.7, 0, 0.1, -0.2, 1.3})
                .triangles(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3)
                .build());
        mirrored.include(wedge);
        mirrored.child("mirror").scale(-1, 1, 1).include(wedge);
    }

    private void addSheets() {
        List<Vector3dc> outline =
                List.of(at(-1, -0.9, 0), at(1, -0.9, 0), at(1, 0.9, 0), at(0, 0.3, 0), at(-1, 0.9, 0));
        List<Vector3dc> hole = List.of(at(-0.4, -0.6, 0), at(0.4, -0.6, 0), at(0, 0, 0));
        cell("polygon").set(FACE_COLOR, AMBER).insert(Shapes.polygon(outline, List.of(hole)));
        var heights = new double[25 * 25];
        Arrays.setAll(heights, i -> 0.4 + 0.3 * Math.sin(i % 25 / 3.0) * Math.cos(Math.floor(i / 25.0) / 4));
        cell("height grid")
                .child("grid")
                .translate(-0.96, -0.96, 0)
                .set(FACE_COLOR, GREEN)
                .insert(Shapes.heightGrid(25, 0.08, 0.08, heights));
        cell("vertex colours")
                .insert(Mesh.builder()
                        .positions(new double[] {-1, -0.8, 0, 1, -0.8, 0, 0, 0.8, 0.8})
                        .triangles(0, 1, 2)
                        .colors(new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF}, MeshBuilder.Per.VERTEX)
                        .build());
        var portfolio = new Portfolio();
        portfolio.defineImage("chequer", chequer);
        Segment textured = cell("texture").pushPortfolio(portfolio).set(TEXTURE, Texture.named("chequer"));
        textured.insert(Shapes.sphere(at(0, 0, 0.8), 0.8));
        cell("picture").insert(Shapes.picture(at(0, 0, 0.5), chequer, 44));
    }

    private void addAppearances() {
        Segment glass = cell("opacity");
        glass.child("case").set(FACE_COLOR, BLUE).set(OPACITY, 0.35).insert(cube());
        glass.child("core").set(FACE_COLOR, RED).insert(Shapes.sphere(at(0, 0, 0.6), 0.4));
        glass.child("rod")
                .set(FACE_COLOR, AMBER)
                .set(OPACITY, 0.6)
                .insert(Shapes.cylinder(at(-1.1, -0.3, 0.4), at(1.1, -0.3, 0.4), 0.2));
        cell("edge style").set(EDGE_COLOR, RED).set(EDGE_WEIGHT, 2.5).insert(cube());
        cell("no faces").set(FACES_VISIBLE, false).insert(cube());
        cell("unlit, no edges")
                .set(LIT, false)
                .set(EDGES_VISIBLE, false)
                .set(FACE_COLOR, GREEN)
                .insert(cube());
        Segment through = cell("on top, constant size");
        through.insert(cube());
        through.child("ball")
                .translate(0, 0, 0.6)
                .set(ON_TOP, true)
                .set(CONSTANT_SIZE, true)
                .set(FACE_COLOR, RED)
                .insert(Shapes.sphere(at(0, 0, 0), 10));
    }

    private void addCurves() {
        Segment conics = cell("circle, ellipse, arc");
        conics.insert(Shapes.circle(at(0, 0, 0), UP, 1));
        conics.child("ellipse").set(LINE_COLOR, RED).insert(Shapes.ellipse(at(0, 0, 0), at(0.8, 0, 0), at(0, 0.4, 0)));
        conics.child("arc").set(LINE_COLOR, BLUE).insert(Shapes.arc(at(-1, 0, 0), at(0, 0, 1), at(1, 0, 0)));
        List<Vector3dc> control = List.of(at(-1, -1, 0), at(-1, 1, 1), at(0, -1, 0), at(1, 1, 0), at(1, -1, 1));
        Segment spline = cell("NURBS");
        spline.child("curve").set(LINE_COLOR, GREEN).set(LINE_WEIGHT, 4.0).insert(Shapes.nurbs(3, control));
        spline.child("hull").set(LINE_PATTERN, LinePattern.DOTTED).insert(Shapes.polyline(control));
        Segment patterns = cell("patterns");
        double y = -0.9;
        for (LinePattern pattern : List.of(LinePattern.SOLID, LinePattern.DASHED, LinePattern.DASH_DOT)) {
            Segment line = patterns.addChild("line").set(LINE_PATTERN, pattern).set(LINE_WEIGHT, 1.25);
            line.insert(Shapes.polyline(at(-1.1, y, 0), at(0, y + 0.3, 0), at(1.1, y, 0)));
            y += 0.7;
        }
    }

    private void addAnnotations() {
        Segment markers = cell("markers").set(MARKER_SIZE, 11.0).set(MARKER_COLOR, BLUE);
        int place = 0;
        for (MarkerSymbol symbol : MarkerSymbol.values()) {
            Vector3dc position = at(place % 4 * 0.6 - 0.9, place < 4 ? 0.5 : -0.4, 0);
            markers.child(symbol.name()).set(MARKER_SYMBOL, symbol).insert(Shapes.marker(position));
            place++;
        }
        var cloud = new double[3 * 120];
        var colors = new int[120];
        for (int i = 0; i < colors.length; i++) {
            cloud[3 * i] = Math.cos(i * 0.2);
            cloud[3 * i + 1] = Math.sin(i * 0.2);
            cloud[3 * i + 2] = i * 0.01;
            colors[i] = Color.HSBtoRGB(i / 150f, 0.8f, 0.85f);
        }
        cell("point set").insert(Shapes.points(cloud, colors));
        cell("scripts")
                .set(TEXT_SIZE, 11.0)
                .insert(Shapes.text(at(0, 0, 0.2), "Ø12 ±0.1 ∠30°\nΓρανάζι · Вал\n齿轮 · שלום"));
        cell("fonts")
                .set(FONT, Typeface.DEFAULT.withBold(true).withItalic(true))
                .set(TEXT_SIZE, 14.0)
                .set(TEXT_COLOR, Color.WHITE)
                .set(TEXT_BACKGROUND, BLUE)
                .set(TEXT_ALIGNMENT, TextAlignment.BOTTOM_LEFT)
                .insert(Shapes.text(at(-0.9, -0.3, 0), "Bold\non a plate"));
    }

    /** Adds a labelled cell, and returns the segment for what it shows. */
    private Segment cell(String name) {
        int index = root.children().size();
        int row = index / COLUMNS;
        Segment cell = root.child(name).translate(index % COLUMNS * PITCH, -row * PITCH * 1.6, 0);
        cell.child("caption").set(TEXT_SIZE, 9.0).insert(Shapes.text(at(0.3, -1.4, 0), name));
        return cell.child("exhibit");
    }

    private static Cuboid cube() {
        return Shapes.box(at(-0.7, -0.7, 0), at(0.7, 0.7, 1.2));
    }

    private static RasterImage chequer() {
        var pixels = new int[256 * 256];
        Arrays.setAll(
                pixels, i -> ((i >> 5) + (i >> 13)) % 2 == 0 ? 0xFFF4F1E8 : (i < 256 * 128 ? RED : BLUE).getRGB());
        return RasterImage.of(256, 256, pixels).withName("chequer.png");
    }

    private static Vector3dc at(double x, double y, double z) {
        return new Vector3d(x, y, z);
    }
}
