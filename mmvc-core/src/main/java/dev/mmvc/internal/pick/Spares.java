package dev.mmvc.internal.pick;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds kept items that are not needed, because others can serve all that they do. */
public final class Spares {
  /** Finds a member that is still kept, and serves an item well enough; -1 if there is none. */
  public interface Substitutes {
    int of(int item, BitSet kept);
  }

  private Spares() {}

  /** Drops such items one by one, while the budget lasts, and returns their number. */
  public static int count(
      Roles roles, int[] kept, int[] servers, Substitutes substitutes, Budget budget) {
    BitSet left = new BitSet();
    Map<Integer, IntList> groups = new HashMap<>();
    for (int member : roles.withExisting(kept)) {
      left.set(member);
      groups.put(member, new IntList());
    }
    roles.needy().stream()
        .filter(item -> servers[item] >= 0)
        .forEach(item -> requireNonNull(groups.get(servers[item])).add(item));
    int dropped = 0;
    for (int i : SortKeys.order(kept.length, at -> requireNonNull(groups.get(kept[at])).size())) {
      if (roles.staying().get(kept[i]) || budget.isOver()) continue;
      IntList group = requireNonNull(groups.get(kept[i]));
      left.clear(kept[i]);
      while (!group.isEmpty() && !budget.isOver()) {
        int other = substitutes.of(group.last(), left);
        if (other < 0) break;
        requireNonNull(groups.get(other)).add(group.pop());
      }
      left.set(kept[i], !group.isEmpty());
      if (group.isEmpty()) dropped++;
    }
    return dropped;
  }
}
