/**
 * Not API. Image codecs, and the zlib stream. Writers pull their pixels a band at a time, so that a picture need never
 * be held whole. Slices of the stream are deflated apart on every core, and joined by sync flushes.
 */
@NullMarked
package dev.burin.image.internal;

import org.jspecify.annotations.NullMarked;
