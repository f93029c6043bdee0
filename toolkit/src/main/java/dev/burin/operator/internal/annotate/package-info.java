/** Not API. What the operators for notes and markup are made of: the selection, its grips and the text editor. */
@NullMarked
package dev.burin.operator.internal.annotate;

import org.jspecify.annotations.NullMarked;
