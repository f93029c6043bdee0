package dev.burin.printing.drawing.internal.data;

import org.jspecify.annotations.Nullable;

/**
 * One named value of a type.
 *
 * @param name what a file calls it, which must never change
 * @param fallback its value until it is set, or null if it has none
 */
public record Property<T>(
        String name, Codec<T> codec, @Nullable T fallback) {}
