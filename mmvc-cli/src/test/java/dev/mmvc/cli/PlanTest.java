package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From sites to a table and back, and the words on the way. */
class PlanTest {
  private static final String SITES =
      "Name;Lat;Lon;Cost (EUR)\n"
          + "=1+1;0;179,999;5\n"
          + "007;0;-179,999;1,5\n"
          + "\"a,b\";0;-179,997;5\n"
          + "3-4;1;0;2\n";
  private static final String PATH = "a b\nb c\n";

  @TempDir Path folder;

  @Test
  void aTableKeepsLabelsTextAndReadsBack() throws IOException {
    Path table = folder.resolve("plan.csv");
    Path map = folder.resolve("plan.geojson");
    Call.output(SITES, "solve", "-", "--range", "0.25km", "--table", table);
    assertThat(Files.readString(table).split("\r\n"))
        .containsExactly(
            "\ufeffvertex,side,weight,served_by,latitude,longitude,distance,serves,Name,Lat,Lon,Cost"
                + " (EUR)",
            "'=1+1,cover,5,'007,0,179.999,222.39016047087586,,'=1+1,0,\"'179,999\",5",
            "'007,independent-set,1.5,'007,0,-179.999,,2,'007,0,\"'-179,999\",\"'1,5\"",
            "\"a,b\",cover,5,'007,0,-179.997,222.39016046365677,,\"a,b\",0,\"'-179,997\",5",
            "'3-4,independent-set,2,'3-4,1,0,,0,'3-4,1,0,2");
    Call.output(SITES, "solve", "-", "--range", 250, "--initial", table, "--table", map);
    JsonNode first = new ObjectMapper().readTree(map.toFile()).at("/features/0");
    assertThat(first.at("/geometry/coordinates")).hasToString("[179.999,0]");
    assertThat(first.at("/properties/served_by").asText()).isEqualTo("007");
    for (Path plan : List.of(table, map)) {
      assertThat(Call.json(SITES, "verify", "-", plan, "--range", 250).at("/independentSet/weight"))
          .hasToString("3.5");
    }
    assertThat(Call.json("", "solve", map, "--range", "250m").at("/independentSet/vertices"))
        .hasToString("[\"007\",\"3-4\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,lat,lon/a,10,20/b,120,40 | line 3: the latitude 120.0 is not between -90 and 90; are"
            + " latitude and longitude swapped?",
        "id,lat,lon/a,10,400 | line 2: the longitude",
        "id,x,y/a,1,2/b,east,3 | line 3: \"x\", \"east\", is not",
        "id,x,y/a,,2 | no site with coordinates",
        "id,x,y,cost/a,1,2,-1 | line 2: the weight of vertex \"a\"",
        "id,x,y/a,8.5412,47.3769/b,8.5501,47.3702 | could be degrees",
        "from,to/a,b | header has x and y"
      })
  void badSitesAreRefusedWithTheirRow(String text, String message) {
    Call call = Call.of(text.replace('/', '\n') + "\n", "solve", "-", "--range", 250);
    assertThat(call.code()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  @Test
  void degreesMayHaveAnExponent() throws IOException {
    String sites = "id,lat,lon\na,52.3,0.001\nb,5.23E+01,1e-3\nc,5.24e1,0.001\n";
    assertThat(Call.json(sites, "solve", "-", "--range", 1).at("/graph/edges").asInt())
        .isEqualTo(1);
  }

  @Test
  void messagesSpeakOfTheSetAndOfWhatWasFixed() throws IOException {
    assertThat(Call.output(PATH, "solve", "-", "--show", "independent-set", "--not-in-set", "b"))
        .contains(
            "no independent dominating set that agrees with the fixed vertices is lighter",
            "b not in the set");
    assertThat(Call.output(PATH, "solve", "-", "--show", "independent-set", "--not-in-set", "a,b"))
        .contains("infeasible: nothing can serve a");
    assertThat(Call.json(PATH, "solve", "-", "--in-set", "a,b").get("cause").asText())
        .startsWith("a and b are neighbours");
    for (String[] faulty :
        new String[][] {
          {"2\na\nb\n", "a and b are neighbours"}, {"1\na\n", "c has no neighbour in the set"}
        }) {
      Path file = Files.writeString(folder.resolve("set"), faulty[0]);
      assertThat(Call.of(PATH, "verify", "-", file, "--show", "independent-set").out())
          .contains(faulty[1]);
      assertThat(Call.of(PATH, "solve", "-", "--initial", file, "--show", "independent-set").err())
          .contains(faulty[1]);
    }
  }

  @Test
  void outputGoesWhereItIsSent() {
    assertThat(Call.output(PATH, "solve", "-", "-o", "-")).isEqualTo("2\na\nc\n");
    assertThat(Call.of(PATH, "solve", "-", "-o", folder.resolve("plan.csv")).err())
        .contains("--table");
    assertThat(Call.output("", "help", "solve")).isEqualTo(Call.output("", "solve", "--help"));
    String star = Call.output("", "generate", "star", 500);
    assertThat(Call.on(true, star, "solve", "-").out())
        .containsSubsequence("The cover:", "349 more; -o FILE", "status");
    assertThat(Call.output(star, "solve", "-")).startsWith("status").endsWith("500\n");
  }

  @Test
  void aBatchThatIsStoppedSaysWhatItHas() throws Exception {
    assumeTrue(java.io.File.separatorChar == '/', "signals are POSIX");
    Process process = Call.process("-Xmx1g", "batch", "--histogram").start();
    byte[] records = "Ch\n".repeat(100_000).getBytes(UTF_8);
    // Each write is more than the pipe holds, so most of this has been solved when the last
    // returns.
    for (int i = 0; i < 5; i++) process.getOutputStream().write(records);
    process.toHandle().destroy();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("\n2\t", "stoppedAfter");
    assertThat(process.waitFor()).isEqualTo(143);
  }

  @Test
  void theSummarySaysWhatWasReadAndGivesTheGapOnTheSet() throws IOException {
    String pairs = "a,b,id,len\nx,y,99,5\ny,z,96,50\nx,z,80,50\n";
    assertThat(
            Call.output(
                pairs,
                "min-cover",
                "-",
                "--link-at-least",
                "len=5",
                "--link-above",
                "ID=95%",
                "--link-at-least",
                "4=1",
                "--columns",
                "a,b",
                "--in-set",
                "y",
                "--show",
                "independent-set"))
        .contains(
            "ends: a, b; value: len",
            "2 of 3 pairs, where len is at least 5 and id is above 95 and len is at least 1",
            "weight 1, 1 vertex, upper bound 1",
            "gap ")
        .doesNotContain("ratio");
    assertThat(Call.json(SITES, "solve", "-", "--link-below", "0.2km").at("/graph/edges").asInt())
        .isZero();
    assertThat(Call.of(pairs, "solve", "-", "--link-above", "high").err())
        .contains("not a threshold");
  }

  @Test
  void verifyHoldsASolutionToItsFixedVertices() {
    String path = "p td 3 2\n1 2\n2 3\n";
    Path cover = folder.resolve("cover.sol");
    Call.output(path, "min-cover", "-", "--in-cover", "1,2", "-o", cover);
    assertThat(Call.of(path, "verify", "-", cover, "--in-cover", "1,2").code()).isEqualTo(1);
    assertThat(Call.of(path, "verify", "-", cover, "--in-cover", "1,2", "--min-cover").code())
        .isZero();
    Call.output(path, "solve", "-", "-o", cover);
    assertThat(Call.of(path, "verify", "-", cover, "--in-set", "1").out())
        .contains("does not have 1 out of the cover");
    assertThat(Call.of(path, "verify", "-", cover, "--in-cover", "9").code()).isEqualTo(2);
  }
}
