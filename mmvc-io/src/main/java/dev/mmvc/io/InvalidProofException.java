package dev.mmvc.io;

/**
 * A certificate is faulty, or is about another graph. The message gives the file, the line, the
 * step and the cause.
 */
public final class InvalidProofException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidProofException(String message) {
    super(message);
  }
}
