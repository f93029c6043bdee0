/**
 * Not API. Fonts, text layout and the toolkit's messages. A line is split into runs where its direction changes or its
 * font lacks a character; each run is shaped at one large size, and the runs are put in visual order.
 */
@NullMarked
package dev.burin.text.internal;

import org.jspecify.annotations.NullMarked;
