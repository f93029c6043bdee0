/** What a selector needs of its view and the API hides. Not API. */
@NullMarked
package dev.burin.select.internal;

import org.jspecify.annotations.NullMarked;
