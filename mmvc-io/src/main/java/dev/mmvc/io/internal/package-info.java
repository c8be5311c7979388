/** Detection, and what all readers share. Not API. */
@NullMarked
package dev.mmvc.io.internal;

import org.jspecify.annotations.NullMarked;
