package dev.burin.geometry.internal;

/** What a shape comes down to for drawing and picking. */
public sealed interface Packed permits PackedMesh, PackedLines, PackedPoints {
    Vertices vertices();
}
