package dev.mmvc.testkit;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries every independent set. */
public final class BruteForce {
  /** The weight of a set that does not exist or is not a solution. */
  public static final long NONE = Long.MAX_VALUE;

  private BruteForce() {}

  /** The weight of the lightest independent set that dominates every needy vertex. */
  public static long lightestSet(Instance instance) {
    return lightest(instance, 0, 0);
  }

  /** A solution of that weight, or null if there is none. */
  public static boolean @Nullable [] someLightestSet(Instance instance) {
    long optimum = lightestSet(instance);
    if (optimum == NONE) return null;
    boolean[] set = new boolean[instance.size()];
    int mask = 0;
    for (int v = 0; v < set.length; v++) {
      set[v] = lightest(instance, v + 1, mask) != optimum;
      if (set[v]) mask |= 1 << v;
    }
    return set;
  }

  /** Every solution, as a mask. */
  public static int[] allSolutions(Instance instance) {
    IntStream.Builder all = IntStream.builder();
    collect(instance, 0, 0, all);
    return all.build().toArray();
  }

  private static void collect(Instance instance, int next, int set, IntStream.Builder all) {
    if (next == instance.size()) {
      if (weigh(instance, set) != NONE) all.add(set);
      return;
    }
    collect(instance, next + 1, set, all);
    if ((instance.neighbours()[next] & set) == 0) collect(instance, next + 1, set | 1 << next, all);
  }

  public static long heaviestMinimalCover(Instance graph) {
    return graph.totalWeight() - lightestSet(graph);
  }

  public static long lightestCover(Instance graph) {
    return graph.totalWeight() + lightestSet(graph.asPacking());
  }

  /** The weight of the set if it is a solution, or else {@link #NONE}. */
  public static long weigh(Instance instance, boolean[] set) {
    int mask = 0;
    for (int v = 0; v < set.length; v++) {
      if (set[v]) mask |= 1 << v;
    }
    return weigh(instance, mask);
  }

  public static long weigh(Instance instance, int set) {
    long weight = 0;
    int reached = 0;
    for (int v = 0; v < instance.size(); v++) {
      if ((set >> v & 1) != 0) {
        weight += instance.weights()[v];
        reached |= instance.neighbours()[v];
      }
    }
    boolean valid =
        (set & ~instance.mayJoin()) == 0
            && (set & reached) == 0
            && (instance.needy() & ~(set | reached)) == 0;
    return valid ? weight : NONE;
  }

  private static long lightest(Instance instance, int next, int set) {
    long weight = 0;
    int reached = 0;
    for (int v = 0; v < next; v++) {
      if ((set >> v & 1) == 0) continue;
      weight += instance.weights()[v];
      reached |= instance.neighbours()[v];
    }
    int open = instance.mayJoin() & ~reached & (int) ((1L << instance.size()) - (1L << next));
    return lightest(instance, open, instance.needy() & ~(set | reached), weight);
  }

  /** Decides the lowest open vertex both ways. {@code wanting} holds those not yet dominated. */
  private static long lightest(Instance instance, int open, int wanting, long weight) {
    if (open == 0) return wanting == 0 ? weight : NONE;
    int v = Integer.numberOfTrailingZeros(open);
    int closed = instance.neighbours()[v] | 1 << v;
    long with =
        lightest(instance, open & ~closed, wanting & ~closed, weight + instance.weights()[v]);
    if ((wanting >> v & 1) != 0 && (open & instance.neighbours()[v]) == 0) return with;
    return Math.min(with, lightest(instance, open & ~(1 << v), wanting, weight));
  }
}
