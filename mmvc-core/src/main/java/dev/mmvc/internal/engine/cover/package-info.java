/** Searches by penalties, for problems in which few candidates conflict. */
@NullMarked
package dev.mmvc.internal.engine.cover;

import org.jspecify.annotations.NullMarked;
