/** The display list: the one reading of the scene graph that drawing, selection and hardcopy share. Not API. */
@NullMarked
package dev.burin.engine.display;

import org.jspecify.annotations.NullMarked;
