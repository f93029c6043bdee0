package dev.burin.select;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;

/** One search in a region: by geometry alone through everything, and with a grid of pixels for what is visible. */
final class AreaSearch {
    private final Stage stage;
    private final SelectionOptions options;
    private final Region region;
    private final Map<Target, Catch> catches = new LinkedHashMap<>();
    private final Outline outline = new Outline();
    private final Vector3d spot = new Vector3d();

    AreaSearch(Stage stage, Region region) {
        this.stage = stage;
        this.options = stage.options;
        this.region = region;
    }

    Selection run() {
        List<Target> targets = stage.targets(box -> region.overlap(box) != Overlap.NONE);
        if (options.isVisibleOnly()) {
            var grid = new PixelGrid(region, stage.lens);
            for (boolean onTop : new boolean[] {true, false}) {
                takeVisible(targets.stream().filter(one -> one.onTop == onTop).toList(), grid);
            }
        } else {
            targets.stream().filter(target -> target.pieces != Pieces.NONE).forEach(this::takeThrough);
        }
        if (catches.keySet().stream().allMatch(Target::piecesAreElements)) {
            long count = catches.values().stream().mapToLong(Catch::size).sum();
            return new Selection((int) Math.min(count, options.limit()), this::items);
        }
        return new Selection(items());
    }

    private List<SelectionItem> items() {
        var enclosure = new Enclosure(stage, region);
        return catches.values().stream()
                .filter(caught -> caught.size() > 0)
                .flatMap(caught -> caught.hits(region, enclosure.test(caught.target)).stream())
                .sorted(Hit.FRONT_FIRST)
                .map(hit -> new SelectionItem(hit, stage))
                .distinct()
                .limit(options.limit())
                .toList();
    }

    private void takeThrough(Target target) {
        Catch caught = catchOf(target);
        if (options.level().isWhole()) {
            takeFrontmost(caught);
            return;
        }
        target.forEachPiece(region::overlap, new ScreenMapping.Visitor() {
            @Override
            public void visit(int piece) {
                if (target.project(piece, outline) && takes(target)) {
                    caught.add(piece);
                }
            }

            @Override
            public void visitAll(int[] pieces, int start, int end) {
                caught.addAll(pieces, start, end);
            }
        });
    }

    /** Looks only at what is nearer than the best piece so far, since one piece stands for the whole target. */
    private void takeFrontmost(Catch caught) {
        double[] front = {Double.POSITIVE_INFINITY};
        caught.target.forEachPiece(
                box -> box.front < front[0] && region.overlap(box) != Overlap.NONE ? Overlap.PART : Overlap.NONE,
                piece -> {
                    if (caught.target.project(piece, outline) && region.touches(outline, spot) && spot.z < front[0]) {
                        front[0] = spot.z;
                        caught.add(piece);
                    }
                });
    }

    /** Tests the current outline. Elements of several pieces are tested for enclosure later, as wholes. */
    private boolean takes(Target target) {
        return region.touches(outline, spot)
                && (!options.isWhollyInside() || !target.piecesAreElements() || region.encloses(outline));
    }

    private void takeVisible(List<Target> layer, PixelGrid grid) {
        if (layer.isEmpty()) {
            return;
        }
        grid.draw(layer.stream().filter(target -> target.hides).toList());
        for (Target target : layer) {
            if (target.pieces == Pieces.TRIANGLES && !target.hides) {
                grid.probe(target, pixelTaker(target, grid));
            } else if (target.pieces != Pieces.TRIANGLES && target.pieces != Pieces.NONE) {
                takeThin(target, grid);
            }
        }
        grid.closeLayer(target -> pixelTaker(target, grid));
    }

    private PixelGrid.PixelVisitor pixelTaker(Target target, PixelGrid grid) {
        if (target.pieces != Pieces.TRIANGLES) {
            return (triangle, pixel, z) -> {};
        }
        Catch caught = catchOf(target);
        return (triangle, pixel, z) -> {
            if (!caught.hasShowing(triangle)
                    && region.contains(grid.x(pixel), grid.y(pixel))
                    && (!options.isWhollyInside() || (target.project(triangle, outline) && takes(target)))) {
                caught.addShowing(triangle, grid.x(pixel), grid.y(pixel), z);
            }
        };
    }

    private void takeThin(Target target, PixelGrid grid) {
        Catch caught = catchOf(target);
        Set<Integer> found = new HashSet<>();
        target.forEachPiece(region::overlap, piece -> {
            if (target.project(piece, outline)
                    && takes(target)
                    && (target.piecesAreElements() || !found.contains(target.element(piece)))
                    && findShowing(target, piece, grid)) {
                caught.addShowing(piece, spot.x, spot.y, spot.z);
                found.add(target.piecesAreElements() ? 0 : target.element(piece));
            }
        });
    }

    /** Moves the spot to where the current outline shows in the region, trying a line at every pixel along it. */
    private boolean findShowing(Target target, int piece, PixelGrid grid) {
        if (spotShows(target, piece, grid)) {
            return true;
        }
        if (outline.count != 2) {
            return false;
        }
        boolean wide = Math.abs(outline.xs[1] - outline.xs[0]) >= Math.abs(outline.ys[1] - outline.ys[0]);
        double[] ends = wide ? outline.xs : outline.ys;
        double first = Math.max(Math.min(ends[0], ends[1]), Math.max(0, wide ? region.left : region.top));
        double last = Math.min(Math.max(ends[0], ends[1]), 2 * (wide ? stage.lens.centreX : stage.lens.centreY));
        for (double at = first + 0.5; at < last; at++) {
            outline.pointOnSide(0, (at - ends[0]) / (ends[1] - ends[0]), spot);
            if (region.contains(spot.x, spot.y) && spotShows(target, piece, grid)) {
                return true;
            }
        }
        return false;
    }

    private boolean spotShows(Target target, int piece, PixelGrid grid) {
        Lens lens = stage.lens;
        if (spot.x < 0 || spot.y < 0 || spot.x > 2 * lens.centreX || spot.y > 2 * lens.centreY) {
            return false;
        }
        target.settle(spot);
        double depth = lens.depthOf(spot.z);
        double lifted = lens.zOf(Math.max(lens.near, depth - stage.clearance(target, depth)));
        return !grid.surelyHides(spot.x, spot.y, lifted) && stage.shows(Hit.at(target, piece, spot, 0));
    }

    private Catch catchOf(Target target) {
        return catches.computeIfAbsent(target, Catch::new);
    }
}
