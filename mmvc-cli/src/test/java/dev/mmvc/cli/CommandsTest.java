package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String STAR = "p td 4 3\n1 2\n1 3\n1 4\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void solvePrintsThePromisedJson() throws IOException {
    ObjectNode answer = (ObjectNode) Call.json(STAR, "solve", "-");
    assertThat(answer.remove("seconds").isNumber()).isTrue();
    assertThat(answer.remove("read").get("items").asInt()).isEqualTo(4);
    assertThat(answer.remove("statistics").isObject()).isTrue();
    assertThat(answer)
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
                    {"status": "optimal", "algorithm": "auto", "graph": {"vertices": 4, "edges": 3},
                     "cover": {"weight": 3, "size": 3, "upperBound": 3, "vertices": ["2", "3", "4"]},
                     "independentSet": {"weight": 1, "size": 1, "lowerBound": 1, "vertices": ["1"]},
                     "ratio": 1.0, "warnings": []}\
                    """));
    JsonNode minimum = Call.json(STAR, "min-cover", "-");
    assertThat(minimum.at("/cover/lowerBound").asInt()).isEqualTo(1);
    assertThat(minimum.at("/independentSet/upperBound").asInt()).isEqualTo(3);
  }

  @Test
  void theApproximationReportsThePapersFigures() throws IOException {
    String hubs = Call.output("", "generate", "hubs", 12, 300, 4);
    JsonNode statistics =
        Call.json(hubs, "solve", "-", "--algorithm", "fpt-approx", "--ratio", 0.6)
            .get("statistics");
    assertThat(statistics.get("vc").asInt()).isEqualTo(12);
    assertThat(statistics.get("innerVc").asInt()).isBetween(1, 4);
    assertThat(statistics.get("procedure").asText()).isEqualTo("A");
    assertThat(statistics.get("guarantee").asDouble()).isEqualTo(0.6);
    assertThat(statistics.get("leaves").asInt()).isPositive();
    assertThat(Call.output(hubs, "solve", "-", "--algorithm", "fpt-approx", "--ratio", 0.6))
        .contains("vc'", "O*(1.88988^vc)");
  }

  @Test
  void fixedVerticesTargetsAndLoops() throws IOException {
    assertThat(
            Call.json(STAR, "solve", "-", "--out-of-cover", "2").at("/cover/vertices").toString())
        .isEqualTo("[\"1\"]");
    JsonNode infeasible = Call.json(STAR, "solve", "-", "--in-cover", "1,2");
    assertThat(infeasible.get("status").asText()).isEqualTo("infeasible");
    assertThat(infeasible.has("cover")).isFalse();
    assertThat(
            Call.json("from,to\n\"a,b\",c\n", "solve", "-", "--in-cover", "\"a,b\"")
                .at("/cover/vertices/0")
                .asText())
        .isEqualTo("a,b");
    assertThat(Call.json(STAR, "solve", "-", "--target", 3).at("/target/outcome").asText())
        .isEqualTo("reached");
    assertThat(Call.json(STAR, "solve", "-", "--target", 3.5).at("/target/outcome").asText())
        .isEqualTo("impossible");
    assertThat(
            Call.json("a b\nb b\nb c\n", "solve", "-", "--loops", "cover")
                .at("/cover/vertices")
                .toString())
        .isEqualTo("[\"b\"]");
  }

  @Test
  void solutionsAreSavedVerifiedAndResumed() throws IOException {
    Path saved = folder.resolve("set.sol");
    Call.output(STAR, "solve", "-", "-o", saved, "--show", "independent-set");
    assertThat(saved).hasContent("1\n1\n");
    assertThat(Call.output(STAR, "verify", "-", saved, "--show", "independent-set"))
        .startsWith("valid");
    assertThat(
            Call.json(STAR, "solve", "-", "--initial", saved, "-o", saved)
                .at("/cover/weight")
                .asInt())
        .isEqualTo(3);
    assertThat(saved).hasContent("3\n2\n3\n4\n");
    assertThat(Call.of(STAR, "verify", "-", file("few", "1\n2\n")))
        .isEqualTo(new Call(1, "rejected: the edge 1 -- 3 is not covered\n", ""));
    assertThat(Call.of(STAR, "verify", "-", file("many", "s vc 4 2\n1\n2\n")).out())
        .contains("vertex 2 is removable");
  }

  @Test
  void hittingSetsGoThereAndBack() throws IOException {
    Path sets = file("sets.hgr", "p hs 4 3\n1 2\n2 3\n4\n");
    for (int lemma = 1; lemma <= 2; lemma++) {
      Path solution = folder.resolve("graph.sol");
      Call.output(
          Call.output("", "generate", "hitting-set", "--from", sets, "--lemma", lemma),
          "solve",
          "-",
          "-o",
          solution);
      assertThat(
              Call.output(
                  "",
                  "generate",
                  "hitting-set",
                  "--from",
                  sets,
                  "--lemma",
                  lemma,
                  "--decode",
                  solution))
          .isEqualTo("2\n2\n4\n");
    }
    assertThat(Call.of("p hs 2 2\n1\n\n", "generate", "hitting-set", "--from", "-").err())
        .contains("line 3: this set is empty");
  }

  @Test
  void analyzeGivesTheParametersAndAQuotedCommand() throws IOException {
    Path graph =
        file(
            "it's a graph", "p edge 4 4\nn 1 1\nn 2 1\nn 3 4\nn 4 2\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n");
    JsonNode analysis = Call.json("", "analyze", graph);
    assertThat(analysis.get("vc").toString())
        .isEqualTo("{\"exact\":true,\"lowerBound\":2,\"upperBound\":2}");
    assertThat(analysis.at("/innerVc/upperBound").asInt()).isEqualTo(1);
    assertThat(analysis.at("/weightedVc/upperBound").asInt()).isEqualTo(4);
    assertThat(analysis.get("M").asInt()).isEqualTo(4);
    assertThat(analysis.at("/recommendation/command").asText()).endsWith("it'\\''s a graph'");
    assertThat(
            Call.output(
                Call.output("", "generate", "random", 2000, 20_000),
                "analyze",
                "-",
                "--time-limit",
                "300ms"))
        .contains("(bounds)", "an estimate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | Possible solutions: --time-limit | solve - --time-limt 5",
        "2 | mmvc solve or | slove -",
        "2 | is not a time | solve - --time-limit soon",
        "2 | is not one of auto | solve - --algorithm best",
        "2 | ratio must be | solve - --ratio 1.5",
        "2 | threads must be | batch --threads 0",
        "2 | no vertex \"9\" | solve - --in-cover 9",
        "2 | no such file | solve nowhere.gr",
        "2 | cannot be written | solve nowhere.gr -o no/such/folder/best.sol",
        "2 | two purposes | solve pom.xml -o pom.xml",
        "2 | no family | generate tree 5",
        "3 | too large | generate hypercube 40"
      })
  void mistakesGetAMessageAndNoStackTrace(int code, String message, String command) {
    Call call = Call.of(STAR, (Object[]) command.split(" "));
    assertThat(call.code()).isEqualTo(code);
    assertThat(call.err()).contains(message).doesNotContain("\tat ");
    assertThat(call.out()).isEmpty();
  }

  @Test
  void aFullDiskIsReportedAndTheAnswerStillPrinted() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Call call = Call.of(STAR, "solve", "-", "-o", "/dev/full");
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains("cannot be written");
    assertThat(call.out()).contains("2 3 4");
  }

  @Test
  void aSignalPrintsAndSavesTheBestSoFar() throws Exception {
    assumeTrue(File.separatorChar == '/', "signals are POSIX");
    Path graph = file("hard.gr", Call.output("", "generate", "random", 2000, 20_000));
    Path saved = folder.resolve("best.sol");
    Path printed = folder.resolve("out");
    Process process =
        Call.process("-Xmx1g", "solve", graph, "--time-limit", "none", "--json", "-o", saved)
            .redirectOutput(printed.toFile())
            .start();
    while (!Files.exists(saved) && process.isAlive()) Thread.sleep(20);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(Call.json("", "verify", graph, saved).at("/cover/weight"))
        .isEqualTo(new ObjectMapper().readTree(printed.toFile()).at("/cover/weight"));
  }

  @Test
  void runningOutOfMemorySaysWhatToChange() throws Exception {
    Process process = Call.process("-Xmx32m", "solve", file("big.gr", "p td 5000000 0\n")).start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("MMVC_JAVA_OPTS")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(3);
  }
}
