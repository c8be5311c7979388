/** Graph families, and the paper's two constructions from Hitting Set. */
@NullMarked
package dev.mmvc.internal.generate;

import org.jspecify.annotations.NullMarked;
