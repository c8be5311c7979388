/** Cells, numbers and messages, which every other package shares. */
@NullMarked
package dev.mmvc.io.internal.text;

import org.jspecify.annotations.NullMarked;
