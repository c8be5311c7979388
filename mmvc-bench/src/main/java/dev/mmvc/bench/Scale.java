package dev.mmvc.bench;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Whole processes on graphs of millions of edges. */
@Command(name = "scale", description = "Time and peak memory on large graphs, in a heap of 2 GB.")
final class Scale extends Benchmark {
  @Override
  void run(Path scratch) throws IOException, InterruptedException {
    header("input", "vertices", "edges", "limit, s", "set", "bound", "process, s", "peak MB");
    Path file = scratch.resolve("graph");
    for (int size : new int[] {200_000, 2_000_000}) {
      write(file, StoredGraph.of(Families.random(size, 10L * size, 1)));
      measure("random", file, 0);
      measure("random", file, 30);
    }
    measure("grid 1000×1000", write(file, StoredGraph.of(Families.grid(1000, 1000))), 30);
    measure("path", write(file, StoredGraph.of(Families.grid(1, 5_000_000))), 20);
    measure("star", write(file, StoredGraph.of(Families.star(5_000_000))), 20);
    measure(
        "sites, with `--table`",
        sites(scratch.resolve("sites.csv")),
        55,
        "--range",
        "250m",
        "--table",
        scratch.resolve("plan.csv"));
    measure("50 million pairs, heap of 1 GB", "-Xmx1g", pairs(file), 30, "--link-at-least", 95);
  }

  /** Uniform in a square of 140 km, which gives a mean degree of 10 at 250 m. */
  private static Path sites(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,x,y\n");
      for (int v = 0; v < 1_000_000; v++) {
        out.write(
            "s"
                + v
                + ","
                + random.nextInt(1_400_000) / 10.0
                + ","
                + random.nextInt(1_400_000) / 10.0
                + "\n");
      }
    }
    return file;
  }

  /** All pairs of 10,000 items, in families of 20 within which about half of the pairs reach 95. */
  private static Path pairs(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("query\treference\tidentity\n");
      for (int v = 0; v < 10_000; v++) {
        for (int u = 0; u < v; u++) {
          int whole = (u / 20 == v / 20 ? 90 : 75) + random.nextInt(10);
          out.write(
              "genome"
                  + v
                  + "\tgenome"
                  + u
                  + "\t"
                  + whole
                  + "."
                  + random.nextInt(1000, 10_000)
                  + "\n");
        }
      }
    }
    return file;
  }

  private void measure(String name, Path file, int limit, Object... options)
      throws IOException, InterruptedException {
    measure(name, "-Xmx2g", file, limit, options);
  }

  private void measure(String name, String heap, Path file, int limit, Object... options)
      throws IOException, InterruptedException {
    Child run =
        Child.mmvc(
            file.resolveSibling("."),
            heap,
            Stream.concat(Stream.of("--time-limit", limit, file), Stream.of(options)).toArray());
    row(
        name,
        run.answer().at("/graph/vertices"),
        run.answer().at("/graph/edges"),
        limit,
        run.figure("weight"),
        run.boundOrProved(),
        decimal(run.seconds(), 1),
        run.peakBytes() == 0 ? "–" : run.peakBytes() / 1_000_000);
  }
}
