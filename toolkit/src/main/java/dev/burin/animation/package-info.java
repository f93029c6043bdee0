/**
 * Keyframe animation. {@link dev.burin.animation.Keyframes} are values at times, a {@link dev.burin.animation.Track}
 * says how they blend and what they change, and an {@link dev.burin.animation.Animation} plays tracks on a timer
 * manager or writes them as numbered images.
 *
 * <p>What is shown depends on the time alone, so seeking, playing and exporting agree. A placement is split by polar
 * decomposition into a rotation, which turns evenly, and a stretch, which blends linearly.
 */
@NullMarked
package dev.burin.animation;

import org.jspecify.annotations.NullMarked;
