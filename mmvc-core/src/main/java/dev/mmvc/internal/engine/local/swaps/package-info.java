/** Search by swaps on bit rows: on a whole dense problem, and on patches of a large one. */
@NullMarked
package dev.mmvc.internal.engine.local.swaps;

import org.jspecify.annotations.NullMarked;
