/** The maximal covering problem: as much demand as can be should be linked to a kept item. */
@NullMarked
package dev.mmvc.internal.pick.coverage;

import org.jspecify.annotations.NullMarked;
