/**
 * What the goals of a pick share. Each goal has a folder of its own, and {@code run} lists them.
 */
@NullMarked
package dev.mmvc.internal.pick;

import org.jspecify.annotations.NullMarked;
