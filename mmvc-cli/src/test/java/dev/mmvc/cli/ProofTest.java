package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static final String PETERSEN = "../examples/petersen.gr";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"solve, a.vipr, 3", "solve, a.vipr.gz, 3", "min-cover, a.vipr, 4"})
  void verifyFindsWhatTheRunCertified(String command, String name, int weight) throws IOException {
    Path proof = folder.resolve(name);
    JsonNode certified = Call.json("", command, PETERSEN, "--proof", proof).path("proof");
    assertThat(certified.path("lowerBound").asInt()).isEqualTo(weight);
    assertThat(certified.path("upperBound").asInt()).isEqualTo(weight);
    assertThat(Call.json("", "verify", PETERSEN, "--proof", proof).path("proof"))
        .isEqualTo(certified);
    assertThat(Call.output("", command, PETERSEN, "--proof", proof))
        .containsPattern("certified +optimal: .* weighs " + weight);
  }

  @Test
  void aCertificateHoldsOnlyWithItsOptionsAndFixedVertices() {
    Path proof = folder.resolve("fixed.vipr");
    Call.output("", "solve", PETERSEN, "--in-set", "1,2", "--proof", proof);
    assertThat(Call.output("", "verify", PETERSEN, "--in-set", "1,2", "--proof", proof))
        .contains("no set agrees");
    for (String other : List.of("--quiet", "--in-set=1", "--complement")) {
      Call call = Call.of("", "verify", PETERSEN, other, "--proof", proof);
      assertThat(call.code()).isEqualTo(1);
      assertThat(call.out()).startsWith("rejected: " + proof + ", line ");
    }
  }

  @Test
  void theGraphIsNeverOverwritten() throws IOException {
    Path graph = Files.copy(Path.of(PETERSEN), folder.resolve("graph.gr"));
    assertThat(Call.of("", "solve", graph, "--proof", graph).code()).isEqualTo(2);
    assertThat(graph).hasSameBinaryContentAs(Path.of(PETERSEN));
  }

  @Test
  void aSignalLeavesAValidFile() throws IOException, InterruptedException {
    Path graph = folder.resolve("hard.gr");
    Path proof = folder.resolve("hard.vipr");
    Call.output("", "generate", "random", 400, 4000, "-o", graph);
    Process run =
        Call.process(
                "-Xmx512m",
                "solve",
                graph,
                "--ratio",
                "0.5",
                "--time-limit",
                "none",
                "--proof",
                proof)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    while (run.isAlive() && !Files.exists(proof)) Thread.sleep(20);
    run.toHandle().destroy();
    assertThat(run.waitFor()).isEqualTo(143);
    assertThat(folder.resolve("log")).content().contains("certified");
    assertThat(Call.json("", "verify", graph, "--proof", proof).at("/proof/lowerBound").asInt())
        .isPositive();
  }
}
