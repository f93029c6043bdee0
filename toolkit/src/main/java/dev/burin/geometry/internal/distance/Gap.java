package dev.burin.geometry.internal.distance;

import org.joml.Vector3dc;

/** The nearest points of two bodies, in world space, and how far apart they are. */
public record Gap(Vector3dc from, Vector3dc to, double distance) {}
