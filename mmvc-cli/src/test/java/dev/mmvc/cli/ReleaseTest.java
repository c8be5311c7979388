package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.InvalidProofException;
import dev.mmvc.io.ProofFiles;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.SolutionFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What earlier releases accepted, printed and stored. They wrote these files: never edit them. */
class ReleaseTest {
  private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");

  private static final Path SECOND = RELEASE.resolveSibling("0.2.0");
  private static final Path THIRD = RELEASE.resolveSibling("0.3.0");
  private static final Path FOURTH = RELEASE.resolveSibling("0.4.0");

  static List<String> options() throws IOException {
    return ofAllReleases("options.txt");
  }

  /** The exit code, the words, and each JSON field with its type. */
  static List<String> calls() throws IOException {
    return ofAllReleases("calls.txt");
  }

  /** An at sign stands for the release's folder. */
  private static List<String> ofAllReleases(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path release : List.of(RELEASE, SECOND, THIRD, FOURTH, RELEASE.resolveSibling("0.5.0"))) {
      Files.readAllLines(release.resolve(name))
          .forEach(line -> lines.add(line.replace("@", release + "/")));
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("options")
  void everyOptionIsStillThere(String line) {
    List<String> words = List.of(line.split(" "));
    String help =
        Call.output("", words.get(0), "--help").replaceAll("--\\[no-]([\\w-]+)", "--$1 --no-$1");
    assertThat(help.split("[\\s,=\\[]+")).containsAll(words.subList(1, words.size()));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void everyExitCodeAndFieldIsStillThere(String line) throws IOException {
    String[] parts = line.split(" \\| ?");
    Call call = Call.of("", (Object[]) parts[1].split(" "));
    assertThat(call.code()).as(call.err()).isEqualTo(Integer.parseInt(parts[0]));
    if (parts.length < 3) return;
    JsonNode json = new ObjectMapper().readTree(call.out());
    for (String field : parts[2].split(" ")) {
      String[] pathAndType = field.split(":");
      assertThat(json.at(pathAndType[0]).getNodeType().name())
          .as(field)
          .isEqualToIgnoringCase(pathAndType[1]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "petersen.gr, petersen-cover.sol, COVER, 7",
    "labels.csv, labels-cover.sol, COVER, 4",
    "labels.csv, labels-set.sol, INDEPENDENT_SET, 3"
  })
  void storedSolutionsOpenWholeAndAreWrittenAlike(String name, String stored, Side side, int size)
      throws IOException {
    Graph graph = GraphFiles.read(RELEASE.resolve(name));
    List<String> labels = SolutionFiles.read(RELEASE.resolve(stored), graph, side);
    assertThat(labels).hasSize(size);
    assertThat(Verification.of(graph, side, labels).isValid()).isTrue();
    StringWriter again = new StringWriter();
    SolutionFiles.write(again, labels);
    assertThat(again).hasToString(Files.readString(RELEASE.resolve(stored)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.geojson"})
  void storedPlansOpenWhole(String stored) throws IOException {
    Graph sites = GraphFiles.options().range(150).read(SECOND.resolve("sites.csv"));
    assertThat(SolutionFiles.read(SECOND.resolve(stored), sites, Side.INDEPENDENT_SET))
        .containsExactly("=1+1", "3-4");
    assertThat(SolutionFiles.read(SECOND.resolve(stored), sites, Side.COVER))
        .containsExactly("007", "Zoë, north", "say \"hi\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kept.txt", "plan.csv", "plan.geojson"})
  void storedSelectionsOpenWhole(String stored) throws IOException {
    Graph sites = GraphFiles.options().range(1).read(FOURTH.resolve("sites.csv"));
    assertThat(SelectionFiles.readKept(FOURTH.resolve(stored), sites))
        .containsExactly("007", "#4", " lone");
  }

  @Test
  void aStoredPlanKeepsItsAwkwardLabels() throws IOException {
    Graph graph = GraphFiles.read(RELEASE.resolve("labels.csv"));
    List<String> cover = SolutionFiles.read(SECOND.resolve("labels-plan.csv"), graph, Side.COVER);
    assertThat(cover).hasSize(4);
    assertThat(Verification.of(graph, Side.COVER, cover).isValid()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve.vipr", "min-cover.vipr.gz"})
  void storedCertificatesStillProveTheirOptimum(String stored)
      throws IOException, InvalidProofException {
    assertThat(
            ProofFiles.check(THIRD.resolve(stored), GraphFiles.read(RELEASE.resolve("petersen.gr")))
                .isOptimal())
        .isTrue();
  }

  @Test
  void aFaultTellsItsFileAndLine() {
    Path broken = RELEASE.resolve("broken.gr");
    assertThatThrownBy(() -> GraphFiles.read(broken))
        .isInstanceOfSatisfying(
            GraphFileException.class,
            fault -> {
              assertThat(fault.file()).isEqualTo(broken.toString());
              assertThat(fault.line()).hasValue(2);
            });
  }
}
