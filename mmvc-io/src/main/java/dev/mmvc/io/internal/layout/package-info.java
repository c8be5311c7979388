/** Decides where a table's header, labels, coordinates and values are, and says why. */
@NullMarked
package dev.mmvc.io.internal.layout;

import org.jspecify.annotations.NullMarked;
