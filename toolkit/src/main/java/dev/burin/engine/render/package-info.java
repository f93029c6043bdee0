/** What every renderer shares: the frame to draw, its layers, the projection, the lights and the labels. Not API. */
@NullMarked
package dev.burin.engine.render;

import org.jspecify.annotations.NullMarked;
