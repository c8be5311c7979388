package dev.mmvc;

import dev.mmvc.internal.run.Certifier;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A set and the proof of a bound, which a checker of the VIPR format can follow in exact arithmetic
 * without trusting the solver. Immutable, and safe to share between threads.
 */
public sealed interface Certificate permits Certifier.Proved {
  /** Returns what it proves, which can be less than the solver proved. */
  CertifiedBounds bounds();

  /** Writes it as VIPR 1.1, and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;
}
