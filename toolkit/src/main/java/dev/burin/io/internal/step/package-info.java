/**
 * Reads STEP: AP203, AP214 and AP242. Not API.
 *
 * <p>{@code ProductReader} finds the products, what each holds and where its children go, following references into
 * other files. {@code AssemblyBuilder} makes a segment for each product and an include for each use, and {@code
 * BodyLoader} then meshes every distinct body once, on all cores. The subpackages hold the text, the boundary
 * representation and the meshing.
 */
@NullMarked
package dev.burin.io.internal.step;

import org.jspecify.annotations.NullMarked;
