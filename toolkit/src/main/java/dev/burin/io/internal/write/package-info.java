/**
 * Not API. What writers share: files that replace their targets only once complete, and a scene without its hierarchy.
 */
@NullMarked
package dev.burin.io.internal.write;

import org.jspecify.annotations.NullMarked;
