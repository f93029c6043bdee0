/** Not API. A scene as instances in world space, for the writers of formats that have no hierarchy. */
@NullMarked
package dev.burin.io.internal.flatten;

import org.jspecify.annotations.NullMarked;
