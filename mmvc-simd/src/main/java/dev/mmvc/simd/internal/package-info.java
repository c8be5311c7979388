/** The filter of the join of vectors, in the JDK's Vector API. */
@NullMarked
package dev.mmvc.simd.internal;

import org.jspecify.annotations.NullMarked;
