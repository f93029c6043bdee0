/**
 * What a body's faces add up to: its holes and their patterns, its area, volume and inertia. All of it is immutable,
 * and may be asked for on any thread. The first question about a large mesh takes a while, so it belongs in a task.
 */
@NullMarked
package dev.burin.feature;

import org.jspecify.annotations.NullMarked;
