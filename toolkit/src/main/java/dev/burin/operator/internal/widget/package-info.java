/**
 * What operators draw in a view's overlays: rubber bands, plane handles and the navigation cube. Not API.
 *
 * <p>Overlays are not picked with the model, so each is tested against the pointer from its own geometry.
 */
@NullMarked
package dev.burin.operator.internal.widget;

import org.jspecify.annotations.NullMarked;
