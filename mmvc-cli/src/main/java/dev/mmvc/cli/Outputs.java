package dev.mmvc.cli;

import dev.mmvc.Certificate;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Solver;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.ProofFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.PlanWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name files for an answer, and the writing of those files. */
final class Outputs {
  private static final Path STANDARD_OUTPUT = Claims.DASH;

  @Option(
      names = "--table",
      paramLabel = "FILE.csv",
      order = 31,
      description =
          "Write a row for each item: whether it is chosen, its weight and who serves it. A name"
              + " ending in .geojson is for a map, and .parquet has typed columns.")
  @Nullable Path table;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 32,
      description = "Write a page that explains and draws the answer.")
  @Nullable Path report;

  @Option(
      names = "--report-columns",
      paramLabel = "A,B,...",
      order = 32,
      description =
          "Show these columns of your tables on the page, which else holds only the labels.")
  @Nullable String reportColumns;

  @Option(
      names = "--proof",
      paramLabel = "FILE.vipr",
      order = 32,
      description =
          "Write a certificate of the bound that others can check; packed if the name ends in .gz."
              + " It gets at least half of the time limit.")
  @Nullable Path proof;

  /** The files that hold the whole answer. */
  private final List<String> saved = new ArrayList<>();

  private final List<AtomicFile.Content> forStandardOutput = new ArrayList<>();
  private @Nullable Path list;
  private String listOption = "";
  private @Nullable Path other;
  private boolean jsonIsPrinted;
  private boolean reportIsStream;
  private boolean proofIsStream;
  private int exitCode;

  boolean usesStandardOutput() {
    return Stream.of(list, table, report, proof, other).anyMatch(STANDARD_OUTPUT::equals);
  }

  /**
   * Finds wrong names and unwritable files before any time is spent.
   *
   * @param listFile for the chosen items, from the command's own option
   * @param earlier answers that the new one may replace, but the report and the proof may not
   */
  Claims check(
      @Nullable Path listFile,
      String option,
      List<Path> inputs,
      List<Path> earlier,
      boolean json,
      Terminal terminal)
      throws IOException {
    list = listFile;
    listOption = option;
    if (Stream.of(list, table, report, proof).filter(STANDARD_OUTPUT::equals).count()
        > (json ? 0 : 1)) {
      throw twoOnStandardOutput();
    }
    if (endsIn(table, "xlsx?|ods")) {
      throw new Refusal("--table writes CSV, which spreadsheets open; end its name in .csv");
    }
    if (endsIn(list, "csv|json|geojson|xlsx")) {
      terminal.warn(
          option
              + " writes a plain list, whatever the name; "
              + (endsIn(list, "json") ? "--json" : "--table")
              + " may be what you mean");
    }
    Claims claims = new Claims(inputs);
    claims.claim(list);
    claims.claim(table);
    claims.protect(earlier);
    claims.claim(report);
    claims.claim(proof);
    reportIsStream = report != null && isStream(report);
    proofIsStream = proof != null && isStream(proof);
    jsonIsPrinted = json;
    return claims;
  }

  /** Adds an output of the command's own. */
  void add(@Nullable Path path, Claims claims) throws GraphFileException {
    if (STANDARD_OUTPUT.equals(path) && (jsonIsPrinted || usesStandardOutput())) {
      throw twoOnStandardOutput();
    }
    claims.claim(path);
    other = path;
  }

  private static Refusal twoOnStandardOutput() {
    return new Refusal(
        "only one of --json and the outputs that are named - can have standard output");
  }

  /** Writes a file that does not hold the answer. */
  void write(@Nullable Path path, AtomicFile.Content content, Terminal terminal) {
    save(path, content, terminal);
    saved.remove(String.valueOf(path));
  }

  List<String> reportColumns() {
    return reportColumns == null ? List.of() : InputOptions.list(reportColumns, "--report-columns");
  }

  /** Finds outputs that this input cannot give, before the search. */
  void check(Graph graph) {
    PageData.requireColumns(graph, reportColumns());
    if (isMap()) PlanWriter.requireMappable(graph);
  }

  /** The name of {@code --table} tells its format. */
  void saveTable(Assignment answer, Terminal terminal) {
    Path path = table;
    if (path != null && endsIn(path, "parquet")) {
      saveBy(path, () -> PlanWriter.parquet(answer, path), terminal);
    } else {
      save(
          path,
          isMap() ? out -> PlanWriter.geoJson(answer, out) : out -> PlanWriter.csv(answer, out),
          terminal);
    }
  }

  private boolean isMap() {
    return endsIn(table, "geojson");
  }

  private static boolean endsIn(@Nullable Path path, String endings) {
    return path != null && path.toString().matches("(?is).*\\.(" + endings + ")");
  }

  /** A file from an earlier run would look like the answer. */
  void sayNothingWasSaved(Terminal terminal) {
    for (Path path : Stream.of(list, table).filter(Objects::nonNull).toList()) {
      if (path.equals(STANDARD_OUTPUT)) continue;
      terminal.warn(
          path
              + " was not written, as there is no answer"
              + (Files.isRegularFile(path) ? "; the file of that name is an older one" : ""));
    }
  }

  private static boolean isStream(Path path) throws GraphFileException {
    return path.equals(STANDARD_OUTPUT) || new AtomicFile(path).isStream();
  }

  /** Writes a file that holds the answer. Standard output waits until the files are safe. */
  void save(@Nullable Path path, AtomicFile.Content content, Terminal terminal) {
    if (STANDARD_OUTPUT.equals(path)) {
      forStandardOutput.add(content);
    } else if (path != null) {
      saveBy(path, () -> new AtomicFile(path).write(content), terminal);
    }
  }

  void saveBy(Path path, Write write, Terminal terminal) {
    if (attempt(write, terminal)) saved.add(path.toString());
  }

  /** Writes the page, and then what was for standard output, as printing can block. */
  void report(Supplier<Report> page, Terminal terminal) throws IOException {
    if (proof == null || !reportIsStream) writePage(page, terminal);
    for (AtomicFile.Content content : forStandardOutput) content.writeTo(terminal.out);
    forStandardOutput.clear();
  }

  /** After the proof. A stream can be written only once, so its page has waited. */
  void reportAgain(Supplier<Report> page, boolean changed, Terminal terminal) throws IOException {
    if (proof != null && (changed || reportIsStream)) writePage(page, terminal);
  }

  private void writePage(Supplier<Report> page, Terminal terminal) throws IOException {
    Path html = report;
    if (STANDARD_OUTPUT.equals(html)) {
      page.get().writeTo(terminal.out);
    } else if (html != null) {
      attempt(() -> new AtomicFile(html).write(out -> page.get().writeTo(out)), terminal);
    }
  }

  /** Prints the summary, and the chosen items unless they have been saved or are null. */
  void print(
      AtomicFile.Content summary,
      @Nullable List<String> chosen,
      String heading,
      boolean quiet,
      Terminal terminal)
      throws IOException {
    if (!usesStandardOutput()) {
      TextOutput.write(
          summary,
          saved,
          saved.isEmpty() && chosen != null
              ? new TextOutput.Listing(heading, chosen, listOption)
              : null,
          terminal);
    }
    terminal.out.flush();
    if (usesStandardOutput() && (!quiet || chosen == null)) summary.writeTo(terminal.err);
    terminal.err.flush();
  }

  void printCertified(String bounds, Terminal terminal) throws IOException {
    TextOutput.row(usesStandardOutput() ? terminal.err : terminal.out, "certified", bounds);
    terminal.err.flush();
  }

  /** Returns what the file of {@code --proof} shows, or null if none was asked for or written. */
  @Nullable CertifiedBounds certify(
      Solver.Builder solver, Function<Solver, Certificate> prove, Terminal terminal)
      throws IOException {
    Path file = proof;
    if (file == null) return null;
    if (!proofIsStream) {
      solver.onCertificate(early -> saveEarly(file, early, terminal));
    }
    try {
      Certificate certificate = prove.apply(solver.stopWhen(terminal::isStopping).build());
      if (file.equals(STANDARD_OUTPUT)) {
        certificate.writeTo(terminal.bytes);
        return certificate.bounds();
      }
      return attempt(() -> ProofFiles.write(file, certificate), terminal)
          ? certificate.bounds()
          : null;
    } catch (OutOfMemoryError e) {
      terminal.error("the certificate was not finished: " + Failures.outOfMemory());
      exitCode = Main.PAST_LIMIT;
      return null;
    }
  }

  private static void saveEarly(Path file, Certificate certificate, Terminal terminal) {
    try {
      ProofFiles.write(file, certificate);
    } catch (GraphFileException e) {
      terminal.warn(e.getMessage() + "; will try again");
    }
  }

  int exitCode(boolean outOfMemory, Terminal terminal) throws IOException {
    if (!outOfMemory) return exitCode;
    terminal.out.flush();
    terminal.error(
        Failures.outOfMemory()
            + ". The answer is the best so far"
            + (saved.isEmpty() ? "" : ", and is saved in " + String.join(" and ", saved)));
    return Main.PAST_LIMIT;
  }

  interface Write {
    void run() throws GraphFileException;
  }

  /** The failure of one file must not cost the others. */
  private boolean attempt(Write write, Terminal terminal) {
    try {
      write.run();
      return true;
    } catch (GraphFileException e) {
      terminal.error(String.valueOf(e.getMessage()));
      exitCode = Main.WRONG_INPUT;
      return false;
    }
  }
}
