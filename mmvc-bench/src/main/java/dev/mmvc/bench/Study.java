package dev.mmvc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a dot for each row of a batch of the paper's algorithm. */
@Command(name = "study", description = "Draw ALG's search and result against its guarantee.")
final class Study implements Callable<Integer> {
  private static final int WIDTH = 330;
  private static final int HEIGHT = 200;
  private static final double LEAST_RATIO = 0.5;
  private static final String MEASURED = "#0072b2";
  private static final String PROMISED = "#d55e00";

  @Parameters(paramLabel = "ROWS", description = "The JSON lines of batch --algorithm fpt-approx.")
  Path file = Path.of("");

  @Option(names = "-o", required = true, paramLabel = "FILE.svg", description = "The picture.")
  Path output = Path.of("");

  private final Svg svg = new Svg(2 * WIDTH + 150, HEIGHT + 75);
  private List<JsonNode> rows = List.of();
  private double widest;

  @Override
  public Integer call() throws IOException {
    rows =
        new ObjectMapper()
            .readerFor(JsonNode.class).<JsonNode>readValues(file.toFile()).readAll().stream()
                .filter(row -> row.hasNonNull("guarantee"))
                .toList();
    widest = Math.max(0.1, Math.ceil(20 * (most(Study::guarantee) - LEAST_RATIO)) / 20);
    ToDoubleFunction<JsonNode> digits = row -> Math.log10(row.path("nodeBound").asDouble());
    double top = 2 * Math.ceil(most(digits) / 2);
    frame(55, "nodes searched", "the paper's bound", share -> "1e" + Math.round(share * top));
    dots(PROMISED, row -> digits.applyAsDouble(row) / top);
    dots(MEASURED, row -> Math.log10(Math.max(1, row.path("nodes").asDouble())) / top);
    svg.draw("</g>");
    frame(
        WIDTH + 125,
        "ratio reached",
        "the guarantee",
        share -> Benchmark.decimal((1 + share) / 2, 2));
    dots(PROMISED, row -> 2 * guarantee(row) - 1);
    dots(MEASURED, row -> 2 * row.path("ratioReached").asDouble() - 1);
    svg.draw("</g>");
    svg.save(output);
    return 0;
  }

  private static double guarantee(JsonNode row) {
    return row.path("guarantee").asDouble();
  }

  private double most(ToDoubleFunction<JsonNode> figure) {
    return rows.stream().mapToDouble(figure).max().orElseThrow();
  }

  private void frame(int left, String measured, String promised, DoubleFunction<String> tick) {
    svg.draw("<g transform='translate(%d 30)'>", left);
    svg.draw(
        "<text y='-12'><tspan fill='%s'>%s</tspan>, and <tspan fill='%s'>%s</tspan></text>",
        MEASURED, measured, PROMISED, promised);
    svg.draw("<rect width='%d' height='%d' fill='none' stroke='#888'/>", WIDTH, HEIGHT);
    for (double share : new double[] {0, 0.5, 1}) {
      svg.draw(
          "<text x='-6' y='%.0f' text-anchor='end'>%s</text>",
          HEIGHT * (1 - share) + 4, tick.apply(share));
      svg.draw(
          "<text x='%.0f' y='%d' text-anchor='middle'>%.3f</text>",
          WIDTH * share, HEIGHT + 18, LEAST_RATIO + share * widest);
    }
    svg.draw("<text x='%d' y='%d' text-anchor='middle'>guarantee</text>", WIDTH / 2, HEIGHT + 36);
  }

  private void dots(String colour, ToDoubleFunction<JsonNode> share) {
    svg.draw("<g fill='%s' fill-opacity='0.4'>", colour);
    for (JsonNode row : rows) {
      svg.draw(
          "<circle r='3' cx='%.0f' cy='%.0f'/>",
          WIDTH * (guarantee(row) - LEAST_RATIO) / widest, HEIGHT * (1 - share.applyAsDouble(row)));
    }
    svg.draw("</g>");
  }
}
