package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Selections against brute force, on the user's terms: sites on a small grid, often at one spot.
 */
class SelectionTest {
  private static final Solver SOLVER = Solver.builder().threads(1).build();

  /** A spacing of -1 stands for none given, and a rank of -1 for a blank. */
  private record Job(
      int[][] places,
      int[] weights,
      int[] ranks,
      int[] scores,
      int keep,
      int demand,
      int range,
      int spacing,
      boolean most,
      boolean lowest) {
    static Job of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 2 + random.nextInt(11);
      int side = 2 + random.nextInt(6);
      int[][] places = new int[size][];
      Arrays.setAll(places, v -> random.ints(2, 0, side).toArray());
      int demand = random.nextInt(3) == 0 ? random.nextInt(1 << size) & ~1 : 0;
      return new Job(
          places,
          random.nextBoolean()
              ? random.ints(size, 1, 2).toArray()
              : random.ints(size, 0, 5).toArray(),
          random.nextBoolean() ? random.ints(size, -1, 3).toArray() : null,
          random.nextBoolean() ? random.ints(size, -9, 30).toArray() : null,
          random.nextInt(3) == 0
              ? random.nextInt(1 << size) & random.nextInt(1 << size) & ~demand
              : 0,
          demand,
          1 + random.nextInt(3),
          random.nextBoolean() ? -1 : random.nextInt(5),
          random.nextBoolean(),
          random.nextBoolean());
    }

    IntStream items(int mask) {
      return IntStream.range(0, places.length).filter(v -> (mask >> v & 1) != 0);
    }

    List<String> labels(int mask) {
      return items(mask).mapToObj(v -> "s" + v).toList();
    }

    Selection.Builder builder() {
      Sites sites = Sites.cartesian();
      items(-1)
          .forEach(
              v ->
                  sites.add(
                      "s" + v, BigDecimal.valueOf(weights[v], 1), places[v][0], places[v][1]));
      Graph graph = sites.join(Math.max(range, spacing));
      Selection.Builder builder =
          (most ? Selection.most(graph) : Selection.fewest(graph))
              .threshold(BigDecimal.valueOf(range))
              .keep(labels(keep))
              .serve(labels(demand));
      if (spacing >= 0) builder.spacing(BigDecimal.valueOf(spacing));
      if (ranks != null) {
        Map<String, BigDecimal> values = new HashMap<>();
        items(-1)
            .filter(v -> ranks[v] >= 0)
            .forEach(
                v ->
                    values.put(
                        "s" + v,
                        BigDecimal.ONE.scaleByPowerOfTen(lowest ? -400 - ranks[v] : ranks[v])));
        builder = lowest ? builder.priorityLowest("p", values) : builder.priority("tier", values);
      }
      if (scores != null) {
        Map<String, BigDecimal> values = new HashMap<>();
        items(-1).forEach(v -> values.put("s" + v, BigDecimal.valueOf(scores[v])));
        builder = lowest ? builder.preferLowest("score", values) : builder.prefer("score", values);
      }
      return builder;
    }

    boolean within(int u, int v, int limit) {
      return Math.hypot(places[u][0] - places[v][0], places[u][1] - places[v][1]) <= limit;
    }

    boolean serves(int u, int v) {
      return (demand >> u & 1) == 0 && within(u, v, range) && (ranks == null || rank(u) >= rank(v));
    }

    int rank(int v) {
      return (keep >> v & 1) != 0 ? 99 : ranks[v];
    }

    boolean allows(int set) {
      int apart = spacing >= 0 ? spacing : demand != 0 ? 0 : range;
      return (set & keep) == keep
          && (set & demand) == 0
          && (apart == 0
              || items(set & ~keep)
                  .allMatch(u -> items(set).noneMatch(v -> u != v && within(u, v, apart))))
          && items(demand != 0 ? demand : -1)
              .allMatch(
                  v ->
                      items(set).anyMatch(u -> serves(u, v))
                          || items(-1).noneMatch(u -> serves(u, v)));
    }

    /** Lower is better: the weight, and then the preference. */
    long rating(int set) {
      long total = scores == null ? 0 : items(set).map(v -> scores[v]).sum();
      return (most ? -10_000L : 10_000L) * items(set).map(v -> weights[v]).sum()
          + (lowest ? total : -total);
    }
  }

  private static int maskOf(Kept kept) {
    return kept.items().stream().mapToInt(label -> 1 << Integer.parseInt(label.substring(1))).sum();
  }

  @Test
  void everyMixOfConditionsGivesTheOptimum() {
    int infeasible = 0;
    for (long seed = 0; seed < 2000; seed++) {
      Job job = Job.of(seed);
      Selection selection = job.builder().build();
      OptionalLong best =
          IntStream.range(0, 1 << job.places.length)
              .filter(job::allows)
              .mapToLong(job::rating)
              .min();
      Kept kept = SOLVER.select(selection);
      assertThat(kept.status())
          .as("seed " + seed)
          .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (best.isEmpty()) {
        infeasible++;
        assertThat(kept.cause()).isPresent();
        continue;
      }
      int set = maskOf(kept);
      assertThat(job.allows(set)).as("seed " + seed).isTrue();
      assertThat(job.rating(set)).as("seed " + seed).isEqualTo(best.getAsLong());
      job.items(~set)
          .filter(v -> kept.servedBy(v) >= 0)
          .forEach(v -> assertThat(job.serves(kept.servedBy(v), v)).isTrue());
    }
    assertThat(infeasible).isGreaterThan(20);
  }

  @Test
  void theCheckAcceptsExactlyTheAllowedSets() {
    for (long seed = 0; seed < 150; seed++) {
      Job job = Job.of(seed);
      Selection selection = job.builder().build();
      for (int set = 0; set < 1 << job.places.length; set++) {
        assertThat(selection.fault(job.labels(set)).isEmpty())
            .as("seed " + seed)
            .isEqualTo(job.allows(set));
      }
    }
  }

  @Test
  void certificatesReachTheOptimumOrShowThatThereIsNone() {
    for (long seed = 0; seed < 250; seed++) {
      Kept kept = SOLVER.select(Job.of(seed).builder().build());
      CertifiedBounds bounds = SOLVER.certifySelection(kept).bounds();
      assertThat(kept.isFound() ? bounds.isOptimal() : bounds.isInfeasible())
          .as("seed " + seed)
          .isTrue();
    }
  }

  private static Graph scattered(int size, double range) {
    SplittableRandom random = new SplittableRandom(size);
    Sites sites = Sites.cartesian();
    for (int v = 0; v < size; v++) {
      sites.add("s" + v, BigDecimal.ONE, 100 * random.nextDouble(), 100 * random.nextDouble());
    }
    return sites.join(range);
  }

  @Test
  void aCountIsMetAndNeverPassed() {
    Graph graph = scattered(80, 40);
    for (int count : new int[] {12, 30, 79, 200}) {
      for (Selection.Builder builder : List.of(Selection.fewest(graph), Selection.most(graph))) {
        Selection asked = builder.count(count).build();
        Kept kept = SOLVER.select(asked);
        assertThat(kept.items()).hasSizeBetween(Math.min(80, count) - 1, count);
        assertThat(asked.fault(kept.items())).isEmpty();
        assertThat(kept.selection().threshold().orElseThrow().value())
            .isLessThanOrEqualTo(BigDecimal.valueOf(40));
      }
    }
    Kept none = SOLVER.select(Selection.fewest(graph).count(1).build());
    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.cause().orElseThrow()).contains("loosest threshold");
  }

  @Tag("slow")
  @Test
  void aCountIsInfeasibleOnlyIfNoThresholdMeetsIt() {
    int metOnlyWhenTighter = 0;
    for (long seed = 0; seed < 1500; seed++) {
      Job job = Job.of(seed);
      int count = 1 + (int) (seed % 4);
      if (job.places.length > 9) continue;
      Selection.Builder unweighted =
          new Job(
                  job.places,
                  IntStream.range(0, 9).map(v -> 10).toArray(),
                  job.ranks,
                  null,
                  job.keep | (int) (seed % 2),
                  0,
                  3,
                  job.spacing,
                  job.most,
                  job.lowest)
              .builder();
      List<Boolean> fits = new ArrayList<>();
      for (int square : new int[] {9, 8, 5, 4, 2, 1, 0}) {
        Selection at =
            unweighted
                .threshold(BigDecimal.valueOf(Math.min(3, Math.sqrt(square) + 0.001)))
                .build();
        IntSummaryStatistics sizes =
            IntStream.range(0, 1 << job.places.length)
                .filter(set -> at.fault(job.labels(set)).isEmpty())
                .map(Integer::bitCount)
                .summaryStatistics();
        fits.add(sizes.getCount() > 0 && (job.most ? sizes.getMax() : sizes.getMin()) <= count);
      }
      Kept kept = SOLVER.select(unweighted.threshold(BigDecimal.valueOf(3)).count(count).build());
      if (fits.contains(true)) {
        assertThat(kept.items()).as("seed " + seed).hasSizeLessThanOrEqualTo(count);
        metOnlyWhenTighter += fits.get(0) ? 0 : 1;
      } else {
        assertThat(kept.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
      }
    }
    assertThat(metOnlyWhenTighter).isPositive();
  }

  @Test
  void aCountIsNearEvenWithoutTimeOrSaysThatTimeRanOut() {
    Solver solver = Solver.builder().repeatable().timeLimit(Duration.ofMillis(1)).build();
    Graph graph = scattered(2500, 9);
    for (Selection.Builder builder :
        List.of(
            Selection.fewest(graph),
            Selection.most(graph),
            Selection.fewest(graph).spacing(BigDecimal.ONE))) {
      Kept kept = solver.select(builder.count(1000).build());
      assertThat(kept.items().size()).isBetween(850, 1000);
      assertThat(kept.warnings())
          .hasSize(kept.items().size() == 1000 ? 0 : 1)
          .allMatch(warning -> warning.startsWith("time ran out"));
    }
  }

  @Test
  void longNumbersAreDecidedOnAllTheirDigits() {
    int proved = 0;
    for (long seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] pool =
          seed % 2 == 0
              ? new double[] {0.1, 0.2, 0.3, 0.1 + 0.2, 1.2, 70}
              : random.doubles(3, 0, 90).toArray();
      Sites sites = Sites.cartesian();
      Map<String, BigDecimal> scores = new HashMap<>();
      for (int v = 0; v < 9; v++) {
        sites.add(
            "s" + v,
            BigDecimal.valueOf(pool[random.nextInt(pool.length)]),
            random.nextInt(4),
            random.nextInt(3));
        scores.put(
            "s" + v, BigDecimal.valueOf(seed % 3 == 0 ? random.nextInt(4) : random.nextDouble()));
      }
      Graph graph = sites.join(1);
      boolean most = random.nextBoolean();
      Selection selection =
          (most ? Selection.most(graph) : Selection.fewest(graph)).prefer("q", scores).build();
      Function<List<String>, BigDecimal> rating =
          set ->
              set.stream()
                  .map(
                      s ->
                          graph
                              .weight(graph.indexOf(s))
                              .multiply(new BigDecimal(most ? "-1e40" : "1e40"))
                              .subtract(scores.get(s)))
                  .reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal best =
          IntStream.range(0, 512)
              .mapToObj(
                  set ->
                      IntStream.range(0, 9)
                          .filter(v -> (set >> v & 1) != 0)
                          .mapToObj(graph::label)
                          .toList())
              .filter(set -> selection.fault(set).isEmpty())
              .map(rating)
              .min(Comparator.naturalOrder())
              .orElseThrow();
      Kept kept = SOLVER.select(selection);
      assertThat(rating.apply(kept.items())).as("seed " + seed).isEqualByComparingTo(best);
      proved += kept.status() == Status.OPTIMAL ? 1 : 0;
    }
    assertThat(proved).isEqualTo(200);
  }

  @Test
  void linksAreThePairsInWhichOneCanServeTheOther() {
    Sites sites = Sites.cartesian().add("mast", BigDecimal.ONE, 0, 0);
    List<String> homes = IntStream.range(0, 100_000).mapToObj(v -> "h" + v).toList();
    homes.forEach(home -> sites.add(home, BigDecimal.ONE, 1, 0));
    Selection selection = Selection.fewest(sites.join(5)).serve(homes).build();
    assertThat(selection.linkCount()).isEqualTo(100_000);
    assertThat(SOLVER.select(selection).servedBy(100_000)).isZero();
  }

  @Test
  void aCountLosesNoDemand() {
    Graph graph = scattered(80, 40);
    List<String> demand = IntStream.range(30, 80).mapToObj(graph::label).toList();
    Kept kept = SOLVER.select(Selection.fewest(graph).serve(demand).count(25).build());
    assertThat(IntStream.range(30, 80).map(kept::servedBy)).doesNotContain(-1);
  }

  @Test
  void anItemThatCannotBeServedIsNamed() {
    Graph graph =
        Sites.cartesian()
            .add("west", BigDecimal.ONE, 0, 0)
            .add("east", BigDecimal.ONE, 3, 0)
            .join(5);
    Kept kept =
        SOLVER.select(
            Selection.fewest(graph)
                .threshold(BigDecimal.ONE)
                .spacing(BigDecimal.valueOf(5))
                .build());
    assertThat(kept.cause().orElseThrow()).startsWith("east cannot be served");
    assertThatThrownBy(() -> Selection.fewest(graph).spacing(BigDecimal.TEN).build())
        .hasMessageContaining("looser");
  }

  @Test
  void aRepeatableRunThatIsCutShortRepeats() {
    Selection selection = Selection.fewest(scattered(2500, 9)).build();
    Solver.Builder builder = Solver.builder().repeatable().timeLimit(Duration.ofMillis(400));
    Kept first = builder.threads(1).build().select(selection);
    Kept second = builder.threads(4).build().select(selection);
    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    assertThat(second.items()).isEqualTo(first.items());
    assertThat(second.bound()).isEqualTo(first.bound());
  }

  @Test
  void copiesOfARecordCountOnce() {
    Sites sites = Sites.cartesian();
    for (int v = 0; v < 150_000; v++) sites.add("s" + v, BigDecimal.valueOf(1 + v % 7), v % 3, 0);
    Graph graph = sites.join(1);
    assertThat(graph.edgeCount()).isGreaterThan(Integer.MAX_VALUE);
    assertThat(SOLVER.select(Selection.most(graph).build()).bound()).isEqualByComparingTo("14");
    assertThat(SOLVER.minimumCover(graph).independentSetBound()).isEqualByComparingTo("14");
    assertThat(SOLVER.solve(graph).independentSetWeight()).isEqualByComparingTo("1");
  }
}
