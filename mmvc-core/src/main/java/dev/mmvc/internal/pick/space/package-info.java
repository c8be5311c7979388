/** Distances between items, and searches among them that never store all pairs. */
@NullMarked
package dev.mmvc.internal.pick.space;

import org.jspecify.annotations.NullMarked;
