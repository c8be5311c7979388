package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists and plans are read back whole, and lose no name. */
class KeepTest {
  private static final List<String> AWKWARD =
      List.of(
          "item",
          "weight",
          "status",
          "served_by",
          "vertex",
          "side",
          "kept",
          "dropped",
          "cover",
          "id",
          "name",
          "IID",
          "0",
          "1",
          "007",
          "1e5",
          "total",
          "a b",
          "a,b",
          "a;b",
          "#1",
          "=x",
          "'q",
          "say \"x\"",
          "MARCH1",
          "é");

  @TempDir Path folder;

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  @Test
  void everyStoredFileIsReadBackWhateverItsItemsAreCalled() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      List<String> labels = new ArrayList<>(AWKWARD);
      Collections.shuffle(labels, new Random(seed));
      StringBuilder text = new StringBuilder("id,latitude,longitude\n");
      for (int v = 0; v < 2 + seed % 6; v++) {
        text.append('"')
            .append(labels.get(v).replace("\"", "\"\""))
            .append("\",50,9.00")
            .append(v)
            .append('\n');
      }
      Path sites = file("sites.csv", text.toString());
      for (String name : List.of("kept.txt", "plan.csv", "plan.geojson")) {
        Path stored = folder.resolve(name);
        JsonNode kept =
            Call.json(
                    "",
                    "fewest",
                    sites,
                    "--range",
                    "100m",
                    name.endsWith("txt") ? "--kept" : "--table",
                    stored)
                .at("/kept/items");
        JsonNode again = Call.json("", "most", sites, "--range", "100m", "--keep", stored);
        assertThat(again.at("/kept/items")).as(seed + name).containsAll(kept);
        assertThat(again.at("/warnings")).as(seed + name).isEmpty();
        assertThat(
                Call.json("", "verify", sites, stored, "--range", "100m", "--fewest")
                    .at("/kept/size")
                    .asInt())
            .as(seed + name)
            .isEqualTo(kept.size());
      }
      for (String name : List.of("best.sol", "cover.csv", "cover.geojson")) {
        Path stored = folder.resolve(name);
        JsonNode cover =
            Call.json(
                    "",
                    "solve",
                    sites,
                    "--range",
                    "100m",
                    name.endsWith("sol") ? "-o" : "--table",
                    stored)
                .at("/cover/size");
        assertThat(Call.json("", "verify", sites, stored, "--range", "100m").at("/cover/size"))
            .as(seed + name)
            .isEqualTo(cover)
            .isNotEqualTo(MissingNode.getInstance());
      }
    }
  }

  @Test
  void aNameInNoPairStaysInAGrownList() throws IOException {
    Path pairs = file("pairs.csv", "a,b,identity", "old1,new1,99", "new2,new3,99");
    Path list = file("kept.txt", "old1", "old2");
    Call.output("", "fewest", pairs, "--link-at-least", 95, "--keep", list, "--kept", list);
    assertThat(Files.readAllLines(list)).contains("old1", "old2").hasSize(3);
    assertThat(
            Call.of("", "fewest", pairs, "--link-at-least", 95, "--keep", file("other.txt", "x"))
                .err())
        .contains("none of these names");
  }

  @Test
  void aListIsNotReplacedIfThatLosesAnything() throws IOException {
    Path sites = file("sites.csv", "id,x,y", "a,0,0", "b,1000,0");
    for (Path list :
        List.of(file("gone.txt", "a", "gone"), file("own.csv", "id,owner", "a,north"))) {
      String before = Files.readString(list);
      assertThat(Call.of("", "fewest", sites, "--range", 5, "--keep", list, "--kept", list).err())
          .contains("would lose");
      assertThat(list).hasContent(before);
    }
  }

  @Test
  void aListForPlinkHasWholeKeys() throws IOException {
    Path pairs = file("a.genome", "FID1 IID1 FID2 IID2 PI_HAT", "f0 s0 f8 s8 0.5");
    Object[] most = {
      "most",
      pairs,
      "--link-above",
      "PI_HAT=0.2",
      "--kept",
      "-",
      "--vertices",
      file("rates.csv", "IID,rate", "s0,0.9", "s8,0.8", "s4,0.9")
    };
    assertThat(Call.of("", most).err()).contains("\"s4\" was added without FID");
    most[6] = "--keep";
    most[7] = file("old.txt", "f0\ts0", "f4\ts4");
    assertThat(Call.output("", most)).isEqualTo("f0\ts0\nf4\ts4\n");
  }

  @Test
  void aReportHoldsOnlyTheColumnsThatWereAskedFor() {
    String sites = "site,latitude,longitude,contact,town\na,52,9,north@example.org,Alfeld\n";
    assertThat(
            Call.output(
                sites,
                "fewest",
                "-",
                "--range",
                "1km",
                "--report",
                "-",
                "--report-columns",
                "town"))
        .contains("Alfeld")
        .doesNotContain("north@example.org");
  }

  @Test
  void aMapNeedsAKnownSystem() throws IOException {
    Path plan = folder.resolve("plan.geojson");
    assertThat(
            Call.of("id,x,y\na,391390,5819000\n", "fewest", "-", "--range", 5, "--table", plan)
                .err())
        .contains("CSV");
    Call.output(
        """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25833"}},
         "features": [{"properties": {"id": "a"}, "geometry": {"type": "Point", "coordinates": [391390, 5819000]}}]}
        """,
        "fewest",
        "-",
        "--range",
        5,
        "--table",
        plan);
    assertThat(plan).content().contains("\"crs\"", "25833", "391390");
  }
}
