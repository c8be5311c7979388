/** The p-dispersion problem: the closest two kept items should be as far apart as can be. */
@NullMarked
package dev.mmvc.internal.pick.spread;

import org.jspecify.annotations.NullMarked;
