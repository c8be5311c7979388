package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Items in groups of identical ones. Each group lists its members ascending. */
public final class Twins {
  private final int[] groupOf;
  private final int[] start;
  private final int[] members;

  Twins(int[] groupOf, int groups) {
    this.groupOf = groupOf;
    start = new int[groups + 2];
    for (int group : groupOf) start[group + 2]++;
    for (int g = 2; g < start.length; g++) start[g] += start[g - 1];
    members = new int[groupOf.length];
    for (int item = 0; item < groupOf.length; item++) members[start[groupOf[item] + 1]++] = item;
  }

  /** Numbers the groups by their first members. Returns null if no two items are the same. */
  public static @Nullable Twins find(int size, IntToLongFunction hash, LinkRule.Test same) {
    LongIndex hashes = new LongIndex();
    IntList firsts = new IntList();
    int[] groupOf = new int[size];
    for (int item = 0; item < size; item++) {
      long key = hash.applyAsLong(item);
      int group = hashes.add(key);
      while (group < firsts.size() && !same.links(firsts.get(group), item)) {
        group = hashes.add(++key);
      }
      if (group == firsts.size()) firsts.add(item);
      groupOf[item] = group;
    }
    return firsts.size() == size ? null : new Twins(groupOf, firsts.size());
  }

  public int itemCount() {
    return groupOf.length;
  }

  public int groupCount() {
    return start.length - 2;
  }

  public int groupOf(int item) {
    return groupOf[item];
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int first(int group) {
    return member(group, 0);
  }

  public int member(int group, int index) {
    return members[start[group] + index];
  }
}
