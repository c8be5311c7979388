/** Tables with an edge in each row, and the rules that find its ends. */
@NullMarked
package dev.mmvc.io.internal.format.table.edges;

import org.jspecify.annotations.NullMarked;
