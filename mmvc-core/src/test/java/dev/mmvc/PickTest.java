package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mmvc.internal.graph.StoredGraph;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Every goal against brute force, on small points and pairs with ties, duplicates and every role.
 */
class PickTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** The gaps are distances, or negated similarities, computed here from the data. */
  private static final class Case {
    final SplittableRandom random;
    final int size;
    final double[][] gap;
    final StoredGraph graph;
    final double[] people;
    int sign = 1;
    int keep;
    int exclude;
    int demand;
    int existing;
    boolean arePoints;

    Case(long seed, int most, Pick.Goal goal) {
      random = new SplittableRandom(seed);
      size = random.nextInt(most / 4, most + 1);
      gap = new double[size][size];
      people = random.ints(size, 0, 6).mapToDouble(each -> each * 0.25).toArray();
      arePoints = random.nextInt(3) > 0;
      StoredGraph plain =
          (StoredGraph)
              (arePoints ? points(goal == Pick.Goal.COVERAGE) : pairs(goal == Pick.Goal.COVERAGE));
      boolean sided = goal != Pick.Goal.SPREAD && random.nextInt(3) == 0;
      boolean hasRoles = random.nextBoolean();
      for (int v = 1; v < size; v++) {
        int role = random.nextInt(12);
        if (sided && role > 6) demand |= 1 << v;
        if (hasRoles && role == 0) keep |= 1 << v;
        if (hasRoles && role == 1) exclude |= 1 << v;
        if (hasRoles && role == 2) existing |= 1 << v;
      }
      graph = plain;
      plain.origin().existing().or(BitSet.valueOf(new long[] {existing}));
    }

    private Graph points(boolean linked) {
      int kind = random.nextInt(Metric.values().length + 1);
      Metric metric = kind == Metric.values().length ? Metric.EUCLIDEAN : Metric.values()[kind];
      boolean areSites = kind == Metric.values().length;
      int length = areSites ? 2 : random.nextInt(3) == 0 ? 24 : metric == Metric.TANIMOTO ? 6 : 3;
      int range = metric == Metric.TANIMOTO ? 2 : random.nextBoolean() ? 4 : 100;
      double[][] rows =
          Stream.generate(() -> random.ints(length, 0, range).asDoubleStream().toArray())
              .limit(size)
              .toArray(double[][]::new);
      Vectors vectors = Vectors.comparedBy(metric);
      Sites sites = Sites.cartesian();
      sign = metric.isSimilarity() ? -1 : 1;
      for (int u = 0; u < size; u++) {
        if (metric == Metric.COSINE) rows[u][0]++;
        if (areSites) {
          sites.add("" + u, BigDecimal.ONE, rows[u]);
        } else {
          vectors.add("" + u, rows[u]);
        }
      }
      for (int u = 0; u < size; u++) {
        for (int v = 0; v < size; v++) {
          gap[u][v] = u == v ? Math.min(0, sign) : sign * measure(metric, rows[u], rows[v]);
        }
      }
      if (!linked) return areSites ? sites.unlinked() : vectors.unlinked();
      BigDecimal limit = cut();
      return areSites
          ? sites.join(limit.doubleValue())
          : vectors.join(sign > 0 ? Threshold.atMost(limit) : Threshold.atLeast(limit));
    }

    private static double measure(Metric metric, double[] a, double[] b) {
      ToDoubleFunction<DoubleBinaryOperator> sum =
          term ->
              IntStream.range(0, a.length).mapToDouble(k -> term.applyAsDouble(a[k], b[k])).sum();
      return switch (metric) {
        case EUCLIDEAN -> Math.sqrt(sum.applyAsDouble((x, y) -> (x - y) * (x - y)));
        case MANHATTAN -> sum.applyAsDouble((x, y) -> Math.abs(x - y));
        case HAMMING -> sum.applyAsDouble((x, y) -> x == y ? 0 : 1);
        case TANIMOTO -> sum.applyAsDouble(Math::min) / Math.max(1, sum.applyAsDouble(Math::max));
        case COSINE ->
            sum.applyAsDouble((x, y) -> x * y)
                / Math.sqrt(
                    sum.applyAsDouble((x, y) -> x * x) * sum.applyAsDouble((x, y) -> y * y));
      };
    }

    private Graph pairs(boolean linked) {
      double absent = random.nextBoolean() ? 0 : 0.4;
      sign = random.nextBoolean() ? 1 : -1;
      for (int u = 0; u < size; u++) {
        gap[u][u] = sign > 0 ? 0 : -FAR;
        for (int v = 0; v < u; v++) {
          gap[u][v] = random.nextDouble() < absent ? FAR : sign * random.nextInt(12);
          gap[v][u] = gap[u][v];
        }
      }
      double[][] values = Arrays.stream(gap).map(double[]::clone).toArray(double[][]::new);
      Pairs pairs =
          !linked
              ? (sign > 0 ? Pairs.ofDistances() : Pairs.ofSimilarities())
              : Pairs.linkedIf(sign > 0 ? Threshold.atMost(cut()) : Threshold.atLeast(cut()));
      for (int u = 0; u < size; u++) {
        pairs.add("" + u);
        for (int v = 0; v < u; v++) {
          if (values[u][v] < FAR) {
            pairs.add("" + u, "" + v, BigDecimal.valueOf(sign * values[u][v]));
          }
        }
      }
      return pairs.join();
    }

    /** Returns a threshold between two gaps, and makes the gaps beyond it infinite. */
    private BigDecimal cut() {
      double[] sorted =
          Arrays.stream(gap)
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      double limit = (sorted.length == 0 ? 0 : sorted[sorted.length / 4]) + 1.234e-6;
      for (double[] row : gap) Arrays.setAll(row, v -> row[v] <= limit ? row[v] : FAR);
      return BigDecimal.valueOf(sign * limit);
    }

    IntStream members(int mask) {
      return IntStream.range(0, size).filter(v -> (mask >> v & 1) != 0);
    }

    List<String> labels(int mask) {
      return members(mask).mapToObj(String::valueOf).toList();
    }

    int candidates() {
      return ((1 << size) - 1) & ~(exclude | demand | existing);
    }

    IntStream needy() {
      return members(demand != 0 ? demand : arePoints ? ~existing : -1);
    }

    double nearest(int item, int set) {
      double least = FAR;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        least = Math.min(least, gap[Integer.numberOfTrailingZeros(rest)][item]);
      }
      return least;
    }

    double loss(Pick.Goal goal, int set) {
      return switch (goal) {
        case RADIUS -> needy().mapToDouble(v -> nearest(v, set | existing)).max().orElseThrow();
        case SPREAD ->
            -members(set)
                .mapToDouble(v -> nearest(v, (set | existing) & ~(1 << v)))
                .min()
                .orElseThrow();
        case COVERAGE ->
            -needy()
                .filter(v -> nearest(v, set | existing) < FAR)
                .mapToDouble(v -> people[v])
                .sum();
      };
    }

    double lossOf(Pick.Goal goal, double value) {
      return goal == Pick.Goal.COVERAGE
          ? -value
          : goal == Pick.Goal.SPREAD ? -sign * value : sign * value;
    }

    double least(Pick.Goal goal, int count, int set, int from) {
      if (Integer.bitCount(set) == count) return loss(goal, set);
      return members(candidates() & ~set & -(1 << from))
          .mapToDouble(v -> least(goal, count, set | 1 << v, v + 1))
          .min()
          .orElse(FAR);
    }

    Pick.Builder builder(Pick.Goal goal) {
      Pick.Builder pick =
          Pick.of(graph, goal).keep(labels(keep)).exclude(labels(exclude)).serve(labels(demand));
      return goal != Pick.Goal.COVERAGE
          ? pick
          : pick.demand(
              "people",
              members(-1)
                  .boxed()
                  .collect(Collectors.toMap(String::valueOf, v -> BigDecimal.valueOf(people[v]))));
    }
  }

  private static int maskOf(Picks picks) {
    return picks.items().stream().mapToInt(label -> 1 << Integer.parseInt(label)).sum();
  }

  private static void assertSolves(Pick.Goal goal, long seed, int most, int mostPicks) {
    Case given = new Case(seed, most, goal);
    int count =
        Math.min(
            Integer.bitCount(given.candidates()),
            Integer.bitCount(given.keep)
                + given.random.nextInt(given.keep == 0 ? 1 : 0, mostPicks + 1));
    boolean isLost = goal == Pick.Goal.RADIUS && given.loss(goal, given.candidates()) == FAR;
    if (isLost || (goal == Pick.Goal.SPREAD && count == 1 && given.existing == 0)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> given.builder(goal).count(count).build());
      return;
    }
    Pick pick = given.builder(goal).count(count).build();
    double best = given.least(goal, count, given.keep, 0);
    Picks quick = Solver.builder().timeLimit(Duration.ZERO).build().pick(pick);
    Picks picks = Solver.builder().threads(1 + (int) (seed & 1)).seed(seed).build().pick(pick);
    for (Picks each : List.of(quick, picks)) {
      assertThat(each.items())
          .hasSize(count)
          .containsAll(given.labels(given.keep))
          .isSubsetOf(given.labels(given.candidates()));
      assertThat(given.lossOf(goal, each.value()))
          .isCloseTo(given.loss(goal, maskOf(each)), within(1e-9));
      assertThat(given.lossOf(goal, each.bound())).isLessThanOrEqualTo(best + 1e-9);
    }
    assertThat(given.lossOf(goal, picks.value())).isCloseTo(best, within(1e-9));
    assertThat(picks.status()).isEqualTo(best == FAR ? Status.INFEASIBLE : Status.OPTIMAL);
    if (picks.warnings().stream().anyMatch(warning -> warning.startsWith("fewer"))) {
      assertThat(given.least(goal, count - 1, given.keep, 0)).isCloseTo(best, within(1e-9));
    }
    Score score = pick.score(picks.items());
    assertThat(
            goal == Pick.Goal.COVERAGE
                ? score.coverage().orElseThrow().covered().weight().doubleValue()
                : (goal == Pick.Goal.RADIUS ? score.radius() : score.spread())
                    .orElseThrow()
                    .value())
        .isEqualTo(picks.value());
  }

  @Property(tries = 900, seed = "1")
  void eachGoalIsSolvedAndProved(@ForAll Pick.Goal goal, @ForAll long seed) {
    assertSolves(goal, seed, 12, 5);
  }

  /** With so many points, the tree of balls and the cells are in use. */
  @Property(tries = 450, seed = "2")
  void soAreFewPicksAmongMorePoints(@ForAll Pick.Goal goal, @ForAll long seed) {
    assertSolves(goal, seed, 30, 3);
  }

  @Property(tries = 200, seed = "3")
  void aShareTakesTheFewestThatCoverIt(@ForAll long seed) {
    Pick.Goal goal = Pick.Goal.COVERAGE;
    Case given = new Case(seed, 12, goal);
    BigDecimal share = BigDecimal.valueOf(given.random.nextInt(1, 9) / 8.0);
    double wanted = -share.doubleValue() * given.needy().mapToDouble(v -> given.people[v]).sum();
    if (given.loss(goal, given.candidates()) > wanted) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> given.builder(goal).share(share).build());
      return;
    }
    int fewest = Integer.bitCount(given.keep);
    while (given.least(goal, fewest, given.keep, 0) > wanted) fewest++;
    Picks picks =
        Solver.builder().threads(1).build().pick(given.builder(goal).share(share).build());
    assertThat(picks.items()).hasSize(fewest);
    assertThat(picks.countBound()).hasValue(fewest);
    assertThat(picks.status()).isEqualTo(Status.OPTIMAL);
    assertThat(given.loss(goal, maskOf(picks))).isLessThanOrEqualTo(wanted);
  }

  private static double[][] cloud(long seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> random.ints(2, 0, 300).asDoubleStream().toArray())
        .limit(size)
        .toArray(double[][]::new);
  }

  /**
   * Brute force cannot reach sizes at which cells split often, but a table of the same distances
   * uses neither cells nor balls.
   */
  @Property(tries = 24, seed = "4")
  void pointsAndTheirTableHaveTheSameOptimum(@ForAll boolean spreads, @ForAll long seed) {
    double[][] points = cloud(seed, 160);
    Vectors vectors = Vectors.comparedBy(Metric.MANHATTAN);
    Pairs pairs = Pairs.ofDistances();
    for (int u = 0; u < points.length; u++) {
      vectors.add("" + u, points[u]);
      for (int v = 0; v < u; v++) {
        pairs.add(
            "" + v,
            "" + u,
            BigDecimal.valueOf(Case.measure(Metric.MANHATTAN, points[u], points[v])));
      }
    }
    Solver solver = Solver.builder().threads(1).build();
    List<Picks> both =
        Stream.of(vectors.unlinked(), pairs.join())
            .map(
                graph ->
                    solver.pick(
                        Pick.of(graph, spreads ? Pick.Goal.SPREAD : Pick.Goal.RADIUS)
                            .keep(seed % 2 == 0 ? List.of("7") : List.of())
                            .count(7)
                            .build()))
            .toList();
    assertThat(both).extracting(Picks::status).containsOnly(Status.OPTIMAL);
    assertThat(both.get(0).value()).isEqualTo(both.get(1).value());
  }

  @Test
  void aRepeatableRunRepeatsAndBeatsFarthestFirst() {
    Sites sites = Sites.cartesian();
    double[][] points = cloud(1, 3000);
    for (int v = 0; v < points.length; v++) sites.add("" + v, BigDecimal.ONE, points[v]);
    Graph graph = sites.join(12);
    for (Pick.Goal goal : Pick.Goal.values()) {
      Pick pick = Pick.of(graph, goal).count(60).build();
      Solver solver = Solver.builder().repeatable().timeLimit(Duration.ofMillis(300)).build();
      Picks first = solver.pick(pick);
      assertThat(solver.pick(pick).toString()).isEqualTo(first.toString());
      double greedy = Solver.builder().timeLimit(Duration.ZERO).build().pick(pick).value();
      assertThat((first.value() - greedy) * (goal == Pick.Goal.RADIUS ? -1 : 1)).isPositive();
    }
  }
}
