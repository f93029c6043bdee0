package dev.burin.engine.software;

import dev.burin.engine.cull.ProjectedItem;

/** Numbers the triangles that show in a tile, so that a sample need hold only an int. */
interface TriangleIds {
    /** Takes up the item whose triangles follow. */
    void nextItem(ProjectedItem placed);

    /** Returns the id that the next triangle to be registered will get. */
    int nextId();

    /** Gives the next id to a triangle of the item in hand. */
    void register(int triangle);
}
