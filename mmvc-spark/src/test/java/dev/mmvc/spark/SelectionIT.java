package dev.mmvc.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Solver;
import dev.mmvc.io.SelectionFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Selections on Spark equal those of one machine. Tasks are told of little memory, so that there
 * are many blocks and rounds.
 */
class SelectionIT {
  @TempDir Path folder;

  private static SparkSession spark() {
    SparkSession session =
        SparkSession.builder()
            .sparkContext(SparkContext.getOrCreate(Run.local()))
            .getOrCreate()
            .newSession();
    session.conf().set("spark.sql.shuffle.partitions", 2);
    session.conf().set("spark.mmvc.taskMemory", 1_000_000);
    return session;
  }

  private Path csv(
      String name, String header, int rows, BiFunction<Integer, SplittableRandom, String> cells)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, rows)
            .mapToObj(row -> cells.apply(row, random) + "\n")
            .collect(Collectors.joining("", header + "\n", "")));
  }

  private static String joined(IntStream values, String between) {
    return values.mapToObj(Integer::toString).collect(Collectors.joining(between));
  }

  private static JsonNode assertSame(Selection selection, String summary, Dataset<Row> plan) {
    Kept best = Solver.builder().build().select(selection);
    Graph graph = selection.graph();
    JsonNode json = Run.parse(summary);
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("links").asLong()).isEqualTo(selection.linkCount()).isPositive();
    assertThat(json.at("/kept/weight").decimalValue())
        .isEqualByComparingTo(best.weight())
        .isEqualByComparingTo(json.at("/kept/bound").decimalValue());
    best.preferredTotal()
        .ifPresent(
            total ->
                assertThat(json.at("/kept/preferredTotal").decimalValue())
                    .isEqualByComparingTo(total));
    List<Row> rows = plan.collectAsList();
    assertThat(rows).hasSize(graph.vertexCount());
    assertThat(
            selection.fault(
                rows.stream()
                    .filter(row -> row.getString(1).equals("kept"))
                    .map(row -> row.getString(0))
                    .toList()))
        .isEmpty();
    for (Row row : rows) {
      if (row.isNullAt(3) || graph.coordinates(0).length > 0) continue;
      assertThat(row.getDouble(3))
          .isCloseTo(
              graph
                  .pairValue(graph.indexOf(row.getString(2)), graph.indexOf(row.getString(0)))
                  .orElseThrow(),
              within(1e-12));
    }
    return json;
  }

  private static JsonNode assertSame(Selection.Builder alone, SparkSelection kept) {
    try (kept) {
      return assertSame(alone.build(), kept.summary(), kept.plan());
    }
  }

  private static Dataset<Row> read(Path file) {
    return spark().read().option("header", true).csv(file.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "euclidean, --link-at-most=3",
    "cosine, --link-at-least=0.9999",
    "hamming, --link-below=1.5"
  })
  void vectorsMeetAcrossBlocksAndFarBlocksAreSkipped(String metric, String rule)
      throws IOException {
    Path file =
        csv(
            "vectors.csv",
            "id,p,q,r",
            1800,
            (row, random) ->
                "v"
                    + row
                    + ","
                    + (1 + random.nextInt(400))
                    + ","
                    + joined(random.ints(2, 0, metric.equals("euclidean") ? 25 : 120), ","));
    Graph graph = SelectionFlags.parse("--metric=" + metric, rule).reading().read(file);
    JsonNode json =
        assertSame(
            Selection.most(graph),
            SparkSelection.most(
                read(file).selectExpr("id", "array(float(p), float(q), float(r)) as vector"),
                "--metric=" + metric,
                rule));
    assertThat(json.at("/statistics/blockPairs").asInt()).isPositive();
    if (!metric.equals("hamming")) {
      assertThat(json.at("/statistics/blockPairsSkipped").asInt()).isPositive();
    }
  }

  @Test
  void fingerprintsHaveCopiesBlanksAndPriorities() throws IOException {
    Path file =
        csv(
            "prints.csv",
            "id,bits,tier",
            1500,
            (row, random) ->
                "m"
                    + row
                    + ","
                    + joined(
                        random
                            .ints(16, 0, row % 7 + 2)
                            .map(draw -> row % 5 == 0 || draw > 0 ? 0 : 1),
                        "")
                    + ","
                    + (row % 9 == 0 ? "" : row % 3));
    String[] options = {
      "--metric=tanimoto", "--link-at-least=0.85", "--columns=bits", "--priority-lowest=tier"
    };
    Graph graph = SelectionFlags.parse(options).reading().read(file);
    assertSame(
        Selection.fewest(graph).priorityLowest("tier", SelectionFiles.column(graph, "tier")),
        SparkSelection.fewest(read(file), options));
  }

  @Test
  void sitesMeetAcrossTilesWithinTheirGroups() throws IOException {
    Path file =
        csv(
            "sites.csv",
            "site,lat,lon,species,cost,year",
            4000,
            (row, random) ->
                "s"
                    + row
                    + ","
                    + random.nextInt(6000, 6100) / 100.0
                    + ","
                    + ((random.nextInt(17900, 18100) + 18000) % 36000 - 18000) / 100.0
                    + ",k"
                    + row % 2
                    + ","
                    + random.nextInt(1, 40) / 10.0
                    + ","
                    + (row % 11 == 0 ? "" : 2000 + row % 7));
    List<String> stay = List.of("s1", "s2", "s3", "s700");
    String[] options = {
      "--range=2km",
      "--within=species",
      "--prefer=year",
      "--keep=" + Files.write(folder.resolve("stay.txt"), stay)
    };
    Graph graph = SelectionFlags.parse(options).reading().read(file);
    assertSame(
        Selection.fewest(graph).keep(stay).prefer("year", SelectionFiles.column(graph, "year")),
        SparkSelection.fewest(read(file), options));
  }

  @Test
  void forestsMergeALongPathAndKeepOthersApart() {
    try (Cluster cluster = new Cluster(spark(), step -> {})) {
      Dataset<Row> edges =
          cluster.spark.range(9000).where("id % 3000 != 2999").selectExpr("id as u", "id + 1 as v");
      assertThat(
              Forests.components(edges, 8997, cluster).groupBy("component").count().collectAsList())
          .extracting(row -> row.getLong(1))
          .containsExactly(3000L, 3000L, 3000L);
    }
  }

  @Test
  void theJobReadsPairsWithFurtherTablesAndWritesItsFolderOnce() throws IOException {
    Path pairs =
        csv(
            "pairs.csv",
            "a,b,r",
            900,
            (row, random) ->
                "g"
                    + row / 2
                    + ",g"
                    + (row / 2 + random.nextInt(1, 4))
                    + ","
                    + random.nextInt(-99, 100) / 100.0);
    Path items =
        csv("items.csv", "id,size", 470, (row, random) -> "g" + row + "," + random.nextInt(1, 9));
    Path out = folder.resolve("kept");
    String[] options = {
      "--link-at-least=0.5", "--link-absolute", "--vertices=" + items, "--weight-attribute=size"
    };
    Object[] words =
        Stream.concat(Stream.of("most", pairs, "-o", out), Stream.of(options)).toArray();
    Run run = Run.of(words);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(out.resolve("summary.json")).content().isEqualTo(run.out());
    assertSame(
        Selection.most(SelectionFlags.parse(options).read.toOptions().read(pairs)).build(),
        run.out(),
        spark().read().parquet(out.resolve("plan").toString()));
    assertThat(Run.of(words).err()).contains("exists already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "late,\"[1, NaN]\" | \"late\": the value is missing or NaN",
        "late, | \"late\": the vector in \"vector\" is missing",
        "late,\"[1, 2, 3]\" | \"late\": its length is 3",
        "v5,\"[1, 2]\" | \"v5\": its id repeats",
        "late,\"[1, 2]\",3 | Malformed"
      })
  void aBadRowIsNamedAndLeavesNoFolder(String last, String cause) throws IOException {
    Path file =
        csv(
            "bad.csv",
            "id,vector",
            1201,
            (row, random) -> row == 1200 ? last : "v" + row + ",\"[" + row + ", 1]\"");
    Run run =
        Run.of("most", file, "--metric=euclidean", "--link-at-most=1", "-o", folder.resolve("out"));
    assertThat(run.err()).contains(cause);
    assertThat(run.code()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void otherOptionsAndComponentsThatFitNowhereAreRefused() throws IOException {
    for (String option : List.of("--spacing=3", "--complement", "--directed")) {
      assertThat(Run.of("fewest", "in.csv", "-o", "out", "--range=1", option).err())
          .contains("Unknown option: '" + option);
    }
    assertThatThrownBy(
            () ->
                SparkSelection.most(
                    spark().range(9).selectExpr("id", "id as x_km", "id as y_km"), "--range=5m"))
        .hasMessageContaining("degrees or plain metres");
    Dataset<Row> star =
        spark()
            .range(1, 130)
            .as("a")
            .crossJoin(spark().range(1, 130).as("b"))
            .where("a.id < b.id")
            .selectExpr(
                "concat('n', a.id) as source",
                "concat('n', b.id) as target",
                "a.id + b.id as distance");
    assertThatThrownBy(
            () ->
                SparkSelection.most(
                    spark().createDataFrame(star.collectAsList(), star.schema()),
                    "--link-at-most=300"))
        .hasMessageContainingAll(
            "129 items and 8256 links", "--executor-memory", "tighten the threshold to 1");
  }
}
