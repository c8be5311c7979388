package dev.mmvc.cli;

import dev.mmvc.Certificate;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.ProofFiles;
import dev.mmvc.io.SolutionFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name files for an answer, and the writing of those files. */
final class Outputs {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description =
          "Save the solution as it improves; - is standard output. A name ending in .dot, .gv or"
              + " .graphml gets the whole graph, marked.")
  @Nullable Path solution;

  @Option(
      names = "--table",
      paramLabel = "FILE.csv",
      order = 31,
      description =
          "Write a row for each vertex: its side, its weight and who serves it. A name ending in"
              + " .geojson is for a map.")
  @Nullable Path table;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 32,
      description = "Write a page that explains and draws the answer.")
  @Nullable Path report;

  @Option(
      names = "--proof",
      paramLabel = "FILE.vipr",
      order = 32,
      description =
          "Write a certificate of the bound that others can check; packed if the name ends in .gz."
              + " It gets at least half of the time limit.")
  @Nullable Path proof;

  /** The files that hold the whole answer. */
  final List<String> saved = new ArrayList<>();

  private boolean failed;

  boolean usesStandardOutput() {
    return STANDARD_OUTPUT.equals(solution) || STANDARD_OUTPUT.equals(table);
  }

  boolean hasFailed() {
    return failed;
  }

  /**
   * Finds wrong names and unwritable files before any time is spent.
   *
   * @param initial may be replaced by a better solution, but not by the report
   */
  void check(List<Path> inputs, @Nullable String initial, boolean json, Terminal terminal)
      throws IOException {
    if (usesStandardOutput() && (json || Objects.equals(solution, table))) {
      throw new IllegalArgumentException(
          "only one of --json, -o - and --table - can have standard output");
    }
    if (STANDARD_OUTPUT.equals(proof)) {
      throw new IllegalArgumentException("--proof needs the name of a file");
    }
    if (endsIn(table, "xlsx?|ods")) {
      throw new IllegalArgumentException(
          "--table writes CSV, which spreadsheets open; end its name in .csv");
    }
    if (endsIn(solution, "csv|json|geojson|xlsx")) {
      terminal.warn(
          "-o writes a plain list of vertices, whatever the name; "
              + (endsIn(solution, "json") ? "--json" : "--table")
              + " may be what you mean");
    }
    List<Path> taken = new ArrayList<>(inputs);
    claim(solution, taken);
    claim(table, taken);
    if (initial != null) taken.add(Path.of(initial));
    claim(report, taken);
    claim(proof, taken);
  }

  void check(Graph graph, Terminal terminal) {
    if (!isMap() || graph.vertexCount() == 0 || graph.isGeographic()) return;
    if (graph.coordinates(0).length == 0) {
      throw new IllegalArgumentException(
          "a .geojson table needs sites with coordinates, read with --range; end its name in .csv");
    }
    terminal.warn("maps take GeoJSON for degrees, so tell yours which system x and y are in");
  }

  private boolean isMap() {
    return endsIn(table, "geojson");
  }

  private static boolean endsIn(@Nullable Path path, String endings) {
    return path != null && path.toString().matches("(?is).*\\.(" + endings + ")");
  }

  /** Adds an output to the files that are in use, unless it is one of them. */
  static void claim(@Nullable Path path, List<Path> taken) throws IOException {
    if (path == null || path.equals(STANDARD_OUTPUT) || new AtomicFile(path).isStream()) return;
    for (Path other : taken) {
      boolean same =
          (Files.exists(path) && Files.exists(other))
              ? Files.isSameFile(path, other)
              : path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
      if (same) {
        throw new IllegalArgumentException(
            path
                + " is named for two purposes, and writing it would destroy it; choose another"
                + " name");
      }
    }
    taken.add(path);
  }

  @Nullable SolutionSaver saver(Side side, Terminal terminal) throws GraphFileException {
    return solution == null || solution.equals(STANDARD_OUTPUT)
        ? null
        : new SolutionSaver(new AtomicFile(solution), solution, side, terminal);
  }

  /** Returns what the file of {@code --proof} shows, or null if none was asked for or written. */
  @Nullable CertifiedBounds certify(Solver.Builder solver, Solution answer, Terminal terminal) {
    Path file = proof;
    if (file == null) return null;
    if (Files.isRegularFile(file) || !Files.exists(file)) {
      solver.onCertificate(early -> saveEarly(file, early, terminal));
    }
    Certificate certificate = solver.build().certify(answer);
    return attempt(() -> ProofFiles.write(file, certificate), terminal)
        ? certificate.bounds()
        : null;
  }

  private static void saveEarly(Path file, Certificate certificate, Terminal terminal) {
    try {
      ProofFiles.write(file, certificate);
    } catch (GraphFileException e) {
      terminal.warn(e.getMessage() + "; will try again");
    }
  }

  /** The failure of one file must not cost the others. */
  void write(
      Outcome outcome, @Nullable SolutionSaver saver, Supplier<Report> page, Terminal terminal)
      throws IOException {
    Solution answer = outcome.answer();
    if (answer.hasCover() && saver != null && attempt(() -> saver.save(answer), terminal)) {
      saved.add(String.valueOf(solution));
    }
    Path plan = answer.hasCover() ? table : null;
    AtomicFile.Content rows =
        isMap()
            ? out -> SolutionFiles.writeGeoJson(out, answer)
            : out -> SolutionFiles.writeTable(out, answer);
    if (plan != null
        && !plan.equals(STANDARD_OUTPUT)
        && attempt(() -> new AtomicFile(plan).write(rows), terminal)) {
      saved.add(plan.toString());
    }
    Path html = report;
    if (html != null) {
      attempt(() -> new AtomicFile(html).write(out -> page.get().writeTo(out)), terminal);
    }
    if (STANDARD_OUTPUT.equals(plan)) rows.writeTo(terminal.out);
    if (answer.hasCover() && STANDARD_OUTPUT.equals(solution)) {
      SolutionFiles.write(
          terminal.out, outcome.side() == Side.COVER ? answer.cover() : answer.independentSet());
    }
  }

  private interface Write {
    void run() throws GraphFileException;
  }

  private boolean attempt(Write write, Terminal terminal) {
    try {
      write.run();
      return true;
    } catch (GraphFileException e) {
      terminal.error(String.valueOf(e.getMessage()));
      failed = true;
      return false;
    }
  }
}
