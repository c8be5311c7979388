package dev.mmvc.proof.internal;

/** The first fault of a certificate. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  public final long line;

  /** Whether the certificate may be sound, but needs more memory or digits than it is allowed. */
  public final boolean pastLimit;

  Rejection(long line, String cause, boolean pastLimit) {
    super(cause);
    this.line = line;
    this.pastLimit = pastLimit;
  }
}
