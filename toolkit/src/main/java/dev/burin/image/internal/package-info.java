/** Not API. Image codecs. Writers pull their pixels a band at a time, so that a picture need never be held whole. */
@NullMarked
package dev.burin.image.internal;

import org.jspecify.annotations.NullMarked;
