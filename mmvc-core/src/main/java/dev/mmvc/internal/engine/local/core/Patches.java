package dev.mmvc.internal.engine.local.core;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Marks;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Cuts connected patches out of a core, with the set fixed around them. */
final class Patches {
  private final Core core;
  private final Marks reached;
  private final Marks rowsReached;
  private final Marks visited;
  private final IntList queue = new IntList();
  private final int[] position;
  private final int[] rowPosition;
  private final int size;
  private final int from;
  private final int length;
  private final int first;
  private int looked;

  /** A patch has about {@code size} columns, and grows from one in the stripe. */
  Patches(Core core, Stripes.Stripe stripe, int size, SplittableRandom random) {
    this.core = core;
    this.size = size;
    from = stripe.from(core.vertices.length);
    length = stripe.to(core.vertices.length) - from;
    first = random.nextInt(Math.max(1, length));
    reached = new Marks(core.vertices.length);
    visited = new Marks(core.vertices.length);
    rowsReached = new Marks(core.columnsOf.count());
    position = new int[core.vertices.length];
    rowPosition = new int[core.columnsOf.count()];
    Arrays.fill(position, -1);
  }

  /**
   * The next patch, on which the solution's part is a solution; null once each column of the stripe
   * was near the middle of one.
   */
  @Nullable Core next(boolean[] solution, Budget budget) {
    int count = position.length;
    while (looked < length && visited.contains(from + (first + looked) % length)) looked++;
    if (looked == length) return null;
    grow(from + (first + looked) % length);
    IntList free = new IntList();
    for (int i = 0; i < queue.size(); i++) {
      int c = queue.get(i);
      if (2 * i < queue.size() || queue.size() < size || queue.size() == count) visited.add(c);
      if (!hasFixedMember(core.conflicts.start, core.conflicts.target, c, solution)) free.add(c);
    }
    int[] columns = free.toArray();
    Arrays.sort(columns);
    Core patch = cut(columns, solution);
    budget.spend(1000 + 40 * patch.volume());
    return patch;
  }

  private void grow(int seed) {
    reached.clear();
    rowsReached.clear();
    queue.clear();
    reached.add(seed);
    queue.add(seed);
    for (int head = 0; head < queue.size() && queue.size() < size; head++) {
      int c = queue.get(head);
      reach(core.conflicts.start, core.conflicts.target, c);
      for (int at = core.rowsOf.start()[c]; at < core.rowsOf.start()[c + 1]; at++) {
        int r = core.rowsOf.item()[at];
        if (rowsReached.add(r)) reach(core.columnsOf.start(), core.columnsOf.item(), r);
      }
    }
  }

  private void reach(int[] start, int[] columns, int list) {
    for (int at = start[list]; at < start[list + 1]; at++) {
      if (reached.add(columns[at])) queue.add(columns[at]);
    }
  }

  private boolean hasFixedMember(int[] start, int[] columns, int list, boolean[] solution) {
    for (int at = start[list]; at < start[list + 1]; at++) {
      if (solution[columns[at]] && !reached.contains(columns[at])) return true;
    }
    return false;
  }

  private Core cut(int[] columns, boolean[] solution) {
    long[] weight = new long[columns.length];
    int[] start = new int[columns.length + 1];
    IntList rows = new IntList();
    int rowCount = 0;
    rowsReached.clear();
    for (int i = 0; i < columns.length; i++) {
      int c = columns[i];
      position[c] = i;
      weight[i] = core.weight[c];
      for (int at = core.rowsOf.start()[c]; at < core.rowsOf.start()[c + 1]; at++) {
        int r = core.rowsOf.item()[at];
        if (rowsReached.add(r)) {
          boolean served =
              hasFixedMember(core.columnsOf.start(), core.columnsOf.item(), r, solution);
          rowPosition[r] = served ? -1 : rowCount++;
        }
        if (rowPosition[r] >= 0) rows.add(rowPosition[r]);
      }
      start[i + 1] = rows.size();
    }
    Adjacency conflicts = core.conflicts.induced(columns, position);
    for (int c : columns) position[c] = -1;
    return new Core(columns, weight, new Core.Lists(start, rows.toArray()), rowCount, conflicts);
  }
}
