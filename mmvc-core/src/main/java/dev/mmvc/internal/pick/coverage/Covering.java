package dev.mmvc.internal.pick.coverage;

import dev.mmvc.Score;
import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.Spares;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.question.Servers;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.util.IndexedHeap;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Lazy;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the items that are linked to the most demand. The loss is that demand, in whole units,
 * negated.
 */
public final class Covering implements Objective {
  /** Sums of units must be exact as doubles. */
  private static final long MOST_UNITS = 1L << 52;

  private final Roles roles;
  private final Neighbours links;
  private final LinkRule.Test mayServe;
  private final Weights demand;
  private final String demandName;
  private final Lazy<Reach> reach;
  private final BitSet unreachable;

  /** Without scores, each item's demand is 1. */
  public Covering(Roles roles, @Nullable Scores scores) {
    this.roles = roles;
    StoredGraph graph = roles.graph();
    LinkRule rule = graph.origin().rule();
    if (rule != null && rule.isOpen()) {
      throw new Refusal(
          "the goal coverage needs a link rule, such as Options.range or Options.linkAtMost");
    }
    links = graph.links();
    Origin.Directions directions = graph.origin().directions();
    mayServe = directions == null ? (u, v) -> true : directions.at(null);
    demandName = scores == null ? "" : scores.name();
    demand =
        Weights.of(
            IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> demandOf(v, scores))
                .toArray(BigDecimal[]::new),
            MOST_UNITS);
    reach =
        new Lazy<>(() -> Reach.of(roles, demand.units(), servers(roles.fixed(), false), mayServe));
    int[] servers = servers(roles.withExisting(roles.candidates().stream().toArray()), false);
    unreachable = new BitSet();
    roles.needy().stream().filter(v -> servers[v] < 0).forEach(unreachable::set);
  }

  private BigDecimal demandOf(int item, @Nullable Scores scores) {
    if (!roles.needy().get(item)) return BigDecimal.ZERO;
    if (scores == null) return BigDecimal.ONE;
    BigDecimal value = scores.values()[item];
    String objection =
        value == null ? "is blank; write 0 if there is none" : Weights.objection(value);
    if (value == null || objection != null) {
      throw new Refusal(
          "the " + Vocabulary.name(scores.name()) + " of " + roles.name(item) + " " + objection);
    }
    return value;
  }

  /** For each needy item, a member that serves it: the nearest, or else any. */
  private int[] servers(int[] set, boolean nearest) {
    boolean[] marks = new boolean[links.size()];
    for (int member : set) marks[member] = true;
    return Servers.nearest(
        nearest ? roles.graph().origin() : Origin.NONE,
        links,
        marks,
        roles.needy()::get,
        v -> 0,
        mayServe);
  }

  @Override
  public void check(int picks) {}

  /**
   * The greedy rule. A candidate's gain only falls, so it is computed again only when it is first
   * in line.
   */
  @Override
  public List<Member> begin(int picks, Standing standing, Resources resources, Budget budget) {
    Reach open = reach.get();
    Incidence cover = open.cover();
    long[] left = open.demand().clone();
    IndexedHeap queue = new IndexedHeap(cover.candidates());
    for (int c = 0; c < cover.candidates(); c++) queue.put(c, -open.gainOf(c));
    long bound = Arrays.stream(left).sum();
    long covered = 0;
    long gain = 0;
    IntList set = new IntList();
    while (set.size() < picks && !queue.isEmpty() && queue.leastKey() < 0) {
      long hoped = -queue.leastKey();
      int c = queue.poll();
      long own = Arrays.stream(cover.itemsOf()[c]).mapToLong(item -> left[item]).sum();
      if (own < hoped) {
        queue.put(c, -own);
        continue;
      }
      gain = own;
      if (gain <= (bound - covered) / picks) bound = covered + picks * gain;
      covered += gain;
      set.add(c);
      for (int item : cover.itemsOf()[c]) left[item] = 0;
    }
    budget.spend(10 * cover.entries());
    open.offer(set.toArray(), standing);
    standing.raise((double) -(open.settled() + (picks == 0 ? 0 : bound)));
    if (standing.isClosed()) return List.of();
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < resources.threads(); i++) {
      members.add(
          new Member(
              "search",
              () -> 1,
              new CoverageAnnealing(
                  open,
                  set.toArray(),
                  (double) gain,
                  standing,
                  resources.horizon(),
                  31 * resources.seed() + i)));
    }
    CoverageTree tree = new CoverageTree(open, picks, (double) gain, standing);
    members.add(new Member("proof", tree::promise, tree));
    return members;
  }

  @Override
  public Measure measure(int[] kept) {
    int[] servers = servers(roles.withExisting(kept), true);
    return new Measure(
        (double)
            -roles.needy().stream()
                .filter(v -> servers[v] >= 0)
                .mapToLong(v -> demand.units()[v])
                .sum(),
        List.of(),
        new Lazy<>(() -> servers));
  }

  /** The figures of a measured set, from the demand as it was given. */
  public Score.Coverage figures(Measure measure) {
    int[] servers = measure.servers().get();
    int[] before = servers(roles.withExisting(new int[0]), false);
    return new Score.Coverage(
        amount(v -> servers[v] >= 0),
        amount(v -> before[v] >= 0),
        amount(unreachable::get),
        amount(v -> true));
  }

  private Score.Amount amount(IntPredicate counted) {
    return new Score.Amount(
        demand.sum(counted), (int) roles.needy().stream().filter(counted).count());
  }

  /** The most demand that a choice with no smaller loss can cover. */
  public BigDecimal boundOf(double loss) {
    BigDecimal rounded = demand.value((long) -loss);
    return demand.isRounded()
        ? Weights.plain(rounded.add(demand.roundingError()))
            .min(demand.sum(v -> !unreachable.get(v)))
        : rounded;
  }

  /** The largest loss at which a choice surely covers a share of all demand. */
  public double lossAt(BigDecimal share) {
    BigDecimal wanted = demand.total().multiply(share);
    BigDecimal reachable = demand.sum(v -> !unreachable.get(v));
    if (reachable.compareTo(wanted) < 0) {
      throw new Refusal(
          "even all candidates cover only "
              + reachable
                  .movePointRight(2)
                  .divide(demand.total(), new MathContext(4, RoundingMode.FLOOR))
                  .toPlainString()
              + "% of the demand; ask for less, or loosen the link rule");
    }
    long all =
        IntStream.range(0, links.size())
            .filter(v -> !unreachable.get(v))
            .mapToLong(v -> demand.units()[v])
            .sum();
    return (double)
        -Math.min(
            all,
            wanted
                .add(demand.roundingError())
                .divide(demand.unit(), 0, RoundingMode.CEILING)
                .longValueExact());
  }

  /** Whether a bound on the loss proves that a share is out of reach. */
  public boolean excludes(double bound, BigDecimal share) {
    return boundOf(bound).compareTo(demand.total().multiply(share)) < 0;
  }

  @Override
  public double valueOf(double loss) {
    return boundOf(loss).doubleValue();
  }

  @Override
  public int spare(int[] kept, Measure measure) {
    Budget budget = new Budget(() -> false, 200_000_000);
    int[] servers = measure.servers().get().clone();
    Arrays.setAll(servers, v -> demand.get(v).signum() == 0 ? -1 : servers[v]);
    return Spares.count(
        roles,
        kept,
        servers,
        (item, left) -> {
          int[] around = links.around(item);
          budget.spend(20 + 4L * around.length);
          return left.get(item)
              ? item
              : Arrays.stream(around)
                  .filter(u -> left.get(u) && mayServe.links(u, item))
                  .findFirst()
                  .orElse(-1);
        },
        budget);
  }

  @Override
  public BitSet unreachable() {
    return unreachable;
  }

  @Override
  public Words words() {
    String many =
        new Vocabulary(roles.graph()).one
            + "s"
            + (roles.demand().isEmpty() ? "" : " of the demand");
    return new Words(
        "covered",
        "As many "
            + many
            + " as can be should be "
            + (roles.demand().isEmpty() ? "kept or " : "")
            + "linked to a kept one"
            + (demandName.isEmpty() ? "." : ", each weighed by its " + demandName + "."),
        "covers more");
  }
}
