/**
 * STEP's geometry and topology, ISO 10303-42, as boundary representations on exact surfaces and curves. Not API.
 *
 * <p>Lengths are converted to the document's unit as they are read. Each edge is trimmed to run from its first vertex
 * to its second, whichever way its curve runs. Where an entity describes two sheets that cross, such as a double cone
 * or a torus through its own axis, a face gets the sheet that its edges lie on.
 */
@NullMarked
package dev.burin.io.internal.step.brep;

import org.jspecify.annotations.NullMarked;
