/** The CP-SAT engine. It has no API of its own: the solver finds it on the class path. */
@NullMarked
package dev.mmvc.cpsat.internal;

import org.jspecify.annotations.NullMarked;
