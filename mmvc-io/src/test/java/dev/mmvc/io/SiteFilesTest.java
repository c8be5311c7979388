package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Site files as they come. A bar stands for a line end. */
class SiteFilesTest {
  private static final String KML =
      "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><name>d</name><Folder><name>f</name><Placemark><name>a</name><ExtendedData><Data"
          + " name='cost'><value>3</value></Data></ExtendedData><Point><coordinates> 8,47,400"
          + " </coordinates></Point></Placemark><Placemark><name>road</name><LineString><coordinates>8,47"
          + " 9,48</coordinates></LineString></Placemark></Folder><Placemark><name>b</name><ExtendedData><SchemaData><SimpleData"
          + " name='cost'>4</SimpleData></SchemaData></ExtendedData><MultiGeometry><Point><coordinates>8,47.001</coordinates></Point></MultiGeometry></Placemark></Document></kml>";

  private static Graph read(String text, GraphFiles.Options options) throws IOException {
    return Texts.read(text.replace('|', '\n').replace('\'', '"').getBytes(UTF_8), options);
  }

  private static GraphFiles.Options near() {
    return GraphFiles.options().range(200);
  }

  private static String points(String system) {
    return "{'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::"
        + system
        + "'}},'features':[{'id':7,'properties':{'name':'a'},'geometry':{'type':'Point','coordinates':[8,47,5]}},"
        + "{'id':8,'properties':{},'geometry':{'type':'Point','coordinates':[8,47.001]}},{'id':9,'geometry':null}]}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "name,iata,lat,lon|X,AAA,47,8|X,BBB,47.001,8| ¦ AAA-BBB ¦ named by \"iata\"",
        "name,lat,lon|X,47,8|,47.001,8| ¦ 1-2 ¦ numbered from 1",
        "species,lat,lon|X,47,8|X,47.001,8| ¦ 1-2 ¦ numbered from 1",
        "`#,name,lat,lon|0,a,47,8|1,b,47.001,8|` ¦ a-b ¦",
        "`# id lat lon|5 47 8|6 47.001 8|` ¦ 5-6 ¦",
        "id,lat,lon|a,47,8|b,NA,NA|c,,8|d,47.001,8| ¦ a-d ¦ 2 sites have no coordinates",
        "<gpx xmlns='g'><wpt lat='47' lon='8'><name>a</name></wpt><wpt lat='47.001'"
            + " lon='8'><name>b</name></wpt><trk/></gpx> ¦ a-b ¦ 1 track"
      })
  void sitesAreNamedAndJoined(String text, String expected, String warning) throws IOException {
    Graph graph = read(text, near());
    assertThat(Texts.describe(graph)).isEqualTo(expected);
    assertThat(String.join(" ", graph.warnings())).contains(warning == null ? "" : warning);
  }

  @Test
  void columnsServeAFileWithoutAHeader() throws IOException {
    assertThat(Texts.describe(read("8,47,a|8,47.001,b|", near().columns("2", "1"))))
        .isEqualTo("a-b");
    assertThat(read("north,east|47,8|47.001,8|", near().columns("north", "east")).coordinates(0))
        .containsExactly(47, 8);
    assertThatThrownBy(() -> read("47,8|47.001,8|", near()))
        .hasMessageContaining("Options.columns(LAT,LON)");
  }

  @Test
  void groupsAndAStrictLimitLeavePairsOut() throws IOException {
    String text = "id,x,y,kind|a,0.1,0,p|b,0.3,0,p|c,0.2,0,q|";
    assertThat(Texts.describe(read(text, GraphFiles.options().range(0.2).within("KIND"))))
        .isEqualTo("a-b c");
    assertThat(Texts.describe(read(text, GraphFiles.options().linkBelow(new BigDecimal("0.2")))))
        .isEqualTo("a-c b-c");
    assertThat(Texts.describe(read(text, GraphFiles.options().rangeBelow(0.1)))).isEqualTo("a b c");
    assertThatThrownBy(() -> read("a b|", GraphFiles.options().within("kind")))
        .hasMessageContaining("is for sites");
  }

  @Test
  void geoJsonMayBeInAnySystemOfDegrees() throws IOException {
    for (String system : List.of("4283", "4979", "7844")) {
      assertThat(Texts.describe(read(points(system), near()))).isEqualTo("7-8");
    }
    assertThatThrownBy(() -> read(points("4807"), near())).hasMessageContaining("nor in degrees");
    Graph projected = read(points("25832"), GraphFiles.options().range(0.002));
    assertThat(Texts.describe(projected)).isEqualTo("7-8");
    assertThat(projected.isGeographic()).isFalse();
  }

  @Test
  void aKmzHoldsItsPlacemarksBesideIcons() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(KML.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("files/pin.png"));
    }
    Graph graph = Texts.read(bytes.toByteArray(), near());
    assertThat(Texts.describe(graph) + " " + Texts.weights(graph)).isEqualTo("a-b a=3 b=4");
    assertThatThrownBy(() -> Texts.read(KML)).hasMessageContaining("Options.range");
  }

  @Test
  void aPlanKeepsEveryRowAndColumnAndReadsBack() throws IOException {
    Graph graph =
        read(
            "id,Latitude,Longitude,seen,note|a,47,8,2020-01-02,@x|b,46,,2021,007|c,47.001,8,,|",
            near());
    Solution solution = Solver.builder().inCover(List.of("c")).build().solve(graph);
    StringWriter table = new StringWriter();
    StringWriter map = new StringWriter();
    SolutionFiles.writeTable(table, solution);
    SolutionFiles.writeGeoJson(map, solution);
    assertThat(table.toString().split("\r\n"))
        .containsExactly(
            "\ufeffvertex,side,weight,served_by,latitude,longitude,distance,serves,id,seen,note",
            "a,independent-set,1,a,47,8,,1,a,2020-01-02,'@x",
            "b,,,,46,,,,b,2021,'007",
            "c,cover,1,a,47.001,8,111.19508023313729,,c,,");
    assertThat(map.toString()).contains("\"geometry\":null", "\"note\":\"007\"");
    for (StringWriter plan : List.of(table, map)) {
      assertThat(readBack(plan, graph)).containsExactly("a");
    }
  }

  @Test
  void aLabelWithAnInvisibleSpaceReadsBack() throws IOException {
    Graph graph = Graph.builder().addEdge("a", "a\u00a0").addEdge("a\u00a0", "\u200b=b").build();
    StringWriter table = new StringWriter();
    SolutionFiles.writeTable(table, Solver.builder().build().solve(graph));
    assertThat(readBack(table, graph)).containsExactly("a\u00a0");
  }

  private static List<String> readBack(StringWriter plan, Graph graph) throws IOException {
    return SolutionFiles.read(
        new ByteArrayInputStream(plan.toString().getBytes(UTF_8)),
        "plan",
        graph,
        Side.INDEPENDENT_SET,
        warning -> {});
  }
}
