/** What readers make of a file: labels, the user's own rows, and edges, points or valued pairs. */
@NullMarked
package dev.mmvc.io.internal.items;

import org.jspecify.annotations.NullMarked;
