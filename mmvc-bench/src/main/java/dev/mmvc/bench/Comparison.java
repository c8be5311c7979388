package dev.mmvc.bench;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** mmvc beside {@link TextbookCpSat}. */
@Command(name = "compare", description = "mmvc beside textbook CP-SAT.")
final class Comparison extends Benchmark {
  /** Shorter times count as this, so that noise does not make a speed-up. */
  private static final double SHORTEST = 0.1;

  @Parameters(
      paramLabel = "FOLDER",
      description = "Folders of graph files. Default: generated graphs.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--seconds", description = "For each solver and graph. Default: 10.")
  int seconds = 10;

  @Option(names = "--release", paramLabel = "LAUNCHER", description = "Run this earlier mmvc too.")
  @Nullable Path release;

  @Override
  void run(Path scratch) throws IOException, InterruptedException {
    List<Path> files = folders.isEmpty() ? generate(scratch) : filesIn(folders);
    List<String> titles =
        new ArrayList<>(List.of("graph", "vertices", "edges", "mmvc set", "bound", "s"));
    if (release != null) titles.addAll(List.of("earlier set", "bound", "s"));
    titles.addAll(List.of("CP-SAT set", "bound", "s", "ahead"));
    header(titles.toArray(String[]::new));
    int proved = 0;
    int peerProved = 0;
    int losses = 0;
    List<Double> speedUps = new ArrayList<>();
    for (Path file : files) {
      Child ours = Child.mmvc(scratch, "", "--time-limit", seconds, file.toAbsolutePath());
      Child peer = Child.java(scratch, TextbookCpSat.class, file, seconds);
      if (ours.bound() > peer.weight() || peer.bound() > ours.weight()) {
        throw new IllegalStateException("the solvers contradict each other on " + file);
      }
      String verdict = verdict(ours, peer);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  nameOf(file),
                  ours.answer().at("/graph/vertices"),
                  ours.answer().at("/graph/edges")));
      cells.addAll(cellsOf(ours));
      if (release != null) {
        cells.addAll(cellsOf(Child.release(release, scratch, "--time-limit", seconds, file)));
      }
      cells.addAll(cellsOf(peer));
      cells.add(verdict);
      row(cells.toArray());
      proved += ours.isProved() ? 1 : 0;
      peerProved += peer.isProved() ? 1 : 0;
      losses += verdict.startsWith("**") ? 1 : 0;
      if (peer.isProved()) speedUps.add(Math.log(time(peer) / time(ours)));
    }
    line("");
    line(
        "Of "
            + files.size()
            + " graphs, mmvc proves "
            + proved
            + " and CP-SAT "
            + peerProved
            + "; CP-SAT is ahead on "
            + losses
            + ".");
    speedUps.stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .ifPresent(
            mean ->
                line(
                    "On those that CP-SAT proves, the geometric mean of mmvc's speed-up is "
                        + decimal(Math.exp(mean), 1)
                        + "."));
  }

  private static List<String> cellsOf(Child run) {
    return List.of(run.figure("weight"), run.boundOrProved(), decimal(run.solvingSeconds(), 1));
  }

  private static double time(Child run) {
    return Math.max(SHORTEST, run.solvingSeconds());
  }

  /** Goes by the set, then by the bound, then by the time to a proof. */
  static String verdict(Child ours, Child peer) {
    if (ours.weight() != peer.weight()) return ahead(ours.weight() < peer.weight(), "set");
    if (ours.bound() != peer.bound()) return ahead(ours.bound() > peer.bound(), "bound");
    return ours.isProved() && time(ours) != time(peer)
        ? ahead(time(ours) < time(peer), "time")
        : "tie";
  }

  private static String ahead(boolean ours, String measure) {
    return ours ? "mmvc: " + measure : "**CP-SAT: " + measure + "**";
  }

  private static List<Path> generate(Path scratch) throws IOException {
    Map<String, StoredGraph> graphs = new LinkedHashMap<>();
    graphs.put("grid-14", StoredGraph.of(Families.grid(14, 14)));
    graphs.put("grid-8x500-weighted", weighted(Families.grid(8, 500)));
    graphs.put("grid-40-weighted", weighted(Families.grid(40, 40)));
    graphs.put("queen-10", StoredGraph.of(Families.queen(10)));
    graphs.put("hypercube-7", StoredGraph.of(Families.hypercube(7)));
    graphs.put("hubs-40", StoredGraph.of(Families.hubs(40, 20_000, 80, 1)));
    graphs.put("random-dense", StoredGraph.of(Families.random(200, 6000, 1)));
    graphs.put("random-medium-weighted", weighted(Families.random(150, 750, 1)));
    graphs.put("random-sparse", StoredGraph.of(Families.random(2000, 3000, 1)));
    graphs.put("random-sparse-weighted", weighted(Families.random(2000, 3000, 1)));
    graphs.put("random-large", StoredGraph.of(Families.random(50_000, 150_000, 1)));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, StoredGraph> entry : graphs.entrySet()) {
      files.add(write(scratch.resolve(entry.getKey()), entry.getValue()));
    }
    return files;
  }
}
