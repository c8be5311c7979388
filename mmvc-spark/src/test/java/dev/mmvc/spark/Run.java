package dev.mmvc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.GraphWriters;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/** A job that ran in local mode. */
record Run(int code, String out, String err) {
  /** All jobs of one JVM share the first one's context. */
  static SparkConf local() {
    return new SparkConf()
        .set("spark.driver.maxResultSize", "1m")
        .setMaster("local[2,2]")
        .setAppName("test")
        .set("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.log.level", "ERROR");
  }

  static Run of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            local(),
            new PrintWriter(out),
            new PrintWriter(err, true),
            Stream.of(words).map(Object::toString).toArray(String[]::new));
    return new Run(code, out.toString(), err.toString());
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode json() {
    assertThat(code).as(err).isZero();
    return parse(out);
  }

  static Path write(Path file, Adjacency edges, boolean weighted) throws IOException {
    Weights weights =
        Weights.of(
            new SplittableRandom(3)
                .ints(edges.size(), 10, 40)
                .mapToObj(tenths -> weighted ? BigDecimal.valueOf(tenths, 1) : BigDecimal.ONE)
                .toArray(BigDecimal[]::new));
    try (Writer out = Files.newBufferedWriter(file)) {
      GraphWriters.numbered(StoredGraph.of(edges, weights), out);
    }
    return file;
  }

  static void assertOptimal(JsonNode answer, Path graph) throws IOException {
    Solution alone = Solver.builder().noTimeLimit().build().solve(GraphFiles.read(graph));
    assertThat(answer.at("/status").asText()).isEqualTo("optimal");
    assertThat(answer.at("/cover/weight").decimalValue()).isEqualByComparingTo(alone.coverWeight());
    assertThat(answer.at("/cover/upperBound").decimalValue())
        .isEqualByComparingTo(alone.upperBound());
  }
}
