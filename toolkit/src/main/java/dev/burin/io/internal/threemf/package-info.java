/**
 * Not API. 3MF, with its materials and production extensions. Model parts are streamed from the archive through SAX as
 * the build refers to them. Each object becomes one segment, which its items and components include.
 */
@NullMarked
package dev.burin.io.internal.threemf;

import org.jspecify.annotations.NullMarked;
