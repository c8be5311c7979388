package dev.mmvc.internal.link;

import dev.mmvc.internal.util.Refusal;

/** A threshold would link more pairs than the limit on edges or the heap allows. */
public final class TooManyLinksException extends Refusal {
  private static final long serialVersionUID = 1;

  public TooManyLinksException(String message) {
    super(message);
  }

  @Override
  public boolean isPastLimit() {
    return true;
  }
}
