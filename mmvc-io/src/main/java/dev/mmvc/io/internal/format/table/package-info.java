/** A reader for each layout of a table. It is told where everything is, and guesses nothing. */
@NullMarked
package dev.mmvc.io.internal.format.table;

import org.jspecify.annotations.NullMarked;
