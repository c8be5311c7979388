package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Solver;
import dev.mmvc.Status;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two sides, directions and existing items, from their files to the optimum of brute force. */
class SidesTest {
  private static final Solver SOLVER = Solver.builder().threads(1).build();

  @TempDir Path folder;

  private static Graph read(String text, GraphFiles.Options options) throws IOException {
    return Texts.read(Texts.expand(text).getBytes(UTF_8), options);
  }

  private static GraphFiles.Options within(int minutes) {
    return GraphFiles.options().linkAtMost(BigDecimal.valueOf(minutes));
  }

  private static List<String> fewest(Graph graph) {
    return SOLVER.select(Selection.fewest(graph).build()).items();
  }

  @Test
  void eachSideHasItsOwnIds() throws IOException {
    String pairs = "store,tract,minutes/1,1,20/1,2,4/2,1,3/2,2,5/";
    assertThat(fewest(read(pairs, within(9).sides("store", "tract")))).containsExactly("2");
    assertThat(fewest(read(",1,2/1,20,4/2,3,5/", within(9).candidatesInRows(true))))
        .containsExactly("2");
    assertThat(fewest(read(",1,2/1,20,3/2,4,5/", within(9).candidatesInRows(false))))
        .containsExactly("2");
    Path tracts = Files.writeString(folder.resolve("tracts.txt"), "t1\nt2\nt3\n");
    String wide = ",s1,s2/t1,20.5,3/t2,4,5.5/t3,30,1/";
    assertThat(fewest(read(wide, within(9).serve(tracts)))).containsExactly("s2");
    assertThatThrownBy(() -> read(wide, within(9))).hasMessageContaining("Options.from(rows)");
  }

  @Test
  void aTableThatPlainlyHasTwoSidesIsRefusedWithoutThem() throws IOException {
    Graph graph = read("from,to,minutes/s1,t1,20/s1,t2,4/s2,t1,3/s2,t2,5/", within(9));
    assertThatThrownBy(() -> fewest(graph)).hasMessageContaining("Options.from");
    Path demand = Files.writeString(folder.resolve("demand.txt"), "2\n");
    assertThatThrownBy(() -> read("from,to,minutes/1,1,20/1,2,4/", within(9).serve(demand)))
        .hasMessageContaining("from itself");
    assertThat(read("from,to,minutes/a,b,20/b,a,4/", within(9)).warnings())
        .anyMatch(warning -> warning.contains("Options.directed"));
  }

  /** A matrix of times, with masks of items. A spacing of -1 stands for none given. */
  private record Job(
      int[][] times,
      int[] weights,
      boolean directed,
      int existing,
      int excluded,
      int spacing,
      boolean most) {
    private static final int RANGE = 4;

    IntStream items(int mask) {
      return IntStream.range(0, times.length).filter(v -> (mask >> v & 1) != 0);
    }

    boolean near(int u, int v, int limit) {
      return u != v && Math.min(times[u][v], times[v][u]) <= limit;
    }

    boolean serves(int u, int v) {
      return u == v || (directed ? times[u][v] <= RANGE : near(u, v, RANGE));
    }

    boolean mayBeKept(int v) {
      return (excluded >> v & 1) == 0
          && !(most
              && (existing >> v & 1) == 0
              && items(existing).anyMatch(u -> near(u, v, RANGE)));
    }

    boolean allows(int set) {
      int apart = spacing < 0 ? RANGE : spacing;
      return (set & existing) == 0
          && items(set)
              .allMatch(
                  v -> mayBeKept(v) && items(set | existing).noneMatch(u -> near(u, v, apart)))
          && items(-1)
              .allMatch(
                  v ->
                      items(set | existing).anyMatch(u -> serves(u, v))
                          || items(-1).noneMatch(u -> mayBeKept(u) && serves(u, v)));
    }
  }

  private Selection selectionOf(Job job) throws IOException {
    StringBuilder pairs = new StringBuilder("from,to,minutes/");
    job.items(-1)
        .forEach(
            u ->
                job.items(~(1 << u))
                    .forEach(v -> pairs.append("p" + u + ",p" + v + "," + job.times[u][v] + "/")));
    GraphFiles.Options options =
        within(Math.max(Job.RANGE, job.spacing))
            .weights(
                Files.write(
                    folder.resolve("weights.csv"),
                    job.items(-1).mapToObj(v -> "p" + v + "," + job.weights[v]).toList()));
    if (job.directed) options.directed();
    if (job.existing != 0) {
      options.existing(
          Files.write(
              folder.resolve("built.txt"),
              job.items(job.existing).mapToObj(v -> "p" + v).toList()));
    }
    Graph graph = read(pairs.toString(), options);
    Selection.Builder builder =
        (job.most ? Selection.most(graph) : Selection.fewest(graph))
            .threshold(BigDecimal.valueOf(Job.RANGE))
            .exclude(job.items(job.excluded).mapToObj(v -> "p" + v).toList());
    return (job.spacing < 0 ? builder : builder.spacing(BigDecimal.valueOf(job.spacing))).build();
  }

  @Test
  void everyMixOfDirectionsAndExistingItemsGivesTheOptimum() throws Exception {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 3 + random.nextInt(6);
      int existing =
          random.nextInt(1 << size) & random.nextInt(1 << size) & random.nextInt(1 << size);
      Job job =
          new Job(
              Stream.generate(() -> random.ints(size, 1, 16).toArray())
                  .limit(size)
                  .toArray(int[][]::new),
              random.ints(size, 0, 5).toArray(),
              random.nextBoolean(),
              existing,
              random.nextInt(1 << size) & random.nextInt(1 << size) & ~existing,
              random.nextInt(-1, 6),
              random.nextBoolean());
      IntSummaryStatistics weights =
          IntStream.range(0, 1 << size)
              .filter(job::allows)
              .map(set -> job.items(set).map(v -> job.weights[v]).sum())
              .summaryStatistics();
      Selection selection = selectionOf(job);
      Kept kept = SOLVER.select(selection);
      assertThat(kept.status())
          .as("seed " + seed)
          .isEqualTo(weights.getCount() > 0 ? Status.OPTIMAL : Status.INFEASIBLE);
      if (!kept.isFound()) continue;
      assertThat(kept.weight().intValue())
          .as("seed " + seed)
          .isEqualTo(job.most ? weights.getMax() : weights.getMin());
      assertThat(
              job.allows(
                  kept.items().stream().mapToInt(label -> 1 << (label.charAt(1) - '0')).sum()))
          .as("seed " + seed)
          .isTrue();
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      SOLVER.certifySelection(kept).writeTo(proof);
      assertThat(
              ProofFiles.check(new ByteArrayInputStream(proof.toByteArray()), "proof", selection)
                  .isOptimal())
          .as("seed " + seed)
          .isTrue();
    }
  }
}
