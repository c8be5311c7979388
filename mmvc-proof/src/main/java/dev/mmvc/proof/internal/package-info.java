/** The checker of VIPR certificates. Start at {@link dev.mmvc.proof.internal.Checker}. */
@NullMarked
package dev.mmvc.proof.internal;

import org.jspecify.annotations.NullMarked;
