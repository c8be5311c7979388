/**
 * Splits a reduced problem into components, and shares the threads among the engines that suit
 * each.
 */
@NullMarked
package dev.mmvc.internal.portfolio;

import org.jspecify.annotations.NullMarked;
