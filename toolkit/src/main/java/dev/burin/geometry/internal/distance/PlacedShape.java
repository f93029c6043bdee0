package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.packed.Packed;
import org.joml.Matrix4dc;

/** One placed mesh, set of polylines or set of points. A body is a list of them. */
public record PlacedShape(Packed packed, Matrix4dc worldFromPacked) {}
