/** The metrics on vectors of numbers, a class each. */
@NullMarked
package dev.mmvc.internal.link.metric;

import org.jspecify.annotations.NullMarked;
