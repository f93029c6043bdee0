/**
 * Views of a model, their layouts and snapshots, and the input that reaches them through operators. A view belongs to
 * the same thread as its model.
 */
@NullMarked
package dev.burin.view;

import org.jspecify.annotations.NullMarked;
