package dev.burin.engine.software;

import dev.burin.engine.cull.ProjectedItem;
import dev.burin.engine.render.PixelRect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An area cut into tiles, numbered row by row. */
record TileGrid(PixelRect area, int tileWidth, int tileHeight) {
    int count() {
        return columns() * ((area.height() + tileHeight - 1) / tileHeight);
    }

    PixelRect tile(int index) {
        int left = area.left() + index % columns() * tileWidth;
        int top = area.top() + index / columns() * tileHeight;
        return new PixelRect(left, top, left + tileWidth, top + tileHeight).within(area);
    }

    /** Returns the items that reach each tile, keeping their order. */
    List<List<ProjectedItem>> bin(List<ProjectedItem> items) {
        List<List<ProjectedItem>> bins = Stream.<List<ProjectedItem>>generate(ArrayList::new)
                .limit(count())
                .toList();
        int columns = columns();
        for (ProjectedItem item : items) {
            PixelRect reach = item.reach.within(area);
            if (reach.isEmpty()) {
                continue;
            }
            int lastRow = (reach.bottom() - 1 - area.top()) / tileHeight;
            int lastColumn = (reach.right() - 1 - area.left()) / tileWidth;
            for (int row = (reach.top() - area.top()) / tileHeight; row <= lastRow; row++) {
                for (int column = (reach.left() - area.left()) / tileWidth; column <= lastColumn; column++) {
                    bins.get(row * columns + column).add(item);
                }
            }
        }
        return bins;
    }

    private int columns() {
        return (area.width() + tileWidth - 1) / tileWidth;
    }
}
