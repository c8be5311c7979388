package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Graph;
import dev.mmvc.Metric;
import dev.mmvc.io.internal.format.table.NameList;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A column gets its role from an option or its whole name, or the table is refused. A slash stands
 * for a line end.
 */
class RolesTest {
  @TempDir Path folder;

  private static Graph read(String text, GraphFiles.Options options) throws IOException {
    return Texts.read(Texts.expand(text).getBytes(UTF_8), options);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), Texts.expand(text));
  }

  private static GraphFiles.Options vectors(Metric metric, String atMost) {
    return GraphFiles.options().metric(metric).linkAtMost(new BigDecimal(atMost));
  }

  private static String outcome(List<List<String>> columns, GraphFiles.Options options)
      throws IOException {
    String text =
        IntStream.range(0, columns.get(0).size())
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> column.get(row))
                        .collect(Collectors.joining(",", "", "/")))
            .collect(Collectors.joining());
    Graph graph = read(text, options);
    return Texts.describe(graph) + graph.totalWeight();
  }

  private static List<String> column(String name, IntFunction<Object> cell) {
    return Stream.concat(
            Stream.of(name),
            IntStream.range(0, 20).mapToObj(row -> String.valueOf(cell.apply(row))))
        .toList();
  }

  @Test
  void unrelatedColumnsAndTheirOrderNeverChangeAnAnswer() throws IOException {
    int answered = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      IntFunction<Object> fraction = row -> random.nextInt(999) / 100.0 + 0.005;
      List<List<String>> columns =
          new ArrayList<>(
              switch (seed % 3) {
                case 0 ->
                    List.of(
                        column("site", row -> "s" + row),
                        column("x", fraction),
                        column("y", fraction));
                case 1 ->
                    List.of(
                        column("query", row -> "g" + random.nextInt(9)),
                        column("hit", row -> "g" + random.nextInt(9)),
                        column("distance", fraction));
                default ->
                    List.of(
                        column("id", row -> "v" + row),
                        column("f1", fraction),
                        column("f2", fraction));
              });
      GraphFiles.Options options =
          seed % 3 == 0
              ? GraphFiles.options().range(3)
              : seed % 3 == 1
                  ? GraphFiles.options().linkAtMost(BigDecimal.valueOf(3))
                  : vectors(Metric.EUCLIDEAN, "3");
      String clean = outcome(columns, options);
      List<List<String>> others =
          new ArrayList<>(
              List.of(
                  column("body_weight_g", fraction),
                  column("year", row -> 2000 + random.nextInt(9)),
                  column("batch", row -> random.nextInt(9)),
                  column("lot", row -> random.nextInt(9)),
                  column("code", row -> "c" + row),
                  column("note", row -> random.nextBoolean() ? "ok" : "bad"),
                  column("seen", row -> "2020-01-1" + row % 9),
                  column("z_score", fraction)));
      Collections.shuffle(others, random);
      columns.addAll(others.subList(0, 1 + random.nextInt(3)));
      Collections.shuffle(columns, random);
      try {
        assertThat(outcome(columns, options)).as("seed " + seed).isEqualTo(clean);
        answered++;
      } catch (GraphFileException refusal) {
        assertThat(refusal).hasMessageContaining("\n  Options.");
      }
    }
    assertThat(answered).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "id,e0,e1,year/a,1.5,2,1999/b,1,2,1999/ ¦ Options.columns(e0,e1)",
        "t,n,emb/a,3,\"[1, 2]\"/b,4,\"[1, 3]\"/ ¦ Options.columns(emb)",
        "cid,mw/70,1.5/30,2.5/85,3.5/82,4.5/ ¦ could be a feature, or an id",
        "id,mw,logp/a,1.5,0.5/b,2.5,n.d./c,3.5,n.a./d,4.5,low/ ¦ both numbers and text",
        "smiles,name/CCO,ethanol/CC,ethane/ ¦ fingerprints",
        "3 2/cat 0.5 1.5/dog 1.5 1.5/ ¦ cut short",
        "400,450,500/0.5,1.5,2.5/1.5,2.5,3.5/ ¦ a header of numbers",
        "t,400.5,450.5,500.5/a,1,2,3/b,2,3,4/c,1,5,3/ ¦ a header of numbers",
        "[[0.5, 1.5, 2.5], [1.5, 2.5, 3.5]] ¦ this is JSON",
        "[0.5, 1.5, 2.5]/[1.5, 2.5, 3.5]/ ¦ brackets around several cells",
        "a,[1, 2, 3]/b,[1, 2, 4]/ ¦ brackets around several cells",
        "a [0.5 1.5 2.5]/b [1.5 2.5 3.5]/ ¦ brackets around several cells",
        "a 0.5,1.5,2.5/b 1.5,2.5,3.5/ ¦ numbers within text",
        "1 2 3;/4 5 6;/ ¦ numbers within text",
        "id,n,e/a,0.5,\"tensor([1, 2, 3])\"/b,1.5,\"tensor([1, 2, 4])\"/ ¦ numbers within text",
        "id,n,mass/a,0.5,12 kg/b,1.5,3.5 kg/ ¦ numbers within text",
        "id,n,e/a,0.5,1.5 2 3/b,1.5,1.5 2 4/ ¦ Options.columns(e)",
        "id,n,fp/a,0.5,00ff00ff00ff00ff00ff00ff00ff00ff/ ¦ numbers within text",
        "id,t/a,1700000000000000000/b,1700000000000000100/ ¦ more digits"
      })
  void doubtfulFeaturesAreRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text, vectors(Metric.EUCLIDEAN, "1")))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "t,emb/a,\"[0.5, 2]\"/b,\"[0.5, 3]\"/c,\"[9, 9]\"/ ¦ a-b c",
        "name,fp/a,00001111/b,00001110/c,11110000/ ¦ a-b c",
        ",400.5,450.5,500.5/a,0.5,2,7/b,0.5,3,7/c,9.5,9,9/ ¦ a-b c",
        "t,emb/a,0.5;2;7/b,0.5;3;7/c,9.5;9;9/ ¦ a-b c",
        "a→0.5,2,7/b→0.5,3,7/c→9.5,9,9/ ¦ a-b c",
        "t,doi,v/GCA_0005.2,10.1000-x,0.5/NC_0009.3,10.1000-y,0.5/ ¦ GCA_0005.2-NC_0009.3",
        "a 0.5 1.5 2/# 0.5 1.5 3/\" 9.5 9 9/ ¦ \" #-a",
        "id,refractive_index,seen/a,0.5,2020-01-01/b,0.5,2024-01-01/c,9.5,2020-01-01/ ¦ a-b"
      })
  void cellsOfVectorsAndKnownLayoutsAreRead(String text, String links) throws IOException {
    assertThat(Texts.describe(read(text, vectors(Metric.HAMMING, "1")))).startsWith(links);
  }

  @Test
  void aTieIsDecidedOnTheDecimalsThatWereWritten() throws IOException {
    String tenths = "id,f/a,0.1/b,0.2/c,0.3/d,0.4/e,1000.1/f,1000.2/";
    for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.MANHATTAN)) {
      assertThat(read(tenths, vectors(metric, "0.1")).edgeCount()).isEqualTo(4);
      assertThat(
              read(tenths, GraphFiles.options().metric(metric).linkBelow(new BigDecimal("0.1")))
                  .edgeCount())
          .isZero();
    }
  }

  @Test
  void aRangeWithAUnitNeedsCoordinatesWithOne() throws IOException {
    String small = "id,x,y/a,13,52/b,13.01,52/";
    assertThatThrownBy(() -> read(small, GraphFiles.options().range(600).inMetres()))
        .hasMessageContaining("Options.crs(degrees)");
    assertThat(read(small, GraphFiles.options().range(600).inMetres().crs("degrees")).edgeCount())
        .isZero();
    String feet = "id,x,y/a,6000000,2100000/b,6001000,2100000/";
    assertThat(read(feet, GraphFiles.options().range(305).inMetres().crs("EPSG:2227")).edgeCount())
        .isOne();
    assertThat(read(feet, GraphFiles.options().range(305).crs("EPSG:2227")).edgeCount()).isZero();
    // At 60° north, Web Mercator doubles distances.
    assertThat(
            read(
                    "id,x,y/a,0,8399738/b,1000,8399738/",
                    GraphFiles.options().range(510).crs("EPSG:3857"))
                .edgeCount())
        .isOne();
    Path homes = file("homes.csv", "id,lat,lon/h,52,15/");
    assertThat(
            read(
                    "id,geom/a,SRID=25833;POINT(500000 5761038)/",
                    GraphFiles.options().range(5).serve(homes))
                .edgeCount())
        .isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "id,x_km,y_km/a,0,0/b,0.3,0/c,0.7,0/",
        "item,x,y,x_km,y_km/a,0,0,0,0/b,0.3,0,0.3,0/c,0.7,0,0.7,0/",
        "id,x (feet),y (feet)/a,0,0/b,1000,0/c,2200,0/",
        "id,x [m],y [m]/a,0,0/b,80,0/c,80,-360/",
        "id,x,y,epsg/a,0,8399738,3857/b,600,8399738,3857/c,1400,8399738,3857/",
        "id,x,y,zone/a,0,0,1/b,300,0,2/c,700,0,2/",
        "id,lat,ns,lon,ew/a,-1,S,-9,W/b,-1.001,S,-9,W/c,1,N,9,E/"
      })
  void theTableMayNameItsUnitOrSystem(String text) throws IOException {
    assertThat(Texts.describe(read(text, GraphFiles.options().range(350).inMetres())))
        .isEqualTo("a-b c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "id,x_m,y_ft/a,0,0/ ¦ in m and ft",
        "id,lat_rad,lon_rad/a,0.9,0.1/ ¦ radians",
        "id,lat,lat_min,lon,lon_min/a,50,12.5,8,30.5/ ¦ minutes",
        "id,lat,ns,lon,ew/a,1.5,S,9.5,E/b,1.5,N,9.5,E/ ¦ hemispheres",
        "id,easting,northing,zone/a,500000,5000000,32U/b,500000,5000000,33U/ ¦"
            + " Options.within(zone)",
        "id,x,y,srid/a,500000,5000000,32632/b,500000,5000000,32633/ ¦ several systems"
      })
  void coordinatesThatNeedOtherColumnsAreRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text, GraphFiles.options().range(350)))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "store,t1,t2,cost/a,5,9,3/b,7,2,4/ ¦ \"cost\" seems to be no item",
        "store,t1,t2/a,5,9/b,7,2/population,100,200/ ¦ \"population\" seems to be no item",
        "store,11,12,14,17/a,5,19,3,8/b,17,2,24,9/ ¦ a header of numbers",
        "store,907,104,533/a,5,19,3/b,17,2,24/c,1,1,1/ ¦ a header of numbers"
      })
  void aMatrixOfTwoSidesHoldsOnlyDistances(String text, String cause) {
    assertThatThrownBy(
            () ->
                read(text, GraphFiles.options().candidatesInRows(true).linkAtMost(BigDecimal.TEN)))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "1,3/ ¦ one name on each line",
        "[1, 3]/ ¦ one name on each line",
        "\"\",\"x\"/\"1\",3/\"2\",4/ ¦ one name on each line",
        "id,picked/1,True/2,False/3,True/4,False/ ¦ call it \"selected\"",
        "1/0/1/0/ ¦ a 0 or a 1 for each item",
        "x/1/3/ ¦ could be a header"
      })
  void aListWithASecondReadingIsRefused(String list, String cause) throws IOException {
    Graph path = Texts.read("source,target\n1,2\n2,3\n3,4\n");
    Path file = file("list.csv", list);
    assertThatThrownBy(() -> NameList.read(file, path)).hasMessageContaining(cause);
  }

  @Test
  void aMatrixOfTwoSidesMayEndInBlankColumnsAndTotals() throws IOException {
    GraphFiles.Options rows =
        GraphFiles.options().candidatesInRows(true).linkAtMost(BigDecimal.valueOf(5));
    assertThat(Texts.describe(read("store,s,t,/a,5,9,/b,7,2,/Total,12,11,/", rows)))
        .isEqualTo("a-s b-t");
    assertThatThrownBy(() -> read("store,s,t,/a,5,9,/b,7,2,1/", rows))
        .hasMessageContainingAll("line 3", "without a label");
  }

  @Test
  void datesAreATypeOfTheirOwn() throws IOException {
    Graph zoned =
        read(
            "id,x,y,seen/a,0,0,2024-03-01T10:00:00+02:00/b,1,0,2024-03-01 08:00:00.25Z/",
            GraphFiles.options().range(2));
    Map<String, BigDecimal> seen = SelectionFiles.column(zoned, "seen");
    assertThat(seen.get("b").subtract(seen.get("a"))).isEqualByComparingTo("0.25");
    Graph mixed = read("id,x,y,seen/a,0,0,2024/b,1,0,1990-06-01/", GraphFiles.options().range(2));
    assertThatThrownBy(() -> SelectionFiles.column(mixed, "seen"))
        .hasMessageContainingAll("line 3", "date");
  }

  @Test
  void aNegativeDistanceIsRefusedUnlessItIsDeclared() throws IOException {
    String routes = "from,to,minutes/a,b,-1/b,c,5/";
    GraphFiles.Options near = GraphFiles.options().linkAtMost(BigDecimal.TEN);
    assertThatThrownBy(() -> read(routes, near))
        .hasMessageContainingAll("line 2", "Options.missing(-1)");
    assertThat(Texts.describe(read(routes, near.missing("-1")))).isEqualTo("a b-c");
  }

  @Test
  void theMissingValueIsNoCoordinateAndNoFeature() throws IOException {
    String gaps = "id,x,y/a,0,0/b,-9999,-9999/c,1,0/";
    assertThat(Texts.describe(read(gaps, GraphFiles.options().range(2).missing("-9999"))))
        .isEqualTo("a-c");
    assertThatThrownBy(() -> read(gaps, vectors(Metric.EUCLIDEAN, "2").missing("-9999")))
        .hasMessageContainingAll("line 3", "missing");
  }

  @Test
  void aSideTableGoesByAKeyOrByTheOrderOfUnnamedRows() throws IOException {
    String unnamed = "0.5,1.5/0.5,1.6/9.5,9.5/";
    Path ranked = file("ranked.csv", "doc,rank,score/d1,1,0.2/d2,0,0.9/d3,2,0.1/");
    assertThat(
            SelectionFiles.column(
                    read(unnamed, vectors(Metric.EUCLIDEAN, "1").vertices(ranked)), "score")
                .get("1"))
        .isEqualByComparingTo("0.9");
    assertThat(
            Texts.describe(
                read(unnamed, vectors(Metric.EUCLIDEAN, "1").vertices(ranked).id("doc"))))
        .isEqualTo("d1-d2 d3");
    assertThatThrownBy(() -> read("from,to/x,y/", GraphFiles.options().vertices(ranked)))
        .hasMessageContaining("names no item");
  }

  @Test
  void fingerprintsOfOneTypeAreReadAsOne() throws IOException {
    GraphFiles.Options alike =
        GraphFiles.options().metric(Metric.TANIMOTO).linkAtLeast(BigDecimal.ONE);
    Path first = file("a.fps", "#FPS1/#type=Morgan/0f→a/");
    assertThat(
            Texts.describe(
                alike.readAll(List.of(first, file("b.fps", "#FPS1/#type=Morgan/0f→b/")))))
        .isEqualTo("a-b");
    assertThatThrownBy(
            () -> alike.readAll(List.of(first, file("c.fps", "#FPS1/#type=MACCS/0f→c/"))))
        .hasMessageContaining("#type");
  }

  @Test
  void aNodesWeightAndAPointsExtensionsCount() throws IOException {
    assertThat(Texts.weights(Texts.read("graph [ node [ id 0 label \"a\" weight 3 ] ]")))
        .isEqualTo("a=3");
    String gpx =
        "<gpx xmlns='g' xmlns:ogr='o'><wpt lat='1'"
            + " lon='2'><name>a</name><extensions><ogr:cost>7</ogr:cost></extensions></wpt></gpx>";
    assertThat(Texts.weights(Texts.read(gpx.getBytes(UTF_8), GraphFiles.options().range(1))))
        .isEqualTo("a=7");
  }

  @Test
  void aSiteCalledTotalIsASiteAndRsQuotesAreRead() throws IOException {
    assertThat(read("id,x,y/a,0,0/b,1,0/Total,7,3/", GraphFiles.options().range(2)).vertexCount())
        .isEqualTo(3);
    assertThat(Texts.describe(Texts.read("\"from\" \"to\"\n\"a \\\"x\\\" y\" \"b\"\n")))
        .isEqualTo("a \"x\" y-b");
  }
}
