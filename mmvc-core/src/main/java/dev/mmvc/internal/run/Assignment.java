package dev.mmvc.internal.run;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.util.Lazy;
import java.util.BitSet;

/**
 * An answer as the writers see it, whatever the question was: which items are chosen, and who
 * serves the others.
 *
 * @param set the chosen items, with those that were there already
 * @param lazyServers see {@link #servers}
 * @param isCover whether the set is the independent side of a vertex cover
 * @param demand the items that are only to be served
 * @param unreachable the items that no candidate can serve
 * @param needy the items that should be served
 * @param candidates ascending
 */
public record Assignment(
    StoredGraph graph,
    boolean[] set,
    Lazy<int[]> lazyServers,
    boolean isCover,
    BitSet demand,
    BitSet unreachable,
    BitSet needy,
    int[] candidates) {
  /** Each of the API's answers. */
  public interface Source {
    Assignment assignment();
  }

  /** For a solution, a selection's answer or a pick's. */
  public static Assignment of(Object answer) {
    return ((Source) answer).assignment();
  }

  /** For each item: itself if it is in the set, else the member that serves it, or -1. */
  public int[] servers() {
    return lazyServers.get();
  }

  /** Whether an item is part of the answer. One that was there already is not. */
  public boolean isListed(int item) {
    return set[item] && !graph.origin().existing().get(item);
  }

  /** What became of an item, as a plan says it. */
  public String status(int item) {
    if (isCover) return set[item] ? "independent-set" : "cover";
    if (unreachable.get(item)) return "unreachable";
    if (needy.get(item) && servers()[item] < 0) return "unserved";
    if (graph.origin().existing().get(item)) return "existing";
    return demand.get(item) ? "served" : set[item] ? "kept" : "dropped";
  }

  /** For each member, how many others it serves. */
  public int[] loads() {
    int[] servers = servers();
    int[] loads = new int[set.length];
    for (int v = 0; v < set.length; v++) {
      if (servers[v] >= 0 && !set[v]) loads[servers[v]]++;
    }
    return loads;
  }
}
