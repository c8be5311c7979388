/** Formats whose lines give a vertex and then its neighbours. */
@NullMarked
package dev.mmvc.io.internal.format.lists;

import org.jspecify.annotations.NullMarked;
