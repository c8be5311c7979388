package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PickCommandTest {
  private static final String SITES =
      "id,x,y,people\na,0,0,1\nb,10,0,1\nc,30,0,5\nd,140,0,2\ne,150,0,1\nf,400,0,90\n";
  private static final String TIMES =
      "store,tract,minutes,km\n1,1,3,9\n1,2,8,9\n2,1,9,1\n2,2,4,1\n2,3,5,1\n3,3,1,1\n";

  @TempDir Path folder;

  private static Object[] words(String command, Object... more) {
    return Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toArray();
  }

  private static JsonNode pick(String input, String options, Object... more) throws IOException {
    return Call.json(input, words("pick - " + options, more));
  }

  private static String figures(JsonNode json) {
    return json.get("status").asText()
        + " "
        + json.get("value")
        + " "
        + json.get("bound")
        + " "
        + json.at("/kept/items");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void rolesChangeWhatIsPicked() throws IOException {
    JsonNode plain = pick(SITES, "--count 3 --goal radius");
    assertThat(plain.get("value").asInt()).isEqualTo(20);
    assertThat(plain.get("decidedBy")).hasToString("[\"c\",\"b\"]");
    assertThat(
            pick(SITES, "--count 3 --goal radius --exclude", file("no.txt", "b\n"))
                .get("value")
                .asInt())
        .isEqualTo(30);
    assertThat(figures(pick(SITES, "--count 2 --goal spread --keep", file("stay.txt", "e\n"))))
        .isEqualTo("optimal 250 250 [\"e\",\"f\"]");
    Path built = file("built.csv", "id,x,y\na,399,0\nb,400,0\n");
    assertThat(figures(pick(SITES, "--count 2 --goal spread --existing", built)))
        .isEqualTo("optimal 150 150 [\"a\",\"e\"]");
    JsonNode covered =
        pick(SITES, "--count 1 --goal coverage --range 20 --demand people --existing", built);
    assertThat(figures(covered)).isEqualTo("optimal 97 97 [\"b\"]");
    assertThat(covered.at("/coverage/before"))
        .hasToString("{\"weight\":90,\"share\":0.9,\"count\":1,\"countShare\":0.166666666666666}");
  }

  @Test
  void aTableOfTimesHasTwoSidesAndAbsentPairsAreInfinitelyFar() throws IOException {
    String sides = "--from store --to tract --goal radius --distances minutes --count ";
    assertThat(figures(pick(TIMES, sides + 1))).isEqualTo("optimal 9 9 [\"2\"]");
    assertThat(figures(pick(TIMES, sides + 2))).isEqualTo("optimal 5 5 [\"1\",\"2\"]");
    JsonNode cut = pick(TIMES, sides + "1 --exclude", file("no.txt", "2\n"));
    assertThat(figures(cut)).startsWith("infeasible null null");
    assertThat(cut.get("cause").asText()).startsWith("no choice of 1 ");
    assertThat(Call.of(TIMES + "3,4,NA,1\n", words("pick - " + sides + 2)).err())
        .contains("no candidate has a value for demand:4");
  }

  @Test
  void aDirectedMatrixServesByItsRows() throws IOException {
    String matrix = ",a,b,c\na,0,1,9\nb,7,0,2\nc,3,3,0\n";
    assertThat(figures(pick(matrix, "--distances --count 1 --goal radius --directed")))
        .isEqualTo("optimal 3 3 [\"c\"]");
    JsonNode closer = pick(matrix, "--distances --count 1 --goal radius");
    assertThat(figures(closer)).isEqualTo("optimal 2 2 [\"b\"]");
    assertThat(closer.get("warnings").toString())
        .contains("3 pairs have another value in each direction", "--directed");
  }

  @Test
  void aPlanIsReadBackAndScored() throws IOException {
    Path sites = file("sites.csv", SITES);
    Path plan = folder.resolve("plan.csv");
    String rule = " --goal coverage --range 10 --demand people";
    assertThat(pick(SITES, "--share 95%" + rule + " --table", plan).get("countBound").asInt())
        .isEqualTo(2);
    assertThat(Files.readString(plan)).contains("a,unserved,", "c,kept,");
    JsonNode score = Call.json("", words("verify" + rule, sites, plan));
    assertThat(
            Stream.of("value", "radius", "spread", "meanDistance")
                .map(name -> score.get(name).asDouble()))
        .containsExactly(95.0, 120.0, 370.0, 280 / 6.0);
    assertThat(Call.of("z\n", words("verify" + rule, sites, "-")).code()).isEqualTo(1);
  }

  @Test
  void itSaysWhenFewerWouldDo() throws IOException {
    assertThat(pick(SITES, "--count 5 --goal coverage --range 30").get("warnings").toString())
        .contains("3 of these 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--count 7 --goal radius | only 6 candidates",
        "--count 1 --goal spread | at least 2",
        "--count 1,000 --goal radius | whole number",
        "--count 2 | give --goal",
        "--count 2 --goal coverage | join them with --range",
        "--count 2 --goal radius --range 5 | takes no --range",
        "--count 2 --goal radius --demand people | --demand is for the goal coverage",
        "--count 2 --goal radius --weight-attribute people | --unweighted",
        "--count 2 --goal radius --within people | takes no --within",
        "--share 95 --goal coverage --range 5 | at most 1",
        "--count 2,3 --goal radius --kept - | several counts"
      })
  void whatAGoalCannotHonourIsRefused(String options, String cause) {
    Call call = Call.of(SITES, words("pick - " + options));
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
  }
}
