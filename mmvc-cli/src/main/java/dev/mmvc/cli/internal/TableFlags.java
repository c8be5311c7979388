package dev.mmvc.cli.internal;

import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table's columns, units and sides mean. */
public final class TableFlags implements Serializable {
  private static final long serialVersionUID = 1;

  /** The order of condensed distances. */
  enum Triangle {
    LOWER,
    UPPER
  }

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      order = 51,
      description = "The column that names the items, and joins further tables to them.")
  public @Nullable String id;

  @Option(
      names = "--crs",
      paramLabel = "SYSTEM",
      order = 51,
      description = "What x and y are in: degrees, m, ft or EPSG:N.")
  public @Nullable String crs;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      order = 52,
      description = "The number that stands for no route or no neighbour, such as -1.")
  @Nullable String missing;

  @Option(
      names = "--triangle",
      paramLabel = "upper|lower",
      order = 52,
      description = "The order of condensed distances: SciPy's upper (default), or RDKit's lower.")
  @Nullable Triangle triangle;

  @Option(
      names = "--from",
      paramLabel = "COLUMN",
      order = 40,
      description = "The candidates' column in a table of pairs; for a matrix, rows or columns.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "COLUMN",
      order = 41,
      description =
          "The column of the demand that they serve. Each side has its own ids. For export, also"
              + " the model's format: lp, wcnf or opb.")
  public List<String> to = new ArrayList<>();

  @Option(
      names = "--directed",
      order = 41,
      description =
          "The pair a,b lets a serve b, and not b serve a. In a matrix, the row serves the column.")
  public boolean directed;

  void apply(GraphFiles.Options options) {
    if (id != null) options.id(id);
    if (crs != null) options.crs(crs);
    if (missing != null) options.missing(missing);
    if (triangle != null) options.lowerTriangle(triangle == Triangle.LOWER);
    if (directed) options.directed();
    if (from != null && to.size() == 1) {
      options.sides(from, to.get(0));
    } else if (from != null && to.isEmpty() && from.matches("rows|columns")) {
      options.candidatesInRows(from.equals("rows"));
    } else if (from != null || !to.isEmpty()) {
      throw new Refusal(
          "give both --from and --to for a table of pairs, or --from rows or --from columns for a"
              + " matrix");
    }
  }

  List<String> words() {
    List<String> words = new ArrayList<>();
    if (id != null) words.add("--id=" + id);
    if (crs != null) words.add("--crs=" + crs);
    if (missing != null) words.add("--missing=" + missing);
    if (triangle != null) words.add("--triangle=" + SolutionJson.name(triangle));
    if (from != null) words.add("--from=" + from);
    to.forEach(column -> words.add("--to=" + column));
    if (directed) words.add("--directed");
    return words;
  }
}
