package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.GraphFamilies;
import dev.mmvc.HittingSet;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SolutionFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc generate}. */
@Command(
    description = {
      "Write a graph of a common family, or one of the paper's Hitting Set constructions.",
      "",
      "  grid ROWS [COLUMNS]      queen SIDE      hypercube DIMENSION      path N      star N",
      "  king ROWS [COLUMNS]      knight ROWS [COLUMNS]      kneser N K      cycle N",
      "  random VERTICES EDGES    hubs HUBS OTHERS [EDGES_AMONG_HUBS]",
      "  triangles K      stars K      tight VC [LEFT_OUT]      tight-b K",
      "  hitting-set ELEMENTS SETS [SET_SIZE]     hitting-set --from FILE.hgr",
      ""
    },
    footer = {
      "  mmvc generate hubs 30 10000 | mmvc solve - --algorithm fpt-exact -o best.sol",
      "  mmvc generate hitting-set --from sets.hgr -o sets.gr",
      "  mmvc solve sets.gr -o sets.sol",
      "  mmvc generate hitting-set --from sets.hgr --decode sets.sol"
    })
final class GenerateCommand implements Callable<Integer> {
  /** The share of the cover that ProcedureA leaves out at its lowest ratio. */
  private static final double CHEAPEST_SHARE = 0.11964;

  @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families above.")
  String family = "";

  @Parameters(index = "1..*", paramLabel = "NUMBER", description = "Its sizes.")
  int[] numbers = {};

  @Option(names = "--seed", paramLabel = "S", description = "For the random families. Default: 1.")
  long seed = 1;

  @Option(
      names = "--weights",
      paramLabel = "1..M",
      description = "Give the vertices whole weights from this range, at random.")
  @Nullable String weights;

  @Option(
      names = "--from",
      paramLabel = "FILE.hgr",
      description = "A Hitting Set instance in PACE's format.")
  @Nullable String from;

  @Option(
      names = "--lemma",
      paramLabel = "1|2",
      description = "The construction: 1 has weights, 2 (default) has none.")
  int lemma = 2;

  @Option(
      names = "--decode",
      paramLabel = "SOLUTION",
      description =
          "Write the hitting set that a solution of the graph stands for, and not the graph.")
  @Nullable String decode;

  @Option(
      names = "--show",
      paramLabel = "cover|independent-set",
      description = "The side that the solution lists. Default: cover.")
  Side show = Side.COVER;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    new Claims(Stream.of(from, decode).filter(Objects::nonNull).map(Path::of).toList())
        .claim(output);
    Claims.write(
        output,
        family.equals("hitting-set") ? hittingSet() : graph(weighted(commonFamily())),
        terminal);
    return 0;
  }

  private static AtomicFile.Content graph(Graph graph) {
    return out -> GraphFiles.write(graph, out);
  }

  private Graph weighted(Graph graph) {
    if (weights == null) return graph;
    Matcher range = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})").matcher(weights);
    if (!range.matches()) {
      throw new Refusal("--weights takes a range of whole numbers, such as 1..10");
    }
    return GraphFamilies.withWeights(
        graph, Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)), seed);
  }

  private Graph commonFamily() {
    if (from != null || decode != null) {
      throw new Refusal("--from and --decode are for the family hitting-set");
    }
    return switch (family) {
      case "grid" -> board(GraphFamilies::grid);
      case "king" -> board(GraphFamilies::king);
      case "knight" -> board(GraphFamilies::knight);
      case "kneser" -> {
        expect(2, 2, "N K");
        yield GraphFamilies.kneser(numbers[0], numbers[1]);
      }
      case "cycle" -> GraphFamilies.cycle(only("N"));
      case "path" -> GraphFamilies.path(only("N"));
      case "star" -> GraphFamilies.star(only("N"));
      case "triangles" -> GraphFamilies.triangles(only("K"));
      case "stars" -> GraphFamilies.stars(only("K"));
      case "tight" -> {
        expect(1, 2, "VC [LEFT_OUT]");
        yield GraphFamilies.tightForA(
            numbers[0], numbers.length > 1 ? numbers[1] : (int) (CHEAPEST_SHARE * numbers[0]) + 1);
      }
      case "tight-b" -> GraphFamilies.tightForB(only("K"));
      case "queen" -> GraphFamilies.queen(only("SIDE"));
      case "hypercube" -> GraphFamilies.hypercube(only("DIMENSION"));
      case "random" -> {
        expect(2, 2, "VERTICES EDGES");
        yield GraphFamilies.random(numbers[0], numbers[1], seed);
      }
      case "hubs" -> {
        expect(2, 3, "HUBS OTHERS [EDGES_AMONG_HUBS]");
        long usual = Math.min(2L * numbers[0], numbers[0] * (numbers[0] - 1L) / 4);
        int among = numbers.length > 2 ? numbers[2] : (int) Math.min(Integer.MAX_VALUE, usual);
        yield GraphFamilies.hubs(numbers[0], numbers[1], among, seed);
      }
      default ->
          throw new Refusal(
              "there is no family "
                  + SolutionJson.quoted(family)
                  + "; choose grid, queen, king, knight, hypercube, kneser, path, cycle, star,"
                  + " random, hubs, triangles, stars, tight, tight-b or hitting-set");
    };
  }

  private AtomicFile.Content hittingSet() throws IOException {
    if (lemma != 1 && lemma != 2) throw new Refusal("--lemma is 1 or 2");
    if (weights != null) throw new Refusal("the lemma sets the weights of hitting-set");
    HittingSet instance = instance();
    Graph graph = instance.graph(lemma);
    if (decode == null) {
      return out -> {
        for (String line : instance.describe(lemma)) out.write("c " + line + "\n");
        GraphFiles.write(graph, out);
      };
    }
    Verification solution = InputOptions.readSolution(decode, graph, show, terminal);
    if (!solution.isValid()) {
      String cause = "this is no solution of the graph of Lemma " + lemma + ": ";
      throw new GraphFileException(decode, 0, cause + solution.fault().orElseThrow(), false);
    }
    terminal.note(instance.formula(lemma, solution.weight(Side.COVER)));
    return out ->
        SolutionFiles.write(
            out,
            Arrays.stream(instance.decode(solution.vertices(Side.INDEPENDENT_SET)))
                .mapToObj(element -> Integer.toString(element + 1))
                .toList());
  }

  private HittingSet instance() throws IOException {
    if (from == null) {
      expect(2, 3, "ELEMENTS SETS [SET_SIZE], or --from FILE.hgr");
      int setSize = numbers.length > 2 ? numbers[2] : 3;

      return HittingSet.random(numbers[0], numbers[1], setSize, seed);
    }
    expect(0, 0, "no numbers with --from");
    try (InputStream input = InputOptions.open(from, terminal)) {
      return GraphFiles.readHittingSet(input, InputOptions.nameOf(from), terminal::warn);
    }
  }

  private void expect(int fewest, int most, String usage) {
    if (numbers.length < fewest || numbers.length > most) {
      throw new Refusal(family + " takes " + usage);
    }
  }

  private Graph board(BiFunction<Integer, Integer, Graph> maker) {
    expect(1, 2, "ROWS [COLUMNS]");
    return maker.apply(numbers[0], numbers[numbers.length - 1]);
  }

  private int only(String usage) {
    expect(1, 1, usage);
    return numbers[0];
  }
}
