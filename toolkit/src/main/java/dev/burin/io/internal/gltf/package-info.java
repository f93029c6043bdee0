/** Not API. glTF 2, as JSON or GLB. */
@NullMarked
package dev.burin.io.internal.gltf;

import org.jspecify.annotations.NullMarked;
