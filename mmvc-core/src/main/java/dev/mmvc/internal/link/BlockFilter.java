package dev.mmvc.internal.link;

import dev.mmvc.internal.util.IntList;

/**
 * The inner loop of the join of vectors. A faster one, in another module, is found by {@link
 * java.util.ServiceLoader}. Thread-safe.
 */
public interface BlockFilter {
  /** The points in a block. */
  int SIZE = 256;

  /** The rows that are packed together. */
  int TILE = 4;

  /** Whether this JVM and processor can run it at speed. */
  boolean isUsable();

  /**
   * Adds {@code i * SIZE + j} for each row i and column j whose two terms and score add up to 0 or
   * more. The score is their product, or for {@code manhattan} less their distance.
   *
   * @param rows axis k of row i is at {@code (i / TILE * axes + k) * TILE + i % TILE}
   * @param columns an array for each axis
   */
  void scan(
      float[] rows,
      float[] rowTerms,
      float[][] columns,
      float[] columnTerms,
      boolean manhattan,
      IntList hits);
}
