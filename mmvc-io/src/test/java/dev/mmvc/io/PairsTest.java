package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Graph;
import dev.mmvc.Solver;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of pairs and matrices. A slash stands for a line end, and an arrow for a tab. */
class PairsTest {
  @TempDir Path folder;

  /** Takes conditions such as {@code >=95}, {@code dist<0.1} and {@code abs}. */
  private static GraphFiles.Options options(String conditions) {
    GraphFiles.Options options = GraphFiles.options();
    for (String word : conditions.split(" ")) {
      Matcher parts = Pattern.compile("(\\w*)([<>]=?)(.*)").matcher(word);
      if (word.equals("abs")) options.linkAbsolute();
      if (!parts.matches()) continue;
      String column = parts.group(1);
      BigDecimal value = new BigDecimal(parts.group(3));
      options =
          switch (parts.group(2)) {
            case ">=" ->
                column.isEmpty() ? options.linkAtLeast(value) : options.linkAtLeast(column, value);
            case ">" ->
                column.isEmpty() ? options.linkAbove(value) : options.linkAbove(column, value);
            case "<=" ->
                column.isEmpty() ? options.linkAtMost(value) : options.linkAtMost(column, value);
            default ->
                column.isEmpty() ? options.linkBelow(value) : options.linkBelow(column, value);
          };
    }
    return options;
  }

  private static Graph read(String text, GraphFiles.Options options) throws IOException {
    return Texts.read(Texts.expand(text.replace('♯', '#')).getBytes(UTF_8), options);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/pairs.txt", delimiterString = "¦", quoteCharacter = '\0')
  void linksThePairsThatPassOrRefuses(
      String text, String conditions, String expected, String warning) throws IOException {
    if (expected.startsWith("!")) {
      assertThatThrownBy(() -> read(text, options(conditions)))
          .isInstanceOf(GraphFileException.class)
          .hasMessageContaining(expected.substring(1));
      return;
    }
    for (String lineEnd : List.of("/", "\r/")) {
      Graph graph = read(text.replace("/", lineEnd), options(conditions));
      assertThat(Texts.describe(graph)).isEqualTo(expected);
      if (warning != null) assertThat(graph.warnings()).anyMatch(given -> given.contains(warning));
    }
  }

  @Test
  void theClosestChosenNeighbourServesAndThePlanGivesItsValue() throws IOException {
    Path weights =
        Files.writeString(
            folder.resolve("w.csv"), "sample,cost,side\na,1,=A1\nb,9,left\nc,1,-2.5\n");
    Graph graph =
        read("x1,x2,r/a,b,0.8/b,c,-0.85/c,b,-0.9/a,c,0.1/", options(">0.7 abs").weights(weights));
    StringWriter plan = new StringWriter();
    SolutionFiles.writeTable(plan, Solver.builder().build().solve(graph));
    assertThat(plan.toString().split("\r\n"))
        .containsExactly(
            "\ufeffvertex,side,weight,served_by,pair_value,serves,sample,cost,side_2",
            "a,independent-set,1,a,,0,a,1,'=A1",
            "b,cover,9,c,-0.9,,b,9,left",
            "c,independent-set,1,c,,1,c,1,-2.5");
    assertThat(graph.reading())
        .containsEntry("ends", List.of("x1", "x2"))
        .containsEntry("value", "r")
        .containsEntry("weight", "cost")
        .containsEntry("pairs", 3L)
        .containsEntry("linked", 2L);
    assertThat(graph.pairValue(0, 2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "all.txt | 1/2/3/ | 1-2 3",
        "all.txt | IID/1/3/ | 1-2 3",
        "all.csv | sample,site/1,x/3,y/ | 1-2 3",
        "all.txt | F 1/F 2/G 3/ | 1-2 3",
        "all.fam | F 1 0 0 1 -9/F 2 0 0 2 -9/G 1 0 0 1 -9/ | F:1-F:2 G:1",
        "all.psam | #FID→IID→SEX/F→1→1/G→3→2/ | 1-2 3"
      })
  void aListAddsItemsThatAreInNoPair(String name, String list, String expected) throws IOException {
    Path file = Files.writeString(folder.resolve(name), Texts.expand(list));
    assertThat(
            Texts.describe(
                read("#FID1→IID1→FID2→IID2→KINSHIP/F→1→F→2→0.25/", options(">0.1").vertices(file))))
        .isEqualTo(expected);
  }

  @Test
  void weightsFindIndividualsByFamily() throws IOException {
    Path file =
        Files.writeString(folder.resolve("w.smiss"), "#FID\tIID\tCALLS\nF\t1\t7\nG\t1\t8\n");
    assertThat(
            Texts.weights(
                read("FID1 IID1 FID2 IID2 PI_HAT/F 1 G 1 0.5/", options(">0.1").weights(file))))
        .isEqualTo("F:1=7 G:1=8");
  }

  /**
   * Its rows are longer than the usual sample, and it has more values than come between two reports
   * of progress.
   */
  @Test
  void aLargeMatrixStreamsWithProgress() throws IOException {
    int size = 600;
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < size; v++) text.append(",").append("n".repeat(250)).append(v);
    for (int v = 0; v < size; v++) {
      text.append('/').append("n".repeat(250)).append(v);
      for (int u = 0; u < size; u++) text.append(',').append(Math.abs(u - v)).append(".5");
    }
    List<Long> progress = new ArrayList<>();
    assertThat(read(text + "/", options("<2").onProgress(progress::add)).edgeCount())
        .isEqualTo(size - 1);
    assertThat(progress).hasSize(1);
  }

  @Property(tries = 2000, seed = "1")
  void decimalsAreComparedExactly(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    BigDecimal threshold =
        BigDecimal.valueOf(random.nextLong(-999_999, 999_999), random.nextInt(8));
    BigDecimal value = threshold.add(BigDecimal.valueOf(random.nextInt(-1, 2), random.nextInt(30)));
    Graph graph =
        read(
            "from;to;value/a;b;"
                + (random.nextBoolean() ? value : value.toPlainString())
                + "/b;c;0.5/",
            options(">" + threshold));
    assertThat(graph.pairValue(0, 1).isPresent()).isEqualTo(value.compareTo(threshold) > 0);
  }

  @Test
  void aColumnThatNoOptionNamesMustAgreeWithTheOtherFilesAndOptions() throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a.csv"), "from,to,minutes\nx,y,3\n"),
            Files.writeString(folder.resolve("b.csv"), "from,to,seconds\ny,z,4\n"));
    assertThatThrownBy(() -> options("<=5").readAll(files))
        .hasMessageContainingAll("seconds", "minutes");
    assertThat(Texts.describe(options("3<=5").readAll(files))).isEqualTo("x-y y-z");
    assertThatThrownBy(() -> read("a,b,similarity/x,y,0.5/", GraphFiles.options().distances("")))
        .hasMessageContaining("Options.similarities");
  }
}
