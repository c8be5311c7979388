/** Readers of NumPy's arrays and of fingerprints. */
@NullMarked
package dev.mmvc.io.internal.format.arrays;

import org.jspecify.annotations.NullMarked;
