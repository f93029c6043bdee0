/**
 * What lies under the pointer on a laid-out sheet, and which dimension one or two such things stand for. Not API.
 *
 * <p>The nearest line of a view is traced back by its id to the whole edge, so one that is partly hidden still has its
 * full length. It is then classed by how the view sees it: a circle seen edge on is a line.
 */
@NullMarked
package dev.burin.printing.swing.internal.pick;

import org.jspecify.annotations.NullMarked;
