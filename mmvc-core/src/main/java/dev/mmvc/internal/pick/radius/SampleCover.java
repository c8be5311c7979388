package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The question whether the sample can be served within less than a limit, as a set cover without
 * the candidates that others outdo.
 */
final class SampleCover {
  /** A candidate is compared with at most so many others. */
  private static final int MOST_COMPARED = 300;

  private static final long MOST_WORDS = 8_000_000;

  final double limit;
  final Incidence cover;

  /** The item behind each of the cover's. */
  final int[] items;

  /** If no choice serves the sample, none does within less than this either. */
  final double nextGap;

  private final DemandSample.Pool pool;

  /** By position in the pool: the cover's candidate that serves all that this one does, or -1. */
  private final int[] standIn;

  SampleCover(DemandSample sample, double limit, Standing standing, Budget budget) {
    this.limit = limit;
    pool = sample.pool(budget);
    List<int[]> serversOf = new ArrayList<>();
    IntList wanting = new IntList();
    IntList near = new IntList();
    double next = standing.loss();
    for (DemandSample.Needy needy : sample.snapshot(limit, standing.loss(), budget)) {
      if (needy.fixedGap() < limit) continue;
      next = Math.min(next, Math.min(needy.horizon(), needy.fixedGap()));
      near.clear();
      for (int i = 0; i < needy.gaps().length; i++) {
        if (needy.gaps()[i] < limit) {
          near.add(needy.servers()[i]);
        } else {
          next = Math.min(next, needy.gaps()[i]);
        }
      }
      serversOf.add(near.toArray());
      wanting.add(needy.item());
      Abandoned.unlessGoingOn(budget, 20 + 8L * needy.gaps().length);
    }
    nextGap = next;
    items = wanting.toArray();
    standIn = new int[pool.items().length];
    cover = withoutOutdone(serversOf.toArray(int[][]::new), budget);
  }

  private Incidence withoutOutdone(int[][] serversOf, Budget budget) {
    int[][] itemsOf = Incidence.transposed(serversOf, standIn.length);
    Arrays.fill(standIn, -1);
    IntList kept = new IntList();
    List<long[]> rows = new ArrayList<>();
    IntList[] keptFor = Stream.generate(IntList::new).limit(items.length).toArray(IntList[]::new);
    for (int c : SortKeys.order(itemsOf.length, i -> -itemsOf[i].length)) {
      int[] own = itemsOf[c];
      if (own.length == 0) break;
      IntList rivals = keptFor[own[0]];
      for (int item : own) {
        if (keptFor[item].size() < rivals.size()) rivals = keptFor[item];
      }
      int compared = Math.min(rivals.size(), MOST_COMPARED);
      for (int i = 1; i <= compared && standIn[c] < 0; i++) {
        int rival = rivals.get(rivals.size() - i);
        if (hasAll(rows.get(rival), own)) standIn[c] = rival;
      }
      Abandoned.unlessGoingOn(budget, 30 + 3L * own.length + 4L * compared);
      if (standIn[c] >= 0) continue;
      standIn[c] = kept.size();
      kept.add(c);
      if ((long) kept.size() * Bits.words(items.length) > MOST_WORDS) continue;
      long[] row = new long[Bits.words(items.length)];
      for (int item : own) {
        Bits.set(row, item);
        keptFor[item].add(standIn[c]);
      }
      rows.add(row);
    }
    int[] positions = kept.toArray();
    return Incidence.plain(
        Arrays.stream(positions).map(c -> pool.items()[c]).toArray(),
        Arrays.stream(positions).mapToObj(c -> itemsOf[c]).toArray(int[][]::new),
        items.length);
  }

  private static boolean hasAll(long[] row, int[] items) {
    for (int i = items.length - 1; i >= 0; i--) {
      if (!Bits.get(row, items[i])) return false;
    }
    return true;
  }

  boolean hasUnservedItem() {
    return Arrays.stream(cover.serversOf()).anyMatch(servers -> servers.length == 0);
  }

  /** The cover's candidates that take the place of a set's members. */
  int[] standInsOf(int[] set, Budget budget) {
    return Arrays.stream(set)
        .map(
            member -> {
              int position = Arrays.binarySearch(pool.items(), member);
              return standIn[
                  position >= 0 ? position : pool.index().nearestServer(member, budget).position()];
            })
        .filter(c -> c >= 0)
        .toArray();
  }

  int[] setOf(int[] candidates) {
    return Arrays.stream(candidates).map(c -> cover.vertex()[c]).toArray();
  }
}
