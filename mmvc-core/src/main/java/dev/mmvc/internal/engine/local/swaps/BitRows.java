package dev.mmvc.internal.engine.local.swaps;

import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;

/** A small problem with each closed neighbourhood as a row of bits. It can be filled again. */
final class BitRows {
  int size;
  int words;

  /** Row v starts at {@code v * words}. Only the candidates' are filled. */
  long[] rows = {};

  long[] weight = {};
  long[] candidates = {};

  /** The vertices that a good set dominates: the needy, and those of negative weight. */
  long[] wanting = {};

  private int[] inside = {};

  /**
   * Becomes the problem on some vertices.
   *
   * @param position each vertex's index among them, and -1 for all others
   * @return the work that it took
   */
  long fill(Problem problem, IntList vertices, int[] position) {
    size = vertices.size();
    words = Bits.words(size);
    if (rows.length < size * words) rows = new long[2 * size * words];
    if (weight.length < size) weight = new long[2 * size];
    if (inside.length < size) inside = new int[2 * size];
    Arrays.fill(rows, 0, size * words, 0);
    candidates = new long[words];
    wanting = new long[words];
    long work = (long) size * (words / 4 + 8);
    for (int i = 0; i < size; i++) {
      int v = vertices.get(i);
      weight[i] = problem.weight[v];
      if (problem.endsDominated(v)) Bits.set(wanting, i);
      if (!problem.isCandidate(v)) continue;
      Bits.set(candidates, i);
      fillRow(
          i, problem.graph.target, problem.graph.start[v], problem.graph.start[v + 1], position);
      work += 2L * problem.graph.degree(v);
    }
    return work;
  }

  /** Marks the candidates that dominate a vertex. */
  void findDominators(int v, long[] marks) {
    boolean hasRow = Bits.get(candidates, v);
    for (int w = 0; w < words; w++) {
      long found = hasRow ? rows[v * words + w] & candidates[w] : 0;
      for (long rest = hasRow ? 0 : candidates[w]; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        found |= (rows[((w << 6) + bit) * words + (v >>> 6)] >>> v & 1) << bit;
      }
      marks[w] = found;
    }
  }

  private void fillRow(int i, int[] target, int from, int to, int[] position) {
    long[] all = rows;
    int row = i * words;
    all[row + (i >>> 6)] |= 1L << i;
    int count = 0;
    for (int arc = from; arc < to; arc++) {
      // Without a branch, which would be as often taken as not.
      int j = position[target[arc]];
      inside[count] = j;
      count += ~j >>> 31;
    }
    for (int at = 0; at < count; at++) all[row + (inside[at] >>> 6)] |= 1L << inside[at];
  }
}
