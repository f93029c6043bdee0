/** What a canvas and hardcopy need of a view and the API hides. Not API. */
@NullMarked
package dev.burin.view.internal;

import org.jspecify.annotations.NullMarked;
