/** Engines that improve solutions without proving anything. */
@NullMarked
package dev.mmvc.internal.local;

import org.jspecify.annotations.NullMarked;
