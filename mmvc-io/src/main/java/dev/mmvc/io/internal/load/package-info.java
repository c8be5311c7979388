/** The whole way from a file to a graph. Only this package knows the options and the thresholds. */
@NullMarked
package dev.mmvc.io.internal.load;

import org.jspecify.annotations.NullMarked;
