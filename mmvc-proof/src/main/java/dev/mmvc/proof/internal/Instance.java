package dev.mmvc.proof.internal;

import java.math.BigDecimal;

/** The graph that a certificate should be about. Its vertices are numbered from 0. */
public interface Instance {
  int size();

  BigDecimal weight(int vertex);

  /** Ascending, without the vertex itself. */
  int[] neighbours(int vertex);

  /** Such a vertex is in no set, and need not be dominated. */
  boolean hasLoop(int vertex);

  boolean isFixedInSet(int vertex);

  boolean isFixedOutOfSet(int vertex);

  /** For messages. */
  String name(int vertex);
}
