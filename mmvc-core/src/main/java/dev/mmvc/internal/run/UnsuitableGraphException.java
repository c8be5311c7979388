package dev.mmvc.internal.run;

import dev.mmvc.internal.util.Refusal;

/** The chosen algorithm does not take this graph, which a batch must tell from a bug. */
public final class UnsuitableGraphException extends Refusal {
  private static final long serialVersionUID = 1;

  UnsuitableGraphException(String message) {
    super(message);
  }
}
