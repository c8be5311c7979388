/** Graph storage: adjacency, labels and exact weights. */
@NullMarked
package dev.mmvc.internal.graph;

import org.jspecify.annotations.NullMarked;
