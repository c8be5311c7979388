package dev.mmvc.internal.link;

import dev.mmvc.internal.util.IntList;

/** The filter for any JVM, in loops that its compiler can turn into vector instructions. */
public final class PlainFilter implements BlockFilter {
  @Override
  public boolean isUsable() {
    return true;
  }

  @Override
  public void scan(
      float[] rows,
      float[] rowTerms,
      float[][] columns,
      float[] columnTerms,
      boolean manhattan,
      IntList hits) {
    float[] sums = new float[SIZE];
    for (int i = 0; i < SIZE && rowTerms[i] != Float.NEGATIVE_INFINITY; i++) {
      System.arraycopy(columnTerms, 0, sums, 0, SIZE);
      int at = i / TILE * columns.length * TILE + i % TILE;
      int k = 0;
      for (; !manhattan && k + 1 < columns.length; k += 2) {
        addProducts(
            sums, rows[at + k * TILE], columns[k], rows[at + (k + 1) * TILE], columns[k + 1]);
      }
      for (; k < columns.length; k++) {
        if (manhattan) {
          subtractGaps(sums, rows[at + k * TILE], columns[k]);
        } else {
          addProducts(sums, rows[at + k * TILE], columns[k], 0, columns[k]);
        }
      }
      collect(sums, -rowTerms[i], i * SIZE, hits);
    }
  }

  private static void addProducts(
      float[] sums, float first, float[] firsts, float second, float[] seconds) {
    for (int j = 0; j < SIZE; j++) sums[j] += first * firsts[j] + second * seconds[j];
  }

  private static void subtractGaps(float[] sums, float value, float[] others) {
    for (int j = 0; j < SIZE; j++) sums[j] -= Math.abs(value - others[j]);
  }

  private static void collect(float[] sums, float least, int offset, IntList hits) {
    for (int j = 0; j < SIZE; j++) {
      if (sums[j] >= least) hits.add(offset + j);
    }
  }
}
