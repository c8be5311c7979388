/** The solver as JGraphT algorithms, for any {@link org.jgrapht.Graph}. */
@NullMarked
package dev.mmvc.jgrapht;

import org.jspecify.annotations.NullMarked;
