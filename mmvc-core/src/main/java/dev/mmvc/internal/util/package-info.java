/** Small data structures, work accounting and threads. */
@NullMarked
package dev.mmvc.internal.util;

import org.jspecify.annotations.NullMarked;
