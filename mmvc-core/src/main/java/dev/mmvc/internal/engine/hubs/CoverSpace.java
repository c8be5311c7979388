package dev.mmvc.internal.engine.hubs;

import dev.mmvc.internal.engine.tree.SearchSpace;
import dev.mmvc.internal.engine.tree.TreeSearch;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Counts;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongStack;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Observation 1 as a search over the independent subsets of any vertex cover: at most 2^|U| nodes,
 * in polynomial space. Two bounds prune it, and so does maximality: a hub that would surely lighten
 * the set if no neighbour in U joined must be dominated from within U.
 */
public final class CoverSpace implements SearchSpace {
  /** With more dominators than this, a plain choice on the best hub splits the tree better. */
  private static final int MOST_CHOICES = 6;

  /** Up to half as many the search nearly always finishes, and beyond this many hardly ever. */
  private static final int MOST_HUBS = 200;

  private final Incumbent incumbent;
  private final CoverModel model;
  private final LongAdder nodes;
  private final long[][] rows;
  private final Coverage coverage;
  private final SavingsBound savings;
  private final @Nullable PackingBound packing;

  /** The hubs still to decide; those that must be dominated within U; and the other needy ones. */
  private final long[] open;

  private final long[] pressing;
  private final long[] needy;
  private final long[] options;
  private final IntList taken = new IntList();
  private final LongStack saved = new LongStack();

  private CoverSpace(Incumbent incumbent, CoverModel model, long[][] rows, LongAdder nodes) {
    this.nodes = nodes;
    this.incumbent = incumbent;
    this.model = model;
    this.rows = rows;
    coverage = new Coverage(model);
    savings = new SavingsBound(rows);
    open = new long[Bits.words(rows.length)];
    pressing = new long[open.length];
    needy = new long[open.length];
    options = new long[open.length];
    for (int hub = 0; hub < rows.length; hub++) {
      if (model.inner.isCandidate(hub)) Bits.set(open, hub);
    }
    classifyHubs();
    packing = 2 * Bits.count(pressing) < rows.length ? new PackingBound(model) : null;
  }

  public static List<Bid> bids(Task task) {
    Problem problem = task.problem();
    // A cover of few vertices has one of high degree.
    boolean hopeless =
        problem.isPacking() || problem.graph.maxDegree() < problem.graph.arcs() / 2 / MOST_HUBS;
    if (hopeless && !task.alone()) return List.of();
    boolean[] cover = CoverModel.greedyCover(problem);
    long hubs = IntStream.range(0, cover.length).filter(v -> cover[v]).count();
    if ((hubs > MOST_HUBS || 2 * hubs > problem.size()) && !task.alone()) return List.of();
    List<Engine> team = team(task.incumbent(), cover, task.threads(), task.resources().counts());
    if (team.isEmpty()) return List.of();
    return List.of(Bid.prover("fpt-exact", hubs <= MOST_HUBS / 2 ? 40 : 1, team.size(), team::get));
  }

  /** Engines that search together; none if the cover is too large for bit masks. */
  public static List<Engine> team(
      Incumbent incumbent, boolean[] cover, int threads, Counts counts) {
    CoverModel model = new CoverModel(incumbent.problem(), cover);
    if (model.hubCount() > CoverModel.MOST_MASKED) return List.of();
    long[][] rows = model.inner.graph.rows();
    counts.of("coverSize").add(model.hubCount());
    return TreeSearch.team(
        incumbent, threads, () -> new CoverSpace(incumbent, model, rows, counts.of("nodes")));
  }

  /**
   * A group within a hub's closed neighbourhood in U is in the set unless that neighbourhood has a
   * hub that is. So it always dominates the hub, and taking the hub would save its weight. That
   * could orphan the hubs without such a group, each of which could then join at its own weight.
   */
  private void classifyHubs() {
    long[] sureSaving = new long[rows.length];
    long repair = 0;
    boolean repairable = true;
    for (int hub = 0; hub < rows.length; hub++) {
      boolean safe = false;
      for (int group : model.groupsOf[hub]) {
        if (!isWithinNeighbourhood(group, hub)) continue;
        safe = true;
        sureSaving[hub] += model.groupWeight[group];
        if (model.binding.get(group)) Bits.set(pressing, hub);
      }
      if (safe || !model.inner.isNeedy(hub)) continue;
      Bits.set(model.groupsOf[hub].length == 0 ? pressing : needy, hub);
      if (model.groupsOf[hub].length == 0) continue;
      repair += Math.max(0, model.inner.weight[hub]);
      repairable &= model.inner.isCandidate(hub);
    }
    for (int hub = 0; hub < rows.length && repairable; hub++) {
      if (model.inner.isCandidate(hub) && sureSaving[hub] - model.inner.weight[hub] >= repair) {
        Bits.set(pressing, hub);
      }
    }
  }

  private boolean isWithinNeighbourhood(int group, int hub) {
    for (int at = model.groupStart[group]; at < model.groupStart[group + 1]; at++) {
      if (model.groupHub[at] != hub && !Bits.get(rows[hub], model.groupHub[at])) return false;
    }
    return true;
  }

  @Override
  public boolean branch(IntList choices, Budget budget) {
    budget.spend(50 + 4L * rows.length * open.length);
    nodes.increment();
    int fewest = findFewestOptions();
    // Savings that are a few takes out of date still bound, and spare most leaves the update.
    if (fewest == 0 || !mayImprove()) return true;
    if (coverage.taken().size() < taken.size()) {
      while (coverage.taken().size() < taken.size()) {
        budget.spend(coverage.take(taken.get(coverage.taken().size())));
      }
      if (!mayImprove()) return true;
    }
    if (!canStillDominate()) return true;
    if (Bits.next(open, 0) < 0) {
      incumbent.offer(model.expand(taken));
      return true;
    }
    if (packing != null) {
      budget.spend(model.groupCount() + (long) model.groupHub.length / 2);
      long gap =
          Math.min(incumbent.cutoff(), 1L << 62) - takenWeight() - packing.bound(open, coverage);
      if (gap <= 0) return true;
      if (packing.forcedHub(gap) >= 0) {
        choices.add(packing.forcedHub(gap));
        return true;
      }
    }
    if (fewest == Integer.MAX_VALUE || (fewest > MOST_CHOICES && packing != null)) {
      choices.add(best(open));
      return false;
    }
    for (int hub = best(options); hub >= 0; hub = best(options)) {
      choices.add(hub);
      Bits.clear(options, hub);
    }
    return true;
  }

  /**
   * Leaves in {@code options} the open dominators of the pressing hub with the fewest, and counts
   * them.
   */
  private int findFewestOptions() {
    int fewest = Integer.MAX_VALUE;
    int neediest = -1;
    for (int hub = Bits.next(pressing, 0);
        hub >= 0 && fewest > 0;
        hub = Bits.next(pressing, hub + 1)) {
      int count = Bits.countCommon(rows[hub], open) + (Bits.get(open, hub) ? 1 : 0);
      if (count < fewest) {
        fewest = count;
        neediest = hub;
      }
    }
    if (neediest >= 0) {
      Bits.and(options, rows[neediest], open);
      if (Bits.get(open, neediest)) Bits.set(options, neediest);
    }
    return fewest;
  }

  private boolean mayImprove() {
    long cutoff = incumbent.cutoff();
    if (cutoff == Problem.NONE) return true;
    long weight = coverage.weight();
    for (int i = coverage.taken().size(); i < taken.size(); i++) {
      weight -= coverage.saving(taken.get(i));
      // Stale savings count a group many times over, so their sum could overflow.
      if (weight < -(1L << 62)) return true;
    }
    return savings.mayExceed(weight - cutoff, open, coverage);
  }

  private boolean canStillDominate() {
    for (int hub = Bits.next(needy, 0); hub >= 0; hub = Bits.next(needy, hub + 1)) {
      if (!Bits.get(open, hub)
          && Bits.countCommon(rows[hub], open) == 0
          && !coverage.hasUncoveredGroup(hub)) {
        return false;
      }
    }
    for (int group = model.binding.nextSetBit(0);
        group >= 0;
        group = model.binding.nextSetBit(group + 1)) {
      boolean possible = coverage.isCovered(group);
      for (int at = model.groupStart[group]; !possible && at < model.groupStart[group + 1]; at++) {
        possible = Bits.get(open, model.groupHub[at]);
      }
      if (!possible) return false;
    }
    return true;
  }

  private long takenWeight() {
    long total = 0;
    for (int i = 0; i < taken.size(); i++) total += model.inner.weight[taken.get(i)];
    return total;
  }

  private int best(long[] hubs) {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int hub = Bits.next(hubs, 0); hub >= 0; hub = Bits.next(hubs, hub + 1)) {
      double score =
          packing != null
              ? packing.pressure(hub)
              : (double) coverage.saving(hub) / (1 + Bits.countCommon(rows[hub], open));
      if (score > bestScore) {
        best = hub;
        bestScore = score;
      }
    }
    return best;
  }

  @Override
  public void take(int hub) {
    taken.add(hub);
    dominate(open, hub);
    dominate(pressing, hub);
    dominate(needy, hub);
  }

  private void dominate(long[] hubs, int hub) {
    Bits.clear(hubs, hub);
    Bits.removeAll(hubs, rows[hub]);
  }

  @Override
  public void exclude(int hub) {
    Bits.clear(open, hub);
  }

  @Override
  public void save() {
    saved.push(open);
    saved.push(pressing);
    saved.push(needy);
    saved.push(taken.size());
  }

  @Override
  public void restore() {
    taken.truncate((int) saved.pop());
    coverage.truncate(taken.size());
    saved.popInto(needy);
    saved.popInto(pressing);
    saved.popInto(open);
  }
}
