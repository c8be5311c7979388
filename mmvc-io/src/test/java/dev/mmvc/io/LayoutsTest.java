package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.mmvc.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as other programs write them. A slash stands for a line end, and an arrow for a tab. */
class LayoutsTest {
  private static Graph read(String name, String text, GraphFiles.Options options)
      throws IOException {
    return options.read(new ByteArrayInputStream(Texts.expand(text).getBytes(UTF_8)), name);
  }

  private static String linked(String text, GraphFiles.Options options) throws IOException {
    return Texts.describe(read("input", text, options));
  }

  private static GraphFiles.Options near() {
    return GraphFiles.options().range(2);
  }

  private static GraphFiles.Options above(String threshold) {
    return GraphFiles.options().linkAbove(new BigDecimal(threshold));
  }

  @Test
  void aQuoteThatWouldJoinOrBreakFullRowsIsText() throws IOException {
    for (String gap : List.of("→", ",")) {
      assertThat(
              linked(
                  "id→note→x→y/a→\"Old Mill→0→0/b→marsh→1→0/c→pipe of 2\"→9→0/d→\"Inn\" yard→10→0/"
                      .replace("→", gap),
                  near()))
          .isEqualTo("a-b c-d");
    }
    assertThat(linked("id→x→y→note/a→0→0→\"two/lines\"/b→1→0→\"x→y\"/", near())).isEqualTo("a-b");
  }

  @Test
  void anExactNameBeatsAPartialOneAndATieIsRefused() throws IOException {
    assertThat(
            read(
                    "t",
                    "verbatimLatitude,verbatimLongitude,decimalLatitude,decimalLongitude/47,9,47.2,8.6/",
                    near())
                .coordinates(0))
        .containsExactly(47.2, 8.6);
    assertThatThrownBy(() -> linked("start_lat,start_lon,end_lat,end_lon/1,2,3,4/", near()))
        .hasMessageContaining("Options.columns");
    assertThat(linked("id,x,y,z_score/a,0,0,0/b,1,0,50/", near())).isEqualTo("a-b");
  }

  @Test
  void onlyTheNamedColumnsCount() throws IOException {
    String soundings = "id,x,y,z/a,0,0,0/b,1,0,50/";
    assertThat(linked(soundings, near())).isEqualTo("a b");
    assertThat(linked(soundings, near().columns("x", "y"))).isEqualTo("a-b");
  }

  @Test
  void wellKnownTextIsInDegreesUnlessItCannotBe() throws IOException {
    assertThat(read("t", "WKT,id/POINT (8.5 47.2),a/", near()).coordinates(0))
        .containsExactly(47.2, 8.5);
    assertThat(
            linked(
                "geom,id/POINT Z (500000 10 3),a/POINT Z (500001 10 3),b/POINT EMPTY,c/", near()))
        .isEqualTo("a-b");
    assertThatThrownBy(() -> linked("WKT,id/POINT (1 2),a/\"LINESTRING (1 2,3 4)\",b/", near()))
        .hasMessageContaining("line 3");
  }

  @Test
  void totalsAndFencesAreNoItemsAndTheRowsAreListed() throws IOException {
    Graph pairs = read("t", "```csv/a,b,r/x,y,0.9/y,z,0.1/Total,,1.0/```/", above("0.5"));
    assertThat(Texts.describe(pairs)).isEqualTo("x-y z");
    assertThat(pairs.reading())
        .containsEntry("layout", "pairs")
        .containsEntry("items", 3)
        .containsEntry(
            "leftOutRows",
            List.of(Map.of("file", "t", "why", "it holds totals", "lines", List.of(5L))));
    assertThat(linked("| a | b | r |/|---|:--|--:|/| x | y | 0.9 |/", above("0.5")))
        .isEqualTo("x-y");
    assertThat(linked("id,x,y/a,0,0/b,1,0/Total,1,0/", near())).isEqualTo("a-b");
    assertThat(linked(",a,b,c/a,1,0.9,0/b,0.9,1,0/c,0,0,1/Sum,1.9,1.9,1/", above("0.5")))
        .isEqualTo("a-b c");
  }

  @Test
  void aTriangleTellsItsDiagonalOrAsks() throws IOException {

    String chain = "0.9/0.8 0.95/0.7 0.8 0.85/0.6 0.7 0.8 0.91/";
    assertThatThrownBy(() -> linked(chain, above("0.88"))).hasMessageContaining("Options.diagonal");
    assertThat(linked(chain, above("0.88").diagonal(false))).isEqualTo("0-1 1-2 3-4");
    assertThat(read("plink.rel", chain, above("0.88")).vertexCount()).isEqualTo(4);
    String numbers = "101/102 1/103 30 31/104 32 33 2/";
    assertThatThrownBy(() -> linked(numbers, above("32")))
        .hasMessageContaining("Options.rowLabels");
    assertThat(linked(numbers, above("32").rowLabels(true))).isEqualTo("101 102-104 103");
  }

  @Test
  void eitherColumnMayPass() throws IOException {
    assertThat(
            linked(
                "from,to,p,q/a,b,95,60/c,d,55,96/a,c,80,81/",
                GraphFiles.options().linkAtLeast("p,q", BigDecimal.valueOf(90))))
        .isEqualTo("a-b c-d");
  }

  @Test
  void zstandardIsUnpacked() throws IOException {
    assertThat(
            Texts.describe(
                Texts.read(Zstd.compress("a b\nb c\n".getBytes(UTF_8)), GraphFiles.options())))
        .isEqualTo("a-b b-c");
  }

  @Test
  void aKmzFollowsItsLinksOnlyWithinTheArchive(@TempDir Path folder) throws IOException {
    String layer =
        "<kml><Placemark><name>%s</name><Point><coordinates>8,47</coordinates></Point></Placemark></kml>";
    Path outside = Files.writeString(folder.resolve("outside.kml"), layer.formatted("outside"));
    String main =
        Stream.of("layers/a.kml", "./layers/b.kml", "../outside.kml", outside.toString())
            .map(link -> "<NetworkLink><Link><href>" + link + "</href></Link></NetworkLink>")
            .collect(Collectors.joining("", "<kml><Document>", "</Document></kml>"));
    Path archive = Files.createDirectory(folder.resolve("maps")).resolve("sites.kmz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String name : List.of("layers/a", "doc", "layers/b", "layers/unlinked")) {
        zip.putNextEntry(new ZipEntry(name + ".kml"));
        zip.write((name.equals("doc") ? main : layer.formatted(name.substring(7))).getBytes(UTF_8));
      }
    }
    Graph graph = near().read(archive);
    assertThat(Texts.describe(graph)).isEqualTo("a-b");
    assertThat(graph.warnings()).anyMatch(warning -> warning.startsWith("2 links lead out"));
  }

  @Test
  void aWorkbookSaysWhatItShows() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", null)) {
      Worksheet sheet = book.newWorksheet("pairs");
      Object[][] rows = {
        {"My pairs"}, {"from", "to", "identity"}, {7, "x", 0.95}, {null, "y", 0.97}, {8, "y", 0.5}
      };
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < rows[row].length; column++) {
          if (rows[row][column] instanceof String text) sheet.value(row, column, text);
          if (rows[row][column] instanceof Number number) {
            sheet.value(row, column, number);
            sheet.style(row, column).format(column == 0 ? "\"S\"000" : "0%").set();
          }
        }
      }
      sheet.range(0, 0, 0, 2).merge();
      sheet.range(2, 0, 3, 0).merge();
    }
    assertThat(
            Texts.describe(
                Texts.read(
                    bytes.toByteArray(), GraphFiles.options().linkAtLeast(BigDecimal.valueOf(95)))))
        .isEqualTo("S007-x S007-y S008");
  }
}
