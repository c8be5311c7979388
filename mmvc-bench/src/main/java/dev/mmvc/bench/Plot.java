package dev.mmvc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a panel for each graph, scaled to its best set. */
@Command(name = "plot", description = "Draw the set and bound over time, beside CP-SAT's.")
final class Plot extends Benchmark {
  private static final int SECONDS = 10;
  private static final int WIDTH = 300;
  private static final String OURS = "#0072b2";
  private static final String PEERS = "#d55e00";
  private static final String EARLIER = "#999999";
  private static final int SEEDS = 3;

  @Parameters(paramLabel = "GRAPH", arity = "1..*", description = "Graph files.")
  List<Path> files = new ArrayList<>();

  @Option(names = "-o", required = true, paramLabel = "FILE.svg", description = "The picture.")
  Path output = Path.of("");

  @Option(
      names = "--release",
      paramLabel = "FOLDER",
      description = "The lib folder of an earlier release's archive, to draw beside this one.")
  @Nullable Path release;

  private Svg svg = new Svg(0, 0);
  private double low;
  private double high;

  @Override
  void run(Path scratch) throws IOException, InterruptedException {
    svg = new Svg(WIDTH * files.size(), 290);
    svg.draw(
        "<text x='55' y='280'><tspan fill='%s'>mmvc</tspan>, <tspan fill='%s'>%s</tspan><tspan"
            + " fill='%s'>CP-SAT</tspan>; solid: set, dashed: bound</text>",
        OURS, EARLIER, release == null ? "" : "the earlier release, ", PEERS);
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      svg.draw("<g transform='translate(%d 25)'>", WIDTH * i + 55);
      svg.draw(
          "<text y='-8'>%s</text>", file.getFileName().toString().replaceAll("\\..*|[<&]", ""));
      panel(
          timelines("", file, scratch),
          release == null ? List.of() : timelines(release + File.separator + "*", file, scratch),
          Child.java(scratch, TextbookCpSat.class, file, SECONDS, "timeline")
              .answer()
              .path("timeline"));
      svg.draw("</g>");
    }
    svg.save(output);
  }

  private static List<JsonNode> timelines(String jars, Path file, Path scratch)
      throws IOException, InterruptedException {
    List<JsonNode> runs = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      runs.add(
          Child.javaOn(jars, scratch, Timeline.class, file, SECONDS, seed)
              .answer()
              .path("timeline"));
    }
    return runs;
  }

  private void panel(List<JsonNode> ours, List<JsonNode> earlier, JsonNode peers) {
    double best = ours.stream().mapToDouble(run -> last(run.path("set"))).min().orElseThrow();
    // CP-SAT may end far outside the picture, which must still tell the releases apart.
    double margin =
        1.3
            * Stream.concat(ours.stream(), earlier.stream())
                .mapToDouble(
                    run -> Math.max(last(run.path("set")) - best, best - last(run.path("bound"))))
                .reduce(0.01 * best, Math::max);
    low = Math.max(0, best - margin);
    high = best + margin;
    svg.draw("<rect width='230' height='210' fill='none' stroke='#888'/>");
    for (double value : new double[] {low, best, high}) {
      svg.draw("<text x='-5' y='%.0f' text-anchor='end'>%.0f</text>", height(value) + 4, value);
    }
    for (int second = 0; second <= SECONDS; second += SECONDS / 2) {
      svg.draw(
          "<text x='%d' y='226' text-anchor='middle'>%d s</text>", 230 * second / SECONDS, second);
    }
    svg.draw("<svg width='230' height='210' fill='none' stroke-width='1.5'>");
    for (String curve : List.of("set", "bound")) {
      steps(peers, curve, PEERS);
      for (JsonNode run : earlier) steps(run, curve, EARLIER);
      for (JsonNode run : ours) steps(run, curve, OURS);
    }
    svg.draw("</svg>");
    JsonNode sets = peers.path("set");
    if (sets.isEmpty() || last(sets) > high) {
      svg.draw(
          "<text x='226' y='14' text-anchor='end' fill='%s'>%s</text>",
          PEERS, sets.isEmpty() ? "no set" : "↑ " + decimal(last(sets), 0));
    }
  }

  private void steps(JsonNode timeline, String curve, String colour) {
    StringBuilder path = new StringBuilder();
    long drawn = Long.MIN_VALUE;
    for (JsonNode point : timeline.path(curve)) {
      long x = Math.round(230 * point.path(0).asDouble() / SECONDS);
      long y = Math.max(-5, Math.min(215, Math.round(height(point.path(1).asDouble()))));
      if (y != drawn) path.append(path.isEmpty() ? "M" + x + " " + y : "H" + x + "V" + y);
      drawn = y;
    }
    if (path.isEmpty()) return;
    svg.draw(
        "<path d='%sH%.0f' stroke='%s'%s/>",
        path,
        230 * timeline.path("seconds").asDouble() / SECONDS,
        colour,
        curve.equals("set") ? "" : " stroke-dasharray='5 3'");
  }

  private double height(double value) {
    return 210 * (high - value) / (high - low);
  }

  private static double last(JsonNode points) {
    return points.path(points.size() - 1).path(1).asDouble();
  }
}
