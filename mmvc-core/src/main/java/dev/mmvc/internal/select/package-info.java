/** The searches that answer a selection: for its threshold, for its set, and to break ties. */
@NullMarked
package dev.mmvc.internal.select;

import org.jspecify.annotations.NullMarked;
