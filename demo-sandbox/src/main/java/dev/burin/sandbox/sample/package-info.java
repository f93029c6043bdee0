/** The built-in models, made from code: a gearbox, and a gallery of every shape and attribute. */
@NullMarked
package dev.burin.sandbox.sample;

import org.jspecify.annotations.NullMarked;
