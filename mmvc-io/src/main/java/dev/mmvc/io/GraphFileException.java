package dev.mmvc.io;

import java.io.IOException;

/**
 * A file is broken, ambiguous or too large. The message gives the file, the line if there is one,
 * and the cause.
 */
public final class GraphFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean pastLimit;

  /** Makes an exception with the whole message, and says whether a limit is the cause. */
  public GraphFileException(String message, boolean pastLimit) {
    super(message);
    this.pastLimit = pastLimit;
  }

  /**
   * Returns whether the file may be sound, but is larger than a stated limit or the memory allows.
   */
  public boolean isPastLimit() {
    return pastLimit;
  }
}
