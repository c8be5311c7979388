/** What the rows of a table mean: {@code Tables} decides, and each meaning has one reader. */
@NullMarked
package dev.mmvc.io.internal.format.table;

import org.jspecify.annotations.NullMarked;
