package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solver;
import dev.mmvc.Verification;
import dev.mmvc.io.ModelFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.maxsat.reader.WDimacsReader;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PBSolverHandle;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.reader.OPBReader2012;
import org.sat4j.specs.IProblem;

class ExportTest {
  private static final List<String> LABELS =
      List.of(
          "End\nMinimize",
          "a\\b \"c\"",
          "* #variable= 1",
          "p wcnf\r1",
          "é😀".repeat(400),
          "x1 >= 1;");

  @TempDir Path folder;

  private static Graph graph(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> labels =
        IntStream.range(0, 6 + seed).mapToObj(v -> LABELS.get(v % 6) + v).toList();
    Graph.Builder builder = Graph.builder();
    for (String label : labels) {
      builder.addVertex(label, BigDecimal.valueOf(random.nextInt(12), seed % 3));
    }
    for (int edge = 0; edge < 2 * seed; edge++) {
      builder.addEdge(
          labels.get(random.nextInt(labels.size())), labels.get(random.nextInt(labels.size())));
    }
    return builder.build();
  }

  private static String model(Graph graph, ModelFormat format) throws IOException {
    StringWriter text = new StringWriter();
    format.write(graph, text);
    return text.toString();
  }

  private static BigDecimal optimum(Graph graph) {
    return Solver.builder().threads(1).build().solve(graph).independentSetWeight();
  }

  private static void assertOptimal(Graph graph, IProblem problem) throws Exception {
    assertThat(problem.isSatisfiable()).isTrue();
    int[] set =
        Arrays.stream(problem.model())
            .filter(x -> x > 0 && x <= graph.vertexCount())
            .map(x -> x - 1)
            .toArray();
    assertThat(
            Verification.of(
                    graph, Side.INDEPENDENT_SET, Arrays.stream(set).mapToObj(graph::label).toList())
                .fault())
        .isEmpty();
    assertThat(Arrays.stream(set).mapToObj(graph::weight).reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(optimum(graph));
  }

  @Test
  void sat4jFindsTheSameOptimum() throws Exception {
    for (int seed = 1; seed < 20; seed++) {
      Graph graph = graph(seed);
      PseudoOptDecorator pseudo = new PseudoOptDecorator(SolverFactory.newDefault());
      new OPBReader2012(new PBSolverHandle(pseudo))
          .parseInstance(
              new ByteArrayInputStream(model(graph, ModelFormat.OPB).getBytes(US_ASCII)));
      assertOptimal(graph, new OptToPBSATAdapter(pseudo));
      WeightedMaxSatDecorator maxSat = new WeightedMaxSatDecorator(SolverFactory.newDefault());
      new WDimacsReader(maxSat)
          .parseInstance(
              new ByteArrayInputStream(model(graph, ModelFormat.WCNF).getBytes(US_ASCII)));
      assertOptimal(graph, new OptToPBSATAdapter(new PseudoOptDecorator(maxSat)));
    }
  }

  @Test
  void glpkFindsTheSameOptimum() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/glpsol")), "GLPK is not installed");
    for (int seed = -1; seed < 20; seed++) {
      Graph graph = seed < 0 ? Graph.builder().build() : graph(seed);
      Files.writeString(folder.resolve("model"), model(graph, ModelFormat.LP));
      Process glpk =
          new ProcessBuilder("glpsol", "--lp", "model", "-o", "answer")
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      assertThat(glpk.waitFor()).isZero();
      assertThat(Files.readString(folder.resolve("answer")))
          .contains("INTEGER OPTIMAL", "weight = " + optimum(graph).toPlainString() + " (MINimum)");
    }
  }

  @Test
  void commentsGiveEveryLabelBack() throws IOException {
    Graph graph = graph(1);
    for (ModelFormat format : ModelFormat.values()) {
      String text = model(graph, format);
      assertThat(text.lines()).allMatch(line -> line.matches("[ -~]{1,255}"));
      Map<Integer, String> labels = new TreeMap<>();
      Matcher piece = Pattern.compile("(?m)^. x(\\d+) [=+] (\".*\")$").matcher(text);
      while (piece.find()) {
        labels.merge(
            Integer.valueOf(piece.group(1)),
            new ObjectMapper().readValue(piece.group(2), String.class),
            String::concat);
      }
      assertThat(labels.values())
          .containsExactlyElementsOf(IntStream.range(0, 7).mapToObj(graph::label).toList());
    }
  }

  @Test
  void theCommandWritesAModelButNeverOverItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("links.txt"), "a b\n");
    assertThat(Call.output("", "export", file, "--to", "wcnf")).contains("p wcnf 2 5 3\n");
    assertThat(Call.of("", "export", file, "--to", "lp", "-o", file).code()).isEqualTo(2);
    assertThat(file).hasContent("a b\n");
  }

  @Test
  void wcnfRefusesWeightsThatNoLongHoldsAndOpbCountsTheirBits() {
    String graph = "p edge 2 1\nn 1 0.12345678901234568\nn 2 250\ne 1 2\n";
    Call refused = Call.of(graph, "export", "-", "--to", "wcnf");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("2^63", "write lp");
    assertThat(Call.output(graph, "export", "-", "--to", "opb"))
        .startsWith("* #variable= 2 #constraint= 3 #equal= 0 intsize= 65\n");
  }
}
