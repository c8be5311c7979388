/** Constraint weighting on the candidates that the relaxation favours. */
@NullMarked
package dev.mmvc.internal.engine.local.core;

import org.jspecify.annotations.NullMarked;
