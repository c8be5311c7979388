/** Who gets a thread, and when. */
@NullMarked
package dev.mmvc.internal.run.schedule;

import org.jspecify.annotations.NullMarked;
