package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyJobTest {
  @TempDir Path folder;

  /** A graph on five vertices, whose ten pairs are two characters of graph6. */
  private static String record(Instance graph) {
    int bits = 0;
    for (int v = 0; v < 5; v++) {
      for (int u = 0; u < v; u++) bits = bits << 1 | (graph.adjacent(u, v) ? 1 : 0);
    }
    return "D" + (char) ('?' + (bits >> 4)) + (char) ('?' + (bits << 2 & 63));
  }

  private static List<JsonNode> rows(Path parts) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(parts)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList()) {
        Files.readAllLines(part).forEach(line -> rows.add(Run.parse(line)));
      }
    }
    return rows;
  }

  @Test
  void aFileInManyPiecesKeepsItsOrderAndItsLineNumbers() throws IOException {
    List<Instance> graphs =
        Instances.allGraphs(5).stream().filter(graph -> graph.size() == 5).toList();
    List<String> lines = new ArrayList<>(graphs.stream().map(SurveyJobTest::record).toList());
    lines.add(900, "D?");
    Path input = Files.writeString(folder.resolve("five [all].g6"), String.join("\r\n", lines));
    Path output = folder.resolve("out");
    Run run = Run.of("survey", input, "-o", output);

    assertThat(run.code()).as(run.err()).isEqualTo(2);
    List<JsonNode> rows = rows(output.resolve("results"));
    assertThat(output.resolve("results/part-00002.jsonl")).exists();
    assertThat(rows)
        .map(row -> row.at("/independentSet/weight").asLong())
        .isEqualTo(graphs.stream().map(BruteForce::lightestSet).toList());
    assertThat(rows)
        .allMatch(row -> lines.get(row.get("line").asInt() - 1).equals(row.get("record").asText()));
    assertThat(rows(output.resolve("errors")))
        .singleElement()
        .matches(row -> row.get("error").asText().contains("line 901"));
    Map<Long, Long> counts =
        graphs.stream()
            .collect(
                Collectors.groupingBy(
                    BruteForce::lightestSet, TreeMap::new, Collectors.counting()));
    assertThat(run.out())
        .isEqualTo(
            Storage.jsonLine(
                counts.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            entry -> entry.getKey().toString(),
                            Map.Entry::getValue,
                            Long::sum,
                            TreeMap::new))));
    assertThat(output.resolve("histogram.json")).hasContent(run.out());
  }

  @Test
  void aFolderMixesFormatsAndAFilterPicksRows() throws IOException {
    Path input = Files.createDirectories(folder.resolve("in/deeper")).getParent();
    Run.write(input.resolve("deeper/queen.gr"), Families.queen(8), false);
    Files.writeString(input.resolve("_SUCCESS"), "");
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(input.resolve("triangles.g6.gz")))) {
      packed.write("Bw\n".repeat(3).getBytes(US_ASCII));
    }
    Path output = folder.resolve("out");
    assertThat(Run.of("survey", input, "-o", output, "--filter=5").json())
        .hasToString("{\"1\":3,\"5\":1}");
    assertThat(rows(output.resolve("results")))
        .singleElement()
        .matches(row -> row.get("source").asText().endsWith("queen.gr"));

    Run again = Run.of("survey", input, "-o", output);
    assertThat(again.err()).contains("exists already");
    assertThat(output.resolve("histogram.json")).exists();

    Files.writeString(input.resolve("broken.gr"), "p td 2 1\n1 x\n");
    Path counted = folder.resolve("counted");
    assertThat(Run.of("survey", input + "/*.*", "-o", counted, "--histogram").out())
        .isEqualTo("{\"1\":3}\n");
    assertThat(counted.resolve("results")).doesNotExist();
    assertThat(rows(counted.resolve("errors")))
        .singleElement()
        .matches(row -> row.get("error").asText().contains("broken.gr, line 2"));
  }

  @Test
  void aClusterThatCompressesItsOutputStillCounts() throws IOException {
    Path graphs = Files.writeString(folder.resolve("three.g6"), "Bw\nBg\nCF\n");
    var hadoop = SparkContext.getOrCreate(Run.local()).hadoopConfiguration();
    hadoop.setBoolean("mapreduce.output.fileoutputformat.compress", true);
    try {
      Run run = Run.of("survey", graphs, "-o", folder.resolve("packed"));
      assertThat(run.json()).hasToString("{\"1\":3}");
    } finally {
      hadoop.unset("mapreduce.output.fileoutputformat.compress");
    }
  }
}
