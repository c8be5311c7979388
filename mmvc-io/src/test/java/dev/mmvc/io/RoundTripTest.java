package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.write.GraphWriters;
import dev.mmvc.io.internal.write.SolutionFile;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  private static boolean[] readSolution(
      InputStream in, String name, Graph graph, Consumer<String> warnings) throws IOException {
    return SolutionFile.read(Lines.open(in, name), graph);
  }

  private static GraphFiles.Options options(GraphFormat format) {
    return Writers.isDocument(format)
        ? GraphFiles.options().weightAttribute("w")
        : GraphFiles.options();
  }

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void everyFormatIsDetectedAndReadBack(GraphFormat format) throws IOException {
    int first = format.name().endsWith("6") ? 0 : 1;
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = Instances.graph(seed, 28);
      byte[] bytes = Writers.write(instance, format);
      // Rows of two or three numbers can be an edge list too, which detection rightly refuses to
      // guess.
      boolean doubtful =
          format == GraphFormat.SIF
              || (instance.size() < 5 && format.name().matches("METIS|EDGE_LIST|ADJACENCY_MATRIX"));
      GraphFiles.Options options =
          seed % 4 == 0 || doubtful ? options(format).format(format) : options(format);
      Graph graph =
          Texts.read(
              bytes, format == GraphFormat.EDGE_LIST && doubtful ? options.header(false) : options);
      assertThat(graph.vertexCount()).as(new String(bytes, UTF_8)).isEqualTo(instance.size());
      for (int v = 0; v < instance.size(); v++) {
        assertThat(graph.label(v)).isEqualTo(Integer.toString(v + first));
        assertThat(Arrays.stream(graph.neighbours(v)).map(u -> 1 << u).sum())
            .isEqualTo(instance.neighbours()[v]);
        assertThat(graph.weight(v).longValueExact())
            .isEqualTo(Writers.holdsWeights(format) ? instance.weights()[v] : 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void mutatedFilesGiveAGraphOrAClearError(GraphFormat format) throws IOException {
    SplittableRandom random = new SplittableRandom(format.ordinal());
    String[] insertions = {
      "\n",
      "\r",
      " ",
      "\t",
      ",",
      ";",
      "\"",
      "-1",
      "0",
      "99999999999999999999",
      "1e400",
      "NaN",
      "#",
      "%",
      "p ",
      "\0",
      "\u00ff",
      "~",
      "{",
      "[",
      "<",
      "\\",
      ",,\n",
      "\u00c2\u00a0"
    };
    int refused = 0;
    int tries = 1200;
    for (int i = 0; i < tries; i++) {
      StringBuilder text =
          new StringBuilder(new String(Writers.write(Instances.graph(i, 9), format), ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(4)) {
          case 0 -> text.insert(at, insertions[random.nextInt(insertions.length)]);
          case 1 -> text.setCharAt(at, (char) random.nextInt(random.nextBoolean() ? 128 : 256));
          case 2 -> text.delete(at, at + 1 + random.nextInt(12));
          default -> text.setLength(at);
        }
      }
      try {
        GraphFiles.Options options = i % 3 == 0 ? options(format).format(format) : options(format);
        assertThat(
                Texts.read(
                        text.toString().getBytes(ISO_8859_1),
                        i % 7 == 0 ? options.header(i % 2 == 0) : options)
                    .vertexCount())
            .isNotNegative();
      } catch (GraphFileException e) {
        assertThat(e.getMessage())
            .as(text.toString())
            .startsWith("input")
            .doesNotContain("Exception", "null");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on: " + text, e);
      }
    }
    assertThat(refused).isBetween(tries / 10, tries - 1);
  }

  @Test
  void graph6AndSparse6AgreeWithNauty(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/nauty-genrang")), "nauty is not installed");
    for (int size : new int[] {1, 2, 3, 4, 8, 15, 16, 17, 32, 62, 63, 64, 300}) {
      for (String code : List.of("-g", "-s")) {
        Path records = folder.resolve("records");
        run(
            records,
            "nauty-genrang",
            "-q",
            code,
            "-P1/4",
            "-S" + size,
            Integer.toString(size),
            "25");
        Path lists = folder.resolve("lists");
        run(lists, "nauty-listg", "-q", "-e", "-l0", records.toString());
        Iterator<String> expected =
            List.of(Files.readString(lists).strip().split("\\s+")).iterator();
        for (String record : Files.readAllLines(records)) {
          Graph.Builder builder = Graph.builder();
          IntStream.range(0, Integer.parseInt(expected.next()))
              .forEach(v -> builder.addVertex(Integer.toString(v)));
          for (int edges = Integer.parseInt(expected.next()); edges > 0; edges--) {
            builder.addEdge(expected.next(), expected.next());
          }
          Graph graph = Texts.read(record + "\n");
          assertThat(Texts.describe(graph)).as(record).isEqualTo(Texts.describe(builder.build()));
          assertThat(graph.warnings()).isEmpty();
        }
        assertThat(expected.hasNext()).isFalse();
      }
    }
  }

  private static void run(Path output, String... command) throws Exception {
    assertThat(new ProcessBuilder(command).redirectOutput(output.toFile()).start().waitFor())
        .isZero();
  }

  @Property(tries = 2000, seed = "1")
  void solutionFilesReadBackWhateverTheLabels(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    String[] pieces = {
      "c", " ", "\"", "\\", "\n", "\r", "\t", "#", "7", "007", "é", "😀", "\u001a", "\ufeff",
      "\u2003", "s", "\0", "\\u0041"
    };
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < 12; i++) {
      builder.addVertex(
          random
              .ints(random.nextInt(4), 0, pieces.length)
              .mapToObj(at -> pieces[at])
              .collect(Collectors.joining()));
    }
    Graph graph = builder.build();
    boolean[] chosen = new boolean[graph.vertexCount()];
    for (int v = 0; v < chosen.length; v++) chosen[v] = random.nextBoolean();
    StringWriter text = new StringWriter();
    SolutionFile.write(
        IntStream.range(0, chosen.length).filter(v -> chosen[v]).mapToObj(graph::label).toList(),
        text);
    assertThat(
            readSolution(
                new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
                "solution",
                graph,
                warning -> {}))
        .isEqualTo(chosen);
  }

  /** Users keep these files, so this text must stay readable in every release. */
  @Test
  void solutionFormat1StaysReadable() throws IOException {
    Graph graph =
        Graph.builder()
            .addEdge("007", "7")
            .addEdge("New York", " a\"\\\n")
            .addEdge("c", "")
            .build();
    byte[] file =
        "c from another tool\n5\n007\nNew York\n\" a\\\"\\\\\\u000a\"\nc\n\"\"\n".getBytes(UTF_8);
    assertThat(readSolution(new ByteArrayInputStream(file), "solution", graph, warning -> {}))
        .containsExactly(true, false, true, true, true, true);
  }

  @Test
  void markedGraphsReadBack() throws IOException {
    StoredGraph graph =
        (StoredGraph)
            Graph.builder()
                .addEdge("a \"b\"", "<c & d>")
                .addEdge("<c & d>", "Zürich")
                .addVertex("x", new BigDecimal("0.25"))
                .build();
    boolean[] outside = {false, true, false, true};
    StringWriter dot = new StringWriter();
    GraphWriters.dot(graph, outside, dot);
    StringWriter graphMl = new StringWriter();
    GraphWriters.graphMl(graph, outside, graphMl);
    for (StringWriter text : List.of(dot, graphMl)) {
      Graph read =
          Texts.read(
              text.toString().getBytes(UTF_8), GraphFiles.options().weightAttribute("weight"));
      assertThat(Texts.describe(read)).isEqualTo(Texts.describe(graph));
      assertThat(Texts.weights(read)).isEqualTo(Texts.weights(graph));
    }
  }
}
