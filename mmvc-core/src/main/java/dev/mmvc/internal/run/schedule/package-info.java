/** Who gets a thread, and when: the answer's lane and the provers' bids. */
@NullMarked
package dev.mmvc.internal.run.schedule;

import org.jspecify.annotations.NullMarked;
