/** What the mouse and keys do in the views: selecting, measuring, cutting and moving the camera. */
@NullMarked
package dev.burin.sandbox.tool;

import org.jspecify.annotations.NullMarked;
