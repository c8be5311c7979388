/**
 * Finds the heaviest minimal vertex cover of a graph, and so the lightest independent dominating
 * set. Start at {@link dev.mmvc.Solver}.
 */
@NullMarked
package dev.mmvc;

import org.jspecify.annotations.NullMarked;
