/** The p-center problem: the farthest item should be as near as can be to a kept one. */
@NullMarked
package dev.mmvc.internal.pick.radius;

import org.jspecify.annotations.NullMarked;
