/** Lower bounds that scale to any graph. */
@NullMarked
package dev.mmvc.internal.bound;

import org.jspecify.annotations.NullMarked;
