package dev.burin.printing.drafting.internal;

import dev.burin.geometry.Plane;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.size.Outlook;
import dev.burin.printing.drawing.SheetView;
import dev.burin.scene.CuttingPlanes;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns chosen views into a sheet's, each made from one that it can be folded out of. */
final class ViewTree {
    /** @param vertical the axis that runs up the paper */
    record Node(Outlook outlook, SheetView view, int vertical) {}

    private final Front front;
    private final Brief brief;
    private final UnaryOperator<SheetView> limit;
    private final Map<Outlook, Node> nodes = new LinkedHashMap<>();
    private final Node root;

    /** @param limit says which parts a view that stands alone shows */
    ViewTree(Front front, Brief brief, UnaryOperator<SheetView> limit) {
        this.front = front;
        this.brief = brief;
        this.limit = limit;
        Outlook outlook = front.outlook();
        SheetView base = limit.apply(SheetView.base(outlook.towardEye(), front.up()));
        // A cut along the axis of a turned part needs no cutting line.
        root = new Node(
                outlook,
                outlook.plane()
                        .map(plane -> base.withCuttingPlanes(CuttingPlanes.of(plane)))
                        .orElse(base),
                outlook.survey().axes().nearest(front.up()));
        nodes.put(outlook, root);
    }

    List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    /** Adds views, and any that they must be folded out of. */
    void add(List<Outlook> outlooks) {
        int depth = root.outlook.axis();
        outlooks.stream()
                .sorted(Comparator.comparing((Outlook outlook) -> outlook.axis() == depth)
                        .thenComparing(outlook -> outlook.cut().isPresent()))
                .forEachOrdered(this::nodeOf);
    }

    private Node nodeOf(Outlook outlook) {
        Node known = nodes.get(outlook);
        if (known != null) {
            return known;
        }
        Node parent = outlook.axis() != root.outlook.axis() ? root : neighbour();
        SheetView view = outlook.plane()
                .map(plane -> section(parent.view, plane))
                .orElseGet(() -> SheetView.projected(parent.view, sideOf(parent, outlook)));
        var node = new Node(outlook, view, outlook.axis() == parent.vertical ? parent.outlook.axis() : parent.vertical);
        nodes.put(outlook, node);
        return node;
    }

    private SheetView section(SheetView parent, Plane plane) {
        return SheetView.section(parent, plane).withUnhatchedShafts(brief.unhatchedShafts);
    }

    /** Returns a view next to the front: an uncut one if there is one, and beside rather than above. */
    private Node neighbour() {
        return nodes.values().stream()
                .filter(node -> node.outlook.axis() != root.outlook.axis())
                .min(Comparator.comparing((Node node) -> node.outlook.cut().isPresent())
                        .thenComparing(node -> node.outlook.axis() == root.vertical))
                .orElseGet(
                        () -> nodeOf(front.usualNeighbours(brief.isThirdAngle()).get(1)));
    }

    /** The rear lies beyond its neighbour, on the same side of that as that is of the front. */
    private SheetView.Side sideOf(Node parent, Outlook outlook) {
        Vector3d eye = (parent.equals(root) ? outlook : parent.outlook).towardEye();
        return Collections.max(
                List.of(SheetView.Side.values()),
                Comparator.comparingDouble(side -> front.toward(side).dot(eye)));
    }

    /** Returns a view in which a plane is edge on, which is added if need be; or the front if there can be none. */
    SheetView edgeOnTo(Vector3dc normal) {
        return Stream.concat(nodes.keySet().stream(), front.usualNeighbours(brief.isThirdAngle()).stream())
                .filter(outlook -> Line.areSquare(outlook.towardEye(), normal))
                .findFirst()
                .map(this::nodeOf)
                .orElse(root)
                .view;
    }

    /** Returns a section that is to have no dimensions, after the view for its cutting line if that must be made. */
    List<SheetView> bareSection(Plane plane) {
        if (front.outlook().survey().axes().across(plane.normal()) != Axes.NONE) {
            return List.of(section(edgeOnTo(plane.normal()), plane));
        }
        Vector3dc eye = Axes.of(plane.normal(), front.outlook().towardEye()).get(1);
        SheetView parent = limit.apply(SheetView.base(eye, plane.normal().cross(eye, new Vector3d())));
        return List.of(parent, section(parent, plane));
    }
}
