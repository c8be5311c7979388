/**
 * Connects the public API to the engines: builds the problem, watches the search, and verifies the
 * answer.
 */
@NullMarked
package dev.mmvc.internal.solve;

import org.jspecify.annotations.NullMarked;
