package dev.mmvc.internal.util;

/**
 * A request that cannot be served as it was made, with a message for the user. Any other {@link
 * IllegalArgumentException} that reaches a command line is a bug.
 */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  /** Whether the request is sound, and only too large. */
  public boolean isPastLimit() {
    return false;
  }
}
