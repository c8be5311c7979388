package dev.mmvc.bench;

import dev.mmvc.Graph;
import dev.mmvc.Solver;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The best set and bound of one run over time, as rows of seconds and a value. */
public final class Timeline {
  private final long start = System.nanoTime();
  private final List<List<Double>> sets = new ArrayList<>();
  private final List<List<Double>> bounds = new ArrayList<>();

  Timeline() {}

  /** Takes a file, the seconds and a seed, and prints the timeline of mmvc. */
  public static void main(String[] args) throws IOException {
    Timeline timeline = new Timeline();
    Graph graph = GraphFiles.read(Path.of(args[0]));
    double total = graph.totalWeight().doubleValue();
    Solver.builder()
        .seed(Long.parseLong(args[2]))
        .timeLimit(
            Duration.ofSeconds(Long.parseLong(args[1]))
                .minusNanos(System.nanoTime() - timeline.start))
        .onProgress(
            progress -> {
              timeline.addSet(total - progress.coverWeight().doubleValue());
              timeline.addBound(total - progress.coverBound().doubleValue());
            })
        .build()
        .solve(graph);
    Writer out = new OutputStreamWriter(System.out, StandardCharsets.UTF_8);
    SolutionJson.writeLine(Map.of("timeline", timeline.toJson()), out);
    out.flush();
  }

  synchronized void addSet(double weight) {
    sets.add(List.of((System.nanoTime() - start) / 1e9, weight));
  }

  synchronized void addBound(double bound) {
    bounds.add(List.of((System.nanoTime() - start) / 1e9, bound));
  }

  synchronized Map<String, Object> toJson() {
    return Map.of("set", sets, "bound", bounds, "seconds", (System.nanoTime() - start) / 1e9);
  }
}
