/** Reductions that keep the optimum of a residual problem, one class per rule. */
@NullMarked
package dev.mmvc.internal.reduce;

import org.jspecify.annotations.NullMarked;
