/** A direct path for surveys of very many very small graphs. */
@NullMarked
package dev.mmvc.internal.tiny;

import org.jspecify.annotations.NullMarked;
