package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Lazy;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Each candidate's near neighbours, found when they are first asked for, and remembered while there
 * is room. Not thread-safe.
 */
final class NearLists {
  private static final long MOST_ENTRIES = 24_000_000;

  /** Lists reach this multiple of the wanted length, so that they serve the next aims too. */
  private static final double FORESIGHT = 1.015;

  /** Without the candidate itself. */
  record Near(int[] positions, double[] gaps) {}

  final int[] among;
  private final Lazy<Index> index;
  private final Dispersion problem;
  private final long mostEntries;
  private final Map<Integer, Near> remembered = new LinkedHashMap<>(16, 0.75f, true);
  private long entries;
  private double horizon = Double.NEGATIVE_INFINITY;

  /** Lists only the candidates at these positions. So many users share the memory. */
  NearLists(Dispersion problem, int[] among, int users) {
    this.among = among;
    index =
        new Lazy<>(
            () ->
                among.length == problem.open.length
                    ? problem.index()
                    : problem.distances.index(problem.itemsAt(among), Budget.unlimited()));
    this.problem = problem;
    mostEntries = MOST_ENTRIES / users;
  }

  /** From now on, the lists hold at least the gaps up to this. */
  void reach(double gap) {
    if (gap <= horizon) return;
    Space metric = problem.distances.metric();
    horizon =
        Math.max(
            gap,
            metric == null
                ? gap + 0.1 * Math.abs(gap)
                : metric.remotenessOf(FORESIGHT * metric.lengthOf(gap)));
    remembered.clear();
    entries = 0;
  }

  /** The listed candidate that is nearest to one, and not taken. */
  int nearestTo(int position, BitSet taken, Budget budget) {
    return among[
        index
            .get()
            .nearest(
                problem.open[position],
                Index.Way.EITHER,
                Double.POSITIVE_INFINITY,
                at -> !taken.get(among[at]),
                budget)
            .position()];
  }

  Near of(int position, Budget budget) {
    Near near = remembered.get(position);
    if (near == null) near = find(position, budget);
    budget.spend(30 + near.gaps.length);
    return near;
  }

  private Near find(int position, Budget budget) {
    IntList positions = new IntList();
    DoubleStream.Builder gaps = DoubleStream.builder();
    index
        .get()
        .scan(
            problem.open[position],
            Index.Way.EITHER,
            horizon,
            (other, gap) -> {
              if (among[other] != position) {
                positions.add(among[other]);
                gaps.add(gap);
              }
              return horizon;
            },
            budget);
    for (Iterator<Near> oldest = remembered.values().iterator();
        entries > mostEntries;
        oldest.remove()) {
      entries -= 10 + oldest.next().gaps.length;
    }
    Near near = new Near(positions.toArray(), gaps.build().toArray());
    remembered.put(position, near);
    entries += 10 + near.gaps.length;
    return near;
  }
}
