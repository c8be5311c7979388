/** From a pick to its verified answer. */
@NullMarked
package dev.mmvc.internal.pick.run;

import org.jspecify.annotations.NullMarked;
