package dev.mmvc.internal.pick.spread;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.BallTree;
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
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Picks the items whose closest pair is farthest apart. That gap is the spread, and the loss is its
 * negation. A pair of two existing items does not count.
 */
public final class Dispersion implements Objective {
  /**
   * Cells pay only where each pick has many candidates, and the picks are few enough for a proof.
   */
  private static final int CANDIDATES_EACH = 12;

  private static final int MOST_PICKS_IN_CELLS = 500;

  /**
   * Hopping starts on an even net with so many candidates for each pick, if that takes no more than
   * this work.
   */
  private static final int NET_EACH = 80;

  private static final long NET_WORK = 500_000_000;

  final Distances distances;
  final int[] open;
  private final Roles roles;
  private final Lazy<Index> index;
  private final Lazy<double[]> room;

  public Dispersion(Roles roles, Distances distances) {
    if (!roles.demand().isEmpty()) {
      throw new Refusal(
          "the goal spread serves nothing, so it takes no demand; leave out Options.serve,"
              + " Options.from and Options.to");
    }
    this.roles = roles;
    this.distances = distances;
    open = roles.open();
    index = new Lazy<>(() -> distances.index(open, Budget.unlimited()));
    room = new Lazy<>(this::measureRoom);
  }

  Index index() {
    return index.get();
  }

  /**
   * By position: each open candidate's gap from the fixed items, but no more than those have among
   * themselves.
   */
  double[] room() {
    return room.get();
  }

  private double[] measureRoom() {
    Budget budget = Budget.unlimited();
    Index fixed = distances.index(roles.fixed(), budget);
    double ceiling = -measure(roles.staying().stream().toArray()).loss();
    return Arrays.stream(open)
        .mapToDouble(
            item ->
                Math.min(
                    ceiling,
                    fixed.nearest(item, Index.Way.EITHER, ceiling, at -> true, budget).gap()))
        .toArray();
  }

  @Override
  public void check(int picks) {
    if (picks + roles.fixed().length < 2) {
      throw new Refusal("a spread is between two items, so Pick.count must be at least 2");
    }
  }

  @Override
  public List<Member> begin(int picks, Standing standing, Resources resources, Budget budget) {
    FarthestFirst order = new FarthestFirst(index(), Index.Way.EITHER, room().clone());
    int[] set = new int[picks];
    double spread = -measure(roles.staying().stream().toArray()).loss();
    for (int i = 0; i < picks; i++) {
      Index.Found next = order.farthest();
      set[i] = open[next.position()];
      spread = next.gap();
      order.add(set[i], budget);
      order.retire(next.position());
    }
    standing.offer(set, -spread);
    standing.raise(
        picks <= 1 || picks == open.length ? -spread : -firstBound(picks, spread, budget));
    if (standing.isClosed()) return List.of();
    boolean inCells =
        index() instanceof BallTree
            && picks <= MOST_PICKS_IN_CELLS
            && open.length > CANDIDATES_EACH * picks;
    Lazy<int[]> net = new Lazy<>(() -> net(NET_EACH * picks));
    SplittableRandom seeds = new SplittableRandom(resources.seed());
    Supplier<Prover.Attempt> attempts =
        () ->
            inCells
                ? new CellAttempt(this, picks, standing, resources.seed())
                : new PackingAttempt(this, picks, standing, resources.seed());
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < resources.threads(); i++) {
      NearLists lists =
          new NearLists(this, IntStream.range(0, open.length).toArray(), resources.threads());
      if (inCells) {
        Hopping hopping =
            new Hopping(
                this,
                picks,
                standing,
                lists,
                new Lazy<>(() -> new NearLists(this, net.get(), resources.threads())),
                seeds.nextLong());
        members.add(new Member("search", hopping::promise, hopping));
      } else {
        members.add(
            new Member(
                "search",
                () -> 1,
                new SpreadSwaps(this, picks, standing, lists, seeds.nextLong())));
      }
    }
    members.add(Prover.closing(standing, attempts, inCells ? 3 : 0.3));
    members.add(Prover.climbing(standing, attempts, -distances.most(), -distances.least()));
    return members;
  }

  /** The positions of up to so many candidates that lie evenly. */
  private int[] net(int size) {
    if (size >= open.length) return IntStream.range(0, open.length).toArray();
    FarthestFirst order =
        new FarthestFirst(index(), Index.Way.EITHER, new Nearest(distances, open).gap);
    Budget budget = new Budget(() -> false, NET_WORK);
    IntList net = new IntList();
    while (net.size() < size && (!budget.isOver() || net.size() < 2 * size / NET_EACH)) {
      net.add(order.farthest().position());
      order.add(open[net.last()], budget);
      order.retire(net.last());
    }
    return net.toArray();
  }

  /**
   * Under a metric, two of any picks lie near the same one of farthest-first's earlier picks, which
   * gives the factor of 2. Otherwise each pick needs enough others that are far from it.
   */
  private double firstBound(int picks, double greedy, Budget budget) {
    Space metric = distances.metric();
    double[] most = room().clone();
    for (int at = 0; metric == null && at < open.length; at++) {
      DoubleStream.Builder row = DoubleStream.builder();
      index()
          .scan(
              open[at],
              Index.Way.EITHER,
              Double.POSITIVE_INFINITY,
              (other, gap) -> {
                row.add(gap);
                return Double.POSITIVE_INFINITY;
              },
              budget);
      double[] gaps = row.build().sorted().toArray();
      if (open.length - picks + 1 < gaps.length) {
        most[at] = Math.min(most[at], gaps[open.length - picks + 1]);
      }
    }
    Arrays.sort(most);
    double bound = most[most.length - picks];
    if (metric == null) return bound;
    double length = metric.lengthOf(greedy);
    return Math.min(
        bound,
        Math.max(
            greedy,
            length == 0 && metric.slack(0) < 1e-100
                ? greedy
                : metric.remotenessOf(2 * length + 4 * metric.slack(length))));
  }

  /** The spread of open candidates, given by their positions. */
  double spreadOf(int[] positions, Budget budget) {
    int[] set = itemsAt(positions);
    Index among = distances.index(set, budget);
    double spread = Arrays.stream(positions).mapToDouble(at -> room()[at]).min().orElseThrow();
    for (int item : set) {
      spread =
          Math.min(
              spread,
              among.nearest(item, Index.Way.EITHER, spread, at -> set[at] != item, budget).gap());
    }
    return spread;
  }

  int[] itemsAt(int[] positions) {
    return Arrays.stream(positions).map(at -> open[at]).toArray();
  }

  @Override
  public Measure measure(int[] kept) {
    Budget budget = Budget.unlimited();
    int[] set = roles.withExisting(kept);
    Index among = distances.index(set, budget);
    double spread = Double.POSITIVE_INFINITY;
    List<Integer> pair = List.of();
    for (int item : kept) {
      Index.Found other =
          among.nearest(item, Index.Way.EITHER, spread, at -> set[at] != item, budget);
      if (other.gap() >= spread) continue;
      spread = distances.apart(item, set[other.position()]);
      pair = List.of(item, set[other.position()]);
    }
    return new Measure(
        -spread,
        pair,
        new Lazy<>(
            () -> {
              int[] servers =
                  new Nearest(distances, IntStream.range(0, roles.graph().vertexCount()).toArray())
                      .moveTo(set, Budget.unlimited())
                      .server;
              for (int member : set) servers[member] = member;
              return servers;
            }));
  }

  @Override
  public long measuringTime(long beginning) {
    return beginning / 4;
  }

  @Override
  public double valueOf(double loss) {
    return distances.measureOf(-loss);
  }

  @Override
  public Words words() {
    String many = new Vocabulary(roles.graph()).one + "s";
    return requireNonNull(roles.graph().origin().rule()).threshold().isOfSimilarity()
        ? new Words(
            "spread",
            "The two kept " + many + " that are most alike should be as unlike as can be.",
            "gives its closest pair a lower similarity")
        : new Words(
            "spread",
            "The closest two kept " + many + " should be as far apart as can be.",
            "has a wider spread");
  }
}
