package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The members of an index that are near an item. Recent answers are remembered while there is room.
 * Not thread-safe.
 */
public final class Neighbourhoods {
  /** All members whose gap is at most the horizon, by their positions in the index. */
  public record Near(int[] positions, double[] gaps, double horizon) {}

  private final Index index;
  private final Index.Way way;
  private final long mostEntries;
  private final Map<Integer, Near> remembered = new LinkedHashMap<>(16, 0.75f, true);
  private long entries;

  public Neighbourhoods(Index index, Index.Way way, long mostEntries) {
    this.index = index;
    this.way = way;
    this.mostEntries = mostEntries;
  }

  /** The answer may reach further than was asked. */
  public Near of(int item, double horizon, Budget budget) {
    Near near = remembered.get(item);
    if (near == null || near.horizon < horizon) {
      if (near != null) entries -= 10 + near.gaps.length;
      near = find(item, horizon, budget);
      remembered.put(item, near);
      entries += 10 + near.gaps.length;
      for (Iterator<Near> oldest = remembered.values().iterator();
          entries > mostEntries;
          oldest.remove()) {
        entries -= 10 + oldest.next().gaps.length;
      }
    }
    budget.spend(30 + near.gaps.length);
    return near;
  }

  private Near find(int item, double horizon, Budget budget) {
    IntList positions = new IntList();
    DoubleStream.Builder gaps = DoubleStream.builder();
    index.scan(
        item,
        way,
        horizon,
        (position, gap) -> {
          positions.add(position);
          gaps.add(gap);
          return horizon;
        },
        budget);
    budget.spend(8L * positions.size());
    return new Near(positions.toArray(), gaps.build().toArray(), horizon);
  }
}
