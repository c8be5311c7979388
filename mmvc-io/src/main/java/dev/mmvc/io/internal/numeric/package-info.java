/** Readers of the formats whose vertices are numbers. Not API. */
@NullMarked
package dev.mmvc.io.internal.numeric;

import org.jspecify.annotations.NullMarked;
