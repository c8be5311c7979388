package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Linking;

/**
 * Notices a matrix that has 0 for "not given" in one triangle, as a distance of 0 would link all.
 */
final class Halves {
  private final long[] zeros = new long[2];
  private final long[] others = new long[2];

  void add(int row, int column, double value) {
    if (row != column && !Double.isNaN(value)) {
      (value == 0 ? zeros : others)[row < column ? 0 : 1]++;
    }
  }

  void check(String file, Linking linking) throws GraphFileException {
    boolean zeroLinks =
        linking.conditions().stream()
            .allMatch(condition -> condition.comparison().holds(-condition.threshold().signum()));
    for (int half = 0; half < 2 && zeroLinks; half++) {
      if (others[half] == 0 && zeros[half] > 0 && others[1 - half] > 0) {
        throw Faults.broken(
            file,
            0,
            "one triangle of this matrix is all 0, which would link every pair; leave it blank, or"
                + " fill it in");
      }
    }
  }
}
