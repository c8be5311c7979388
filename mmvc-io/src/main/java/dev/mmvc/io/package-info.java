/** Reads graph files. Start at {@link dev.mmvc.io.GraphFiles}. */
@NullMarked
package dev.mmvc.io;

import org.jspecify.annotations.NullMarked;
