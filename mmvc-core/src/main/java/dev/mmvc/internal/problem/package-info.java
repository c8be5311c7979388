/** The residual problem that every engine solves, and what engines share while they do. */
@NullMarked
package dev.mmvc.internal.problem;

import org.jspecify.annotations.NullMarked;
