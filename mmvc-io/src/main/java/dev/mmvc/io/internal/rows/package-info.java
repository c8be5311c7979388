/** From text to a header, rows and columns. What the rows mean is for the formats to say. */
@NullMarked
package dev.mmvc.io.internal.rows;

import org.jspecify.annotations.NullMarked;
