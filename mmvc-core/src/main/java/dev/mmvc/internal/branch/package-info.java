/** Branch and bound on bit masks, for small dense components. */
@NullMarked
package dev.mmvc.internal.branch;

import org.jspecify.annotations.NullMarked;
