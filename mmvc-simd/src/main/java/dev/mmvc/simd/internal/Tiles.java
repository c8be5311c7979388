package dev.mmvc.simd.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.mmvc.internal.link.BlockFilter;
import dev.mmvc.internal.util.IntList;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Scores four rows against two vectors of columns at a time, so that eight sums stay in registers.
 */
final class Tiles {
  private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;
  private static final int HALF = LANES.length();
  private static final int WIDTH = 2 * HALF;

  private Tiles() {}

  /** Without the optimising compiler or a fused multiply-add, the API is far slower than loops. */
  static boolean areFast() {
    HotSpotDiagnosticMXBean flags =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    try {
      return flags != null
          && HALF >= 4
          && BlockFilter.SIZE % WIDTH == 0
          && flags.getVMOption("UseFMA").getValue().equals("true")
          && flags.getVMOption("TieredStopAtLevel").getValue().equals("4");
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  static void scan(
      float[] rows,
      float[] rowTerms,
      float[][] columns,
      float[] columnTerms,
      boolean manhattan,
      IntList hits) {
    float[] sums = new float[BlockFilter.TILE * WIDTH];
    for (int j = 0; j < BlockFilter.SIZE; j += WIDTH) {
      for (int i = 0; i < BlockFilter.SIZE; i += BlockFilter.TILE) {
        if (manhattan) {
          subtractGaps(rows, i * columns.length, columns, columnTerms, j, sums);
        } else {
          addProducts(rows, i * columns.length, columns, columnTerms, j, sums);
        }
        for (int row = 0; row < BlockFilter.TILE; row++) {
          if (anyReaches(sums, row * WIDTH, -rowTerms[i + row])) {
            collect(sums, row * WIDTH, -rowTerms[i + row], (i + row) * BlockFilter.SIZE + j, hits);
          }
        }
      }
    }
  }

  private static boolean anyReaches(float[] sums, int from, float least) {
    return FloatVector.fromArray(LANES, sums, from).compare(VectorOperators.GE, least).anyTrue()
        || FloatVector.fromArray(LANES, sums, from + HALF)
            .compare(VectorOperators.GE, least)
            .anyTrue();
  }

  private static void collect(float[] sums, int from, float least, int offset, IntList hits) {
    for (int lane = 0; lane < WIDTH; lane++) {
      if (sums[from + lane] >= least) hits.add(offset + lane);
    }
  }

  private static void addProducts(
      float[] rows, int from, float[][] columns, float[] terms, int j, float[] sums) {
    FloatVector a0 = FloatVector.fromArray(LANES, terms, j);
    FloatVector a1 = FloatVector.fromArray(LANES, terms, j + HALF);
    FloatVector b0 = a0;
    FloatVector b1 = a1;
    FloatVector c0 = a0;
    FloatVector c1 = a1;
    FloatVector d0 = a0;
    FloatVector d1 = a1;
    for (int k = 0; k < columns.length; k++) {
      FloatVector left = FloatVector.fromArray(LANES, columns[k], j);
      FloatVector right = FloatVector.fromArray(LANES, columns[k], j + HALF);
      FloatVector a = FloatVector.broadcast(LANES, rows[from + 4 * k]);
      a0 = left.fma(a, a0);
      a1 = right.fma(a, a1);
      FloatVector b = FloatVector.broadcast(LANES, rows[from + 4 * k + 1]);
      b0 = left.fma(b, b0);
      b1 = right.fma(b, b1);
      FloatVector c = FloatVector.broadcast(LANES, rows[from + 4 * k + 2]);
      c0 = left.fma(c, c0);
      c1 = right.fma(c, c1);
      FloatVector d = FloatVector.broadcast(LANES, rows[from + 4 * k + 3]);
      d0 = left.fma(d, d0);
      d1 = right.fma(d, d1);
    }
    a0.intoArray(sums, 0);
    a1.intoArray(sums, HALF);
    b0.intoArray(sums, 2 * HALF);
    b1.intoArray(sums, 3 * HALF);
    c0.intoArray(sums, 4 * HALF);
    c1.intoArray(sums, 5 * HALF);
    d0.intoArray(sums, 6 * HALF);
    d1.intoArray(sums, 7 * HALF);
  }

  /**
   * Three operations for each value keep the processor busy with two sums, so it goes row by row.
   */
  private static void subtractGaps(
      float[] rows, int from, float[][] columns, float[] terms, int j, float[] sums) {
    for (int row = 0; row < BlockFilter.TILE; row++) {
      FloatVector left = FloatVector.fromArray(LANES, terms, j);
      FloatVector right = FloatVector.fromArray(LANES, terms, j + HALF);
      for (int k = 0; k < columns.length; k++) {
        FloatVector value = FloatVector.broadcast(LANES, rows[from + 4 * k + row]);
        left = left.sub(FloatVector.fromArray(LANES, columns[k], j).sub(value).abs());
        right = right.sub(FloatVector.fromArray(LANES, columns[k], j + HALF).sub(value).abs());
      }
      left.intoArray(sums, row * WIDTH);
      right.intoArray(sums, row * WIDTH + HALF);
    }
  }
}
