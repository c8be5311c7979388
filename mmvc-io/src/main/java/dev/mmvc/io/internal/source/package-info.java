/** From a file to lines: unpacking, decoding and splitting. Not API. */
@NullMarked
package dev.mmvc.io.internal.source;

import org.jspecify.annotations.NullMarked;
