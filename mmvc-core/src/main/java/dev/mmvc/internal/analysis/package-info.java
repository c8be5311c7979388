/** What a graph would cost to solve, told before a long run. */
@NullMarked
package dev.mmvc.internal.analysis;

import org.jspecify.annotations.NullMarked;
