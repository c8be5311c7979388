package dev.mmvc.bench;

import dev.mmvc.Algorithm;
import dev.mmvc.Graph;
import dev.mmvc.GraphFamilies;
import dev.mmvc.PaperRun;
import dev.mmvc.Solver;
import dev.mmvc.Statistics;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Repeats the experiment of {@code docs/paper.md}: the published search beside the paper's bounds.
 */
@Command(name = "paper", description = "Measure the paper's search against its bounds.")
final class Study implements Callable<Integer> {
  private static final int WIDTH = 220;
  private static final int HEIGHT = 200;
  private static final int MOST_VC = 36;
  private static final int DECADES = 7;
  private static final List<String> COLOURS = List.of("#d55e00", "#0072b2", "#009e73");

  @Option(names = "-o", required = true, paramLabel = "FILE.svg", description = "The picture.")
  Path output = Path.of("");

  /** The nodes at one size of the cover: the paper's bound, as published, and pruned. */
  private record Point(int vc, List<Double> nodes) {}

  private final Svg svg = new Svg(4 * (WIDTH + 20) + 60, HEIGHT + 105);

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| procedure | α | base of the theorem | fitted base | up to vc | worst ratio met |\n"
            + "|---|---|---|---|---|---|");
    measure(0, 2.0 / 3, PaperRun.Procedure.B);
    measure(1, 0.54, PaperRun.Procedure.A);
    measure(2, 0.57, PaperRun.Procedure.A);
    measure(3, 0.6, PaperRun.Procedure.A);
    List<String> names = List.of("the paper's bound", "as published", "with pruning");
    for (int i = 0; i < names.size(); i++) {
      svg.draw(
          "<text x='%d' y='%d' fill='%s'>%s</text>",
          55 + 150 * i, HEIGHT + 92, COLOURS.get(i), names.get(i));
    }
    svg.save(output);
    return 0;
  }

  private static Solver.Builder alg(double ratio) {
    return Solver.builder().algorithm(Algorithm.FPT_APPROX).ratio(ratio).threads(1).noTimeLimit();
  }

  private void measure(int panel, double ratio, PaperRun.Procedure procedure) {
    boolean stars = procedure == PaperRun.Procedure.A;
    List<Point> points = new ArrayList<>();
    BigDecimal base = BigDecimal.ONE;
    double worst = 1;
    for (int vc = 3; vc <= MOST_VC; vc += stars ? 1 : 3) {
      Graph graph = stars ? GraphFamilies.stars(vc) : GraphFamilies.triangles(vc / 3);
      Statistics pruned = alg(ratio).build().solve(graph).figures();
      double bound = pruned.nodeBound().orElseThrow().doubleValue();
      if (bound > Math.pow(10, DECADES)) break;
      Solver published = alg(ratio).asPublished().build();
      long nodes = published.solve(graph).figures().nodes().orElseThrow();
      points.add(
          new Point(vc, List.of(bound, (double) nodes, (double) pruned.nodes().orElseThrow())));
      base = pruned.paperRun().orElseThrow().base();
      Graph tight =
          stars
              ? GraphFamilies.tightForA(vc, (int) ((2 - 1 / ratio) * vc + 1e-9) + 1)
              : GraphFamilies.tightForB(vc / 2);
      worst =
          Math.min(
              worst,
              published.solve(tight).coverWeight().doubleValue()
                  / Solver.builder().build().solve(tight).coverBound().doubleValue());
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %.3f | %.3f | %d | %.3f |%n",
        procedure,
        ratio,
        base,
        fittedBase(points),
        points.get(points.size() - 1).vc(),
        worst);
    draw(panel, String.format(Locale.ROOT, "Procedure%s, α = %.2f", procedure, ratio), points);
  }

  /** By least squares on the logarithm of the published search's size. */
  private static double fittedBase(List<Point> points) {
    double middle = points.stream().mapToInt(Point::vc).average().orElseThrow();
    double rise =
        points.stream().mapToDouble(at -> (at.vc() - middle) * Math.log(at.nodes().get(1))).sum();
    return Math.exp(rise / points.stream().mapToDouble(at -> Math.pow(at.vc() - middle, 2)).sum());
  }

  private void draw(int panel, String title, List<Point> points) {
    svg.draw(
        "<g transform='translate(%d 30)'><text y='-10'>%s</text>",
        55 + panel * (WIDTH + 20), title);
    svg.draw("<rect width='%d' height='%d' fill='none' stroke='#888'/>", WIDTH, HEIGHT);
    for (int decade = 0; panel == 0 && decade <= DECADES; decade++) {
      svg.draw(
          "<text x='-6' y='%d' text-anchor='end'>1e%d</text>",
          HEIGHT - HEIGHT * decade / DECADES + 4, decade);
    }
    for (int vc = 0; vc < MOST_VC; vc += 10) {
      svg.draw(
          "<text x='%d' y='%d' text-anchor='middle'>%d</text>",
          WIDTH * vc / MOST_VC, HEIGHT + 18, vc);
    }
    svg.draw("<text x='%d' y='%d' text-anchor='middle'>vc</text>", WIDTH / 2, HEIGHT + 36);
    for (int line = 0; line < COLOURS.size(); line++) {
      svg.draw(
          "<polyline fill='none' stroke='%s' stroke-width='%d' points='",
          COLOURS.get(line), line == 0 ? 6 : 2);
      for (Point at : points) {
        svg.draw(
            "%d,%.1f",
            WIDTH * at.vc() / MOST_VC, HEIGHT * (1 - Math.log10(at.nodes().get(line)) / DECADES));
      }
      svg.draw("'/>");
    }
    svg.draw("</g>");
  }
}
