package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that select, as their users call them. */
class SelectTest {
  private static final String LINE =
      "id,x,y,tier,score\na,0,0,1,5\nb,1,0,1,1\nc,2,0,2,7\nd,3,0,,2\ne,9,0,1,0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> kept(String input, Object... words) throws IOException {
    List<String> items = new ArrayList<>();
    Call.json(input, words).at("/kept/items").forEach(item -> items.add(item.asText()));
    return items;
  }

  @Test
  void theyNeverSpeakOfCovers() throws IOException {
    Path table = folder.resolve("plan.csv");
    String text = Call.output(LINE, "fewest", "-", "--range", 1, "--table", table);
    assertThat(text)
        .contains("optimal", "kept             3 items, bound 3", "distance is at most 1");
    assertThat(text + Files.readString(table)).doesNotContain("cover");
    assertThat(Files.readAllLines(table).get(5)).isEqualTo("e,kept,1,e,9,0,,0,e,1,0");
  }

  @Test
  void columnsRankAndBreakTies() throws IOException {
    assertThat(kept(LINE, "most", "-", "--range", 1, "--prefer", "score"))
        .containsExactly("a", "c", "e");
    assertThat(kept(LINE, "most", "-", "--range", 1, "--prefer-lowest", "score"))
        .containsExactly("b", "d", "e");
    JsonNode ranked = Call.json(LINE, "fewest", "-", "--range", 2, "--priority", "tier");
    assertThat(ranked.at("/kept/items").toString()).isEqualTo("[\"c\",\"e\"]");
    assertThat(ranked.get("warnings").toString()).contains("a blank ranks last: d");
    String tiny = "id,x,y,p,day\na,0,0,1e-400,2020-01-02\nb,1,0,1e-401,2019-12-31\n";
    assertThat(kept(tiny, "most", "-", "--range", 1, "--priority-lowest", "p"))
        .containsExactly("b");
    assertThat(kept(tiny, "most", "-", "--range", 1, "--priority", "day")).containsExactly("a");
    assertThat(Call.of(LINE, "most", "-", "--range", 1, "--priority", "id").err())
        .contains("line 2", "not a finite number");
  }

  @ParameterizedTest
  @CsvSource({"--kept,old.txt", "--table,old.csv", "--table,old.geojson"})
  void aSelectionGrowsFromWhatAnEarlierRunWrote(String option, String name) throws IOException {
    String old =
        "id,lat,lon\nfirst,20e-5,0\n\"#a b\",0,0\n=1+1,4e-5,0\n007,8e-5,0\n\" ,\"\"\",12e-5,0\n";
    Path earlier = folder.resolve(name);
    List<String> before = kept(old, "most", "-", "--range", 1, option, earlier);
    assertThat(Call.output(old, "verify", "-", earlier, "--range", 1))
        .startsWith("valid: No two kept sites");
    JsonNode grown =
        Call.json(
            old + "new,2e-5,0\nfar,50e-5,0\n", "fewest", "-", "--range", 4, "--keep", earlier);
    assertThat(before).hasSize(5);
    assertThat(grown.at("/kept/size").asInt()).isEqualTo(6);
    assertThat(grown.get("warnings")).isEmpty();
  }

  @Test
  void demandIsServedOrMarked() throws IOException {
    Path homes = file("homes.csv", "id,x,y,score\nh1,0,1,3\nlost,,,4\nh2,3,1,5\nh3,50,0,6\n");
    Path table = folder.resolve("plan.csv");
    Path proof = folder.resolve("plan.vipr");
    JsonNode plan =
        Call.json(
            LINE, "fewest", "-", "--range", 1, "--serve", homes, "--table", table, "--proof",
            proof);
    assertThat(plan.at("/kept/items").toString()).isEqualTo("[\"a\",\"d\"]");
    assertThat(plan.get("warnings").toString()).contains("left out: h3");
    assertThat(Files.readAllLines(table).subList(6, 10))
        .containsExactly(
            "h1,served,0,a,0,1,1,,,h1,,3",
            "lost,,,,,,,,,lost,,4",
            "h2,served,0,d,3,1,1,,,h2,,5",
            "h3,unreachable,0,,50,0,41,,e,h3,,6");
    assertThat(
            Call.output(
                LINE, "verify", "-", table, "--range", 1, "--serve", homes, "--proof", proof))
        .contains("optimal: the best selection weighs 2");
    assertThat(
            Call.of(
                    LINE,
                    "verify",
                    "-",
                    "--range",
                    1,
                    "--serve",
                    homes,
                    "--spacing",
                    1,
                    "--proof",
                    proof)
                .code())
        .isEqualTo(Main.REJECTED);
    JsonNode spaced =
        Call.json(
            LINE, "fewest", "-", "--range", 1, "--serve", homes, "--spacing", 3, "--proof", proof);
    assertThat(spaced.get("cause").asText()).contains("h2 cannot be served");
    assertThat(spaced.at("/proof/infeasible").asBoolean()).isTrue();
  }

  @Test
  void pairsComeInSeveralFilesAndPlinkGetsItsColumns() throws IOException {
    String header = "#FID1\tIID1\tFID2\tIID2\tKINSHIP\n";
    Path first = file("1.kin0", header + "f\t1\tg\t1\t0.25\n");
    Path second = file("2.kin0", header + "g\t1\tg\t2\t0.25\n");
    Path none = file("3.kin0", header);
    Path list = folder.resolve("keep.txt");
    Call.output("", "most", none, first, second, "--link-above", "KINSHIP=0.1", "--kept", list);
    assertThat(Files.readString(list)).isEqualTo("f\t1\ng\t2\n");
    assertThat(kept("", "fewest", first, second, "--link-above", "KINSHIP=0.1", "--keep", list))
        .containsExactly("f:1", "g:2");
    assertThat(
            Call.json(
                    "",
                    "min-cover",
                    first,
                    second,
                    "--link-above",
                    "KINSHIP=0.1",
                    "--not-in-set",
                    "@" + list)
                .at("/independentSet/size")
                .asInt())
        .isOne();
    assertThat(kept("", "fewest", file("a.txt", "1 2\n"), file("b.txt", "2 3\n")))
        .containsExactly("2");
    assertThat(Call.of("", "most", file("s.csv", LINE), file("t.csv", LINE), "--range", 1).err())
        .contains("alone");
  }

  @Test
  void anotherToolsTableIsChecked() throws IOException {
    Path marks = file("marks.csv", "name,keep\na,TRUE\nb,TRUE\nc,FALSE\nd,TRUE\ne,TRUE\n");
    assertThat(Call.of(LINE, "verify", "-", marks, "--range", 1, "--most").out())
        .contains("a and b are both kept");
    Path clusters = file("clusters.tsv", "representative\tid\nb\ta\nb\tb\nd\tc\nd\td\ne\te\n");
    assertThat(Call.of(LINE, "verify", "-", clusters, "--range", 1, "--fewest").code()).isZero();
    assertThat(Call.of(LINE, "verify", "-", clusters, "--range", 1, "--priority", "tier").out())
        .contains("c is dropped", "ranks");
  }

  @Test
  void aSweepAndACountSayTheirThresholds() throws IOException {
    assertThat(
            Call.output(
                LINE, "sweep", "-", "--range", 2, "--thresholds", "0.5,1,6", "--table", "-"))
        .isEqualTo(
            "threshold,links,kept,weight,bound,unreachable,status\n"
                + "0.5,0,5,5,5,0,optimal\n"
                + "1,3,3,3,3,0,optimal\n"
                + "6,7,1,1,1,0,optimal\n");
    assertThat(
            Call.json(
                    "a,b,ani\nx,y,99\ny,z,96\n", "sweep", "-", "--link-at-least", 95, "--steps", 4)
                .findValuesAsText("threshold"))
        .containsExactly("98", "97", "96", "95");
    assertThat(Call.output(LINE, "fewest", "-", "--range", 9, "--count", 2))
        .contains("threshold        at most", "kept             2 items");
  }

  @Test
  void aRepeatableRunPrintsNothingThatVaries() {
    String grid = Call.output("", "generate", "random", 2000, 9000);
    Object[] words = {"fewest", "-", "--repeatable", "--time-limit", 0.3, "--json", "-q"};
    assertThat(Call.output(grid, words)).contains("feasible").isEqualTo(Call.output(grid, words));
  }

  @Test
  void theExportedModelHasTheConditions() throws IOException {
    String model =
        Call.output(
            LINE,
            "export",
            "-",
            "--range",
            1,
            "--most",
            "--priority",
            "tier",
            "--keep",
            file("k", "a\n"),
            "--to",
            "lp");
    assertThat(model).contains("Maximize", " x1 + x2 <= 1\n x1 >= 1\n", "\n x3 >= 1\n");
  }

  @Test
  void aListToKeepMayEndItsLinesWithSeparators() throws IOException {
    JsonNode plan =
        Call.json(LINE, "fewest", "-", "--range", 1, "--keep", file("k.csv", "id,\na,\nb,\n"));
    assertThat(plan.at("/kept/items").toString()).contains("\"a\",\"b\"");
    assertThat(plan.get("warnings")).isEmpty();
  }

  @Test
  void anEmptyListToKeepIsPointedOut() throws IOException {
    assertThat(Call.of(LINE, "fewest", "-", "--range", 1, "--keep", file("k.txt", "")).err())
        .contains("k.txt names no item to keep");
  }

  @Test
  void aSpacingOrAThresholdIsNeverComparedAcrossUnits() throws IOException {
    String kilometres = "id,x_km,y_km\na,0,0\nb,1,0\nc,3,0\n";
    assertThat(kept(kilometres, "most", "-", "--range", "1500m", "--spacing", "500m")).hasSize(3);
    for (Call mixed :
        List.of(
            Call.of(kilometres, "most", "-", "--range", 1.5, "--spacing", "500m"),
            Call.of(kilometres, "most", "-", "--range", "1500m", "--spacing", 2),
            Call.of(kilometres, "sweep", "-", "--range", 2, "--thresholds", "500m,1"),
            Call.of(
                "id,x,y\na,6000000,2100000\nb,6001000,2100000\n",
                "most",
                "-",
                "--crs",
                "EPSG:2227",
                "--range",
                1200,
                "--spacing",
                "100m"))) {
      assertThat(mixed.err()).contains("or to neither");
    }
    assertThat(
            Call.of(
                    "from,to,km\na,b,3\nb,c,9\n",
                    "most",
                    "-",
                    "--link-at-most",
                    5,
                    "--spacing",
                    "2km")
                .err())
        .contains("the input's values have none");
  }
}
