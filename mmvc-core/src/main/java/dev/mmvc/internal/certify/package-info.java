/** Derives a bound again, in steps that a VIPR checker can follow, and writes them. */
@NullMarked
package dev.mmvc.internal.certify;

import org.jspecify.annotations.NullMarked;
