package dev.mmvc.internal.link;

/** A threshold would link more pairs than the limit on edges or the heap allows. */
public final class TooManyLinksException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  TooManyLinksException(String message) {
    super(message);
  }
}
