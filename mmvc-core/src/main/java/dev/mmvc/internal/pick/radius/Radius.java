package dev.mmvc.internal.pick.radius;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.Spares;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Distances;
import dev.mmvc.internal.pick.space.FarthestFirst;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.pick.space.Nearest;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Lazy;
import dev.mmvc.internal.util.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the items that bring the farthest needy item nearest to a kept one. The loss is that item's
 * gap.
 *
 * <p>The search starts from farthest-first, and keeps asking whether so many candidates can serve a
 * {@link DemandSample} of the demand within less than the best radius.
 */
public final class Radius implements Objective {
  // The proofs use all the demand up to about so many links. The closing one also needs few
  // candidates for each pick, as it branches.
  private static final double MOST_PRICED = 400_000;
  private static final long MOST_EACH = 64;

  final Roles roles;
  final Distances distances;
  final int[] fixed;
  final int[] open;
  final int[] needy;
  private final Lazy<Index> openIndex;
  private final Lazy<Index> needyIndex;

  public Radius(Roles roles, Distances distances) {
    this.roles = roles;
    this.distances = distances;
    fixed = roles.fixed();
    open = roles.open();
    needy = roles.needy().stream().toArray();
    openIndex = new Lazy<>(() -> distances.index(open, Budget.unlimited()));
    needyIndex =
        Arrays.equals(open, needy)
            ? openIndex
            : new Lazy<>(() -> distances.index(needy, Budget.unlimited()));
  }

  Index openIndex() {
    return openIndex.get();
  }

  Index needyIndex() {
    return needyIndex.get();
  }

  @Override
  public void check(int picks) {
    if (distances.metric() != null) return;
    Budget budget = Budget.unlimited();
    Index servers =
        distances.index(roles.withExisting(roles.candidates().stream().toArray()), budget);
    BitSet lost = new BitSet();
    Arrays.stream(needy)
        .filter(item -> servers.nearestServer(item, budget).position() < 0)
        .forEach(lost::set);
    if (lost.isEmpty()) return;
    Vocabulary words = new Vocabulary(roles.graph());
    throw new Refusal(
        "no candidate has a value for "
            + words.names(lost)
            + ", so no radius reaches "
            + (lost.cardinality() == 1 ? "it" : "them")
            + "; leave out such demand, or ask for the goal coverage");
  }

  @Override
  public List<Member> begin(int picks, Standing standing, Resources resources, Budget budget) {
    IntList witnesses = new IntList();
    Standing.Choice first = extend(new int[0], picks, witnesses, budget);
    standing.offer(first.set(), first.loss());
    standing.raise(
        picks == 0 || picks == open.length
            ? first.loss()
            : firstBound(picks, witnesses.toArray(), budget));
    if (standing.isClosed()) return List.of();
    DemandSample sample = new DemandSample(this, witnesses.toArray());
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < Math.max(1, resources.threads() - 1); i++) {
      members.add(
          new Member(
              "search",
              () -> 1,
              new CentreSearch(this, picks, sample, standing, 31 * resources.seed() + i)));
    }
    int wholes = Math.max(1, resources.threads() / 2);
    for (int i = 0; i < wholes; i++) {
      WholeSearch whole = new WholeSearch(this, picks, standing, wholes, 31 * resources.seed() + i);
      members.add(new Member("swaps", whole::promise, whole));
    }
    // All the demand has a tighter relaxation than the sample, so the proofs use it where it is not
    // too much.
    DemandSample wide =
        (double) needy.length * open.length / picks <= MOST_PRICED
            ? new DemandSample(this, needy)
            : sample;
    DemandSample closing = open.length <= MOST_EACH * picks ? wide : sample;
    if (sample.hasAllCandidates()) {
      members.add(
          Prover.closing(
              standing,
              () -> new CoverAttempt(this, picks, closing, standing, resources.seed()),
              0.8));
    }
    members.add(
        Prover.climbing(
            standing,
            () -> new CoverAttempt(this, picks, wide, standing, resources.seed()),
            distances.least(),
            distances.most()));
    return members;
  }

  /**
   * Farthest-first: gives the farthest item its nearest candidate, again and again. Each such item
   * is a witness.
   */
  private Standing.Choice extend(int[] start, int picks, IntList witnesses, Budget budget) {
    FarthestFirst order =
        new FarthestFirst(
            needyIndex.get(),
            Index.Way.FROM_ITEM,
            new Nearest(distances, needy).moveTo(withFixed(start), budget).gap);
    BitSet chosen = new BitSet();
    for (int member : start) chosen.set(member);
    for (int size = start.length; size < picks; size++) {
      int item = needy[order.farthest().position()];
      witnesses.add(item);
      int next = item;
      if (chosen.get(item) || Arrays.binarySearch(open, item) < 0) {
        int nearest =
            openIndex()
                .nearest(
                    item,
                    Index.Way.TO_ITEM,
                    Double.POSITIVE_INFINITY,
                    at -> !chosen.get(open[at]),
                    budget)
                .position();
        if (nearest < 0 || distances.between(open[nearest], item) >= order.farthest().gap()) break;
        next = open[nearest];
      }
      chosen.set(next);
      order.add(next, budget);
    }
    witnesses.add(needy[order.farthest().position()]);
    return new Standing.Choice(chosen.stream().toArray(), order.farthest().gap());
  }

  int[] withFixed(int[] set) {
    return IntStream.concat(Arrays.stream(set), Arrays.stream(fixed)).toArray();
  }

  /**
   * Each witness needs some server. Of one more witness than there are picks, two share a centre or
   * one has a fixed centre, which under a metric gives the factor of 2.
   */
  private double firstBound(int picks, int[] witnesses, Budget budget) {
    int[] distinct = Arrays.stream(witnesses).distinct().toArray();
    Space metric = distances.metric();
    int[] asked = metric == null ? needy : distinct;
    double[] fixedGap = new Nearest(distances, asked).moveTo(fixed, budget).gap;
    double bound = distances.least();
    double[] fromOthers = new double[metric == null ? asked.length : 0];
    for (int i = 0; i < asked.length; i++) {
      int item = asked[i];
      if (Arrays.binarySearch(open, item) < 0) {
        bound =
            Math.max(bound, Math.min(fixedGap[i], openIndex().nearestServer(item, budget).gap()));
      }
      if (metric == null) {
        fromOthers[i] =
            Math.min(
                fixedGap[i],
                openIndex()
                    .nearest(item, Index.Way.TO_ITEM, fixedGap[i], at -> open[at] != item, budget)
                    .gap());
      }
    }
    // Without a metric: all but so many items are served by another.
    Arrays.sort(fromOthers);
    if (fromOthers.length > picks) {
      return Math.max(bound, fromOthers[fromOthers.length - 1 - picks]);
    }
    if (metric == null || distinct.length <= picks) return bound;
    Index among = distances.index(distinct, budget);
    double closest = Double.POSITIVE_INFINITY;
    for (int item : distinct) {
      closest =
          Math.min(
              closest,
              among
                  .nearest(item, Index.Way.EITHER, closest, at -> distinct[at] != item, budget)
                  .gap());
    }
    double length = metric.lengthOf(closest);
    double half = metric.remotenessOf(Math.max(0, length / 2 - 2 * metric.slack(length)));
    return Math.max(bound, Math.min(half, Arrays.stream(fixedGap).min().orElseThrow()));
  }

  @Override
  public int[] fill(int[] set, int picks, int[] candidates) {
    return set.length == picks
        ? set
        : Objective.super.fill(
            extend(set, picks, new IntList(), Budget.unlimited()).set(), picks, candidates);
  }

  @Override
  public Measure measure(int[] kept) {
    int[] set = roles.withExisting(kept);
    Nearest nearest = new Nearest(distances, needy).moveTo(set, Budget.unlimited());
    int farthest = 0;
    for (int at = 0; at < needy.length; at++) {
      if (nearest.gap[at] > nearest.gap[farthest]) farthest = at;
    }
    int item = needy[farthest];
    double radius =
        Arrays.stream(set)
            .mapToDouble(member -> distances.between(member, item))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (radius != nearest.gap[farthest]) {
      throw new IllegalStateException("the index has missed a nearer member");
    }
    int[] servers = new int[roles.graph().vertexCount()];
    Arrays.fill(servers, -1);
    for (int at = 0; at < needy.length; at++) servers[needy[at]] = nearest.server[at];
    for (int member : set) servers[member] = member;
    return new Measure(
        radius,
        servers[item] < 0 || servers[item] == item ? List.of(item) : List.of(item, servers[item]),
        new Lazy<>(() -> servers));
  }

  @Override
  public double valueOf(double loss) {
    return distances.measureOf(loss);
  }

  @Override
  public int spare(int[] kept, Measure measure) {
    if (measure.loss() == Double.POSITIVE_INFINITY) return 0;
    int[] set = roles.withExisting(kept);
    Budget budget = new Budget(() -> false, 200_000_000);
    Index index = distances.index(set, budget);
    return Spares.count(
        roles,
        kept,
        measure.servers().get(),
        (item, left) -> {
          int at =
              index
                  .nearest(
                      item,
                      Index.Way.TO_ITEM,
                      measure.loss(),
                      position -> left.get(set[position]),
                      budget)
                  .position();
          return at < 0 ? -1 : set[at];
        },
        budget);
  }

  @Override
  public Words words() {
    boolean alike = requireNonNull(roles.graph().origin().rule()).threshold().isOfSimilarity();
    String one =
        new Vocabulary(roles.graph()).one + (roles.demand().isEmpty() ? "" : " of the demand");
    return alike
        ? new Words(
            "radius",
            "The " + one + " that is least like any kept one should be as like one as can be.",
            "gives the least served " + one + " a higher similarity")
        : new Words(
            "radius",
            "The farthest " + one + " should be as near as can be to a kept one.",
            "has a smaller radius");
  }
}
