package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  /** A triangle, no edges on three vertices, a bad line, a path in sparse6, and one vertex. */
  private static final String RECORDS = ">>graph6<<Bw\nB?\nB!!\n\n:Ccf\n@\n";

  @Test
  void rowsKeepTheirOrderAndABadLineSpoilsNoOther() throws IOException {
    Call call = Call.of(RECORDS, "batch");
    List<String> rows = new ArrayList<>();
    for (String line : call.out().lines().toList()) {
      JsonNode row = new ObjectMapper().readTree(line);
      rows.add(
          row.get("line")
              + " "
              + row.get("status").asText()
              + " "
              + row.at("/independentSet/size").asText());
    }
    assertThat(rows)
        .containsExactly("1 optimal 1", "2 optimal 3", "3 error ", "5 optimal 1", "6 optimal 1");
    assertThat(call.err()).contains("line 3");
    assertThat(call.code()).isEqualTo(2);
  }

  @Test
  void manyChunksComeOutInOrder() {
    String records =
        IntStream.range(0, 30_000)
            .mapToObj(i -> i % 7 == 0 ? "B?" : "Bw")
            .collect(Collectors.joining("\n"));
    List<String> rows =
        Call.output(records, "batch", "--csv", "--threads", 4).lines().skip(1).toList();
    assertThat(rows).hasSize(30_000);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i))
          .startsWith("standard input," + (i + 1) + (i % 7 == 0 ? ",B?" : ",Bw"));
    }
  }

  @Test
  void filtersCountsAndComplements() {
    assertThat(Call.of(RECORDS, "batch", "--filter", 3).out()).isEqualTo("B?\n");
    assertThat(Call.of(RECORDS, "batch", "--histogram", "--json").out())
        .isEqualTo("{\"1\":3,\"3\":1}\n");
    assertThat(Call.output("Bw\n", "batch", "--complement", "--histogram"))
        .isEqualTo("size\tgraphs\n3\t1\n");
    assertThat(Call.output("", "batch", "--histogram", "--json")).isEqualTo("{}\n");
  }

  @Test
  void foldersAreSolvedAndFormulasStayText(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "from,to\n=cmd(),x\n=cmd(),y\n");
    Files.writeString(folder.resolve("b.g6"), "@\n");
    assertThat(Call.output("", "batch", folder, "--csv")).contains(",'=cmd(),", ",'@,");
  }

  @Test
  void aClosedPipeEndsItQuietly() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                new Terminal(
                    new ByteArrayInputStream("Bw\n".repeat(100_000).getBytes(UTF_8)),
                    new StandardOutput(closed, true),
                    err,
                    false,
                    false),
                "batch"))
        .isZero();
    assertThat(err.size()).isZero();
  }

  /** The counts are OEIS A332402. */
  @Test
  void allGraphsOnEightVerticesGiveThePublishedCounts() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/nauty-geng")), "nauty is not installed");
    for (String code : List.of("-g", "-s")) {
      String graphs =
          new String(
              new ProcessBuilder("nauty-geng", "-q", code, "8")
                  .start()
                  .getInputStream()
                  .readAllBytes(),
              UTF_8);
      assertThat(
              Call.output(
                  graphs,
                  "batch",
                  "--histogram",
                  "--json",
                  "--algorithm",
                  code.equals("-g") ? "auto" : "tree-dp"))
          .isEqualTo(
              "{\"1\":1044,\"2\":8648,\"3\":2394,\"4\":228,\"5\":25,\"6\":5,\"7\":1,\"8\":1}\n");
    }
  }

  private static List<JsonNode> rowsOf(String input, Object... words) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Call.output(input, words).lines().toList()) {
      rows.add(new ObjectMapper().readTree(line));
    }
    return rows;
  }

  @Test
  void eachRatioHasARowThatMeetsThePapersPromises() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      String graph = Call.output("", "generate", "random", 24, 30 + 8 * seed, "--seed", seed);
      List<JsonNode> rows =
          rowsOf(graph, "batch", "--algorithm", "fpt-approx", "--ratio", "0.5,0.7,0.95");
      assertThat(rows)
          .extracting(row -> row.get("ratioAsked").asText())
          .containsExactly("0.5", "0.7", "0.95");
      for (JsonNode row : rows) {
        assertThat(row.get("coverBestBound"))
            .isEqualTo(Call.json(graph, "solve", "-").at("/cover/weight"));
        assertThat(row.get("vc")).isEqualTo(Call.json(graph, "min-cover", "-").at("/cover/size"));
        assertThat(row.get("guarantee").asDouble())
            .isBetween(row.get("ratioAsked").asDouble(), row.get("ratioReached").asDouble());
        assertThat(row.get("nodes").asLong()).isBetween(1L, row.get("nodeBound").asLong());
      }
    }
  }

  @Test
  void otherQuestionsKeepTheOldColumnsInPlace() throws IOException {
    String star = "Cs\n";
    assertThat(rowsOf(star, "batch", "--question", "fewest").get(0).at("/kept/size").asInt())
        .isOne();
    assertThat(Call.output(star, "batch", "--question", "most", "--histogram")).contains("3\t1");
    List<String> lines =
        Call.of(star + "C!\n", "batch", "--question", "min-cover", "--csv").out().lines().toList();
    assertThat(lines.get(0)).contains(",seconds,set,error,question,set_upper_bound,");
    assertThat(lines.get(1))
        .matches("standard input,1,Cs,optimal,4,3,1,,3,3,,[\\d.]+,1 2 3,,min-cover,3,,,,1,1,+");
    assertThat(lines.get(2)).endsWith(",".repeat(9));
  }
}
