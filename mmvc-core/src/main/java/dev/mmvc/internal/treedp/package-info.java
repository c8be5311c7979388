/**
 * Dynamic programming over an elimination order, with sparse tables pruned by a Lagrangian bound.
 */
@NullMarked
package dev.mmvc.internal.treedp;

import org.jspecify.annotations.NullMarked;
