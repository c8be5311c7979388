package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's algorithms on the command line. */
class PaperTest {
  @TempDir Path folder;

  @Test
  void theTextAndTheRowsShowTheSearch() throws IOException {
    String graph = Call.output("", "generate", "triangles", 2);
    Path tree = folder.resolve("tree.dot");
    assertThat(
            Call.output(
                graph,
                "solve",
                "-",
                "--algorithm",
                "fpt-approx",
                "--as-published",
                "--ratio",
                "2/3",
                "--trace",
                tree))
        .contains(
            "procedure        B",
            "U                {1 2 3 4 5 6}",
            "leaves           9",
            "Rule 7: 4");
    assertThat(tree).content().startsWith("digraph");
    assertThat(Call.output(graph, "solve", "-", "--algorithm", "fpt-exact"))
        .contains("size of U", "nodes");
    Call rows =
        Call.of(
            "",
            "batch",
            Files.writeString(folder.resolve("t.gr"), graph),
            "--algorithm",
            "fpt-approx",
            "--as-published",
            "--csv");
    assertThat(rows.out()).contains(",B,4,1,1.44225,9,0,0,,0,0,9,0,0,0,4,0\n");
    assertThat(rows.err()).isEmpty();
  }

  @Test
  void aGivenCoverIsNotKnownToBeMinimum() throws IOException {
    Path cover = Files.writeString(folder.resolve("u.sol"), "2\n2\n3\n");
    JsonNode answer =
        Call.json(
            Call.output("", "generate", "stars", 1, "--weights", "2..2"),
            "solve",
            "-",
            "--algorithm",
            "fpt-approx",
            "--cover",
            cover);
    assertThat(answer.at("/statistics/cover")).hasToString("[\"2\",\"3\"]");
    assertThat(answer.at("/cover/weight").asInt()).isEqualTo(4);
    assertThat(answer.at("/warnings/0").asText()).contains("not known to be minimum");
  }

  @Test
  void decodingShowsTheLemmasFormula() {
    String sets = "../examples/committees.hgr";
    Path solution = folder.resolve("best.sol");
    String graph = Call.output("", "generate", "hitting-set", "--from", sets, "--lemma", 1);
    assertThat(graph).contains("scaled by |V| = 47");
    Call.output(graph, "solve", "-", "-o", solution);
    assertThat(
            Call.of(
                    "",
                    "generate",
                    "hitting-set",
                    "--from",
                    sets,
                    "--lemma",
                    1,
                    "--decode",
                    solution)
                .err())
        .contains("1930/47 = 41 + 3/47");
  }
}
