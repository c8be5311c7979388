/** Tables of pairs and matrices, whose values say which items are alike. */
@NullMarked
package dev.mmvc.io.internal.format.pairs;

import org.jspecify.annotations.NullMarked;
