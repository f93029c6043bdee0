/** How the engine hears of edits, and which thread may make them. Not API. */
@NullMarked
package dev.burin.scene.internal;

import org.jspecify.annotations.NullMarked;
