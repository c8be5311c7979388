package dev.mmvc.cli.internal;

import dev.mmvc.Graph;
import dev.mmvc.Metric;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a graph is read. A cluster sends them to its tasks. */
public class ReadFlags implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a self-loop means. */
  enum Loops {
    IGNORE,
    COVER
  }

  @Option(
      names = "--range",
      paramLabel = "DISTANCE",
      order = 49,
      description =
          "Read sites with x,y or latitude,longitude, and join those within this distance: 250,"
              + " 250m or 1.5km.")
  @Nullable String range;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      order = 42,
      description =
          "Read vectors, and compare them by euclidean, manhattan, hamming, cosine or tanimoto. A"
              + " --link- option gives the threshold.")
  @Nullable Metric metric;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 50,
      description =
          "Override detection: pace, dimacs, dimacs-binary, metis, matrix-market, edge-list, csv,"
              + " tsv, graph6, sparse6, graphml, gml, gexf, dot, adjacency-list, adjacency-matrix,"
              + " node-link, pajek, sif or digraph6.")
  @Nullable GraphFormat format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      order = 51,
      description =
          "The columns of a table that hold the ends, LAT,LON of sites, or features, also as"
              + " FIRST:LAST; by name or by number from 1.")
  @Nullable String columns;

  @Option(
      names = "--header",
      negatable = true,
      order = 52,
      description = "Whether a table's first row is a header.")
  @Nullable Boolean header;

  @Option(
      names = "--diagonal",
      negatable = true,
      order = 52,
      description = "Whether a triangle has each item's value with itself.")
  @Nullable Boolean diagonal;

  @Option(
      names = "--row-labels",
      negatable = true,
      order = 52,
      description = "Whether a matrix has labels in its first column.")
  @Nullable Boolean rowLabels;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      order = 53,
      description = "A table of vertices and their weights.")
  public @Nullable String weights;

  @Option(
      names = "--weight-attribute",
      paramLabel = "NAME",
      order = 54,
      description = "The node attribute, or the column of --weights, that is the weight.")
  public @Nullable String weightAttribute;

  @Option(names = "--unweighted", order = 55, description = "Ignore all weights.")
  public boolean unweighted;

  @Option(
      names = "--complement",
      order = 56,
      description = "Use the complement graph, as is usual for clique benchmarks.")
  boolean complement;

  @Option(
      names = "--loops",
      paramLabel = "ignore|cover",
      order = 57,
      description = "Drop self-loops (default), or let them force their vertex into the cover.")
  Loops loops = Loops.IGNORE;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 58,
      description = "The code page of text that is not UTF-8, such as windows-1250 or Shift_JIS.")
  @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 59,
      description = "The sheet of an .xlsx workbook, by name or by number from 1.")
  @Nullable String sheet;

  @Option(
      names = "--weights-sheet",
      paramLabel = "NAME",
      order = 60,
      description = "The sheet of --weights, where the graph is in a workbook too.")
  @Nullable String weightsSheet;

  @Option(
      names = "--within",
      paramLabel = "COLUMN,...",
      order = 49,
      description = "Join only sites or vectors of the same group, such as a species.")
  public @Nullable String within;

  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      order = 48,
      description = "Add the items of a list or a .fam file, also those that are in no pair.")
  public @Nullable String vertices;

  @Mixin LinkFlags links = new LinkFlags();

  @Mixin public TableFlags table = new TableFlags();

  /** The value of {@code --range} or of the first condition, or null. */
  public @Nullable BigDecimal threshold() {
    return range == null ? links.threshold() : BigDecimal.valueOf(Spellings.distance(range));
  }

  /** Another value on the threshold's scale, such as a spacing. */
  public static BigDecimal measure(String text) {
    return Spellings.measure(text.strip());
  }

  /** Refuses such a value where it would be compared with numbers in another unit. */
  public void checkUnit(String text, Graph graph) {
    boolean hasUnit = Spellings.hasUnit(text.strip());
    if (measure(text).signum() == 0) return;
    if (hasUnit
        && (graph.reading().containsKey("condition") || graph.reading().containsKey("metric"))) {
      throw new Refusal(
          SolutionJson.quoted(text)
              + " has a unit, and the input's values have none; leave it out");
    }
    Object unit = graph.reading().getOrDefault("unit", "m");
    if (!unit.equals("m")
        && hasUnit != (range == null ? links.hasUnit() : Spellings.hasUnit(range))) {
      throw new Refusal(
          "x and y are in "
              + unit
              + ", so give a unit to both the range and "
              + SolutionJson.quoted(text)
              + ", or to neither");
    }
  }

  public GraphFiles.Options toOptions() {
    return toOptions(List.of());
  }

  /** With the threshold loosened so far that it lets these values pass too. */
  public GraphFiles.Options toOptions(List<BigDecimal> alsoAt) {
    GraphFiles.Options options = GraphFiles.options().wording(Flags::spell);
    if (diagonal != null) options.diagonal(diagonal);
    if (rowLabels != null) options.rowLabels(rowLabels);
    if (format != null) options.format(format);
    if (metric != null) options.metric(metric);
    if (header != null) options.header(header);
    if (columns != null) options.columns(list(columns, "--columns"));
    if (weights != null) options.weights(Path.of(weights));
    if (weightAttribute != null) options.weightAttribute(weightAttribute);
    if (unweighted) options.unweighted();
    if (complement) options.complement();
    if (loops == Loops.COVER) options.coverLoops();
    if (encoding != null) options.encoding(Spellings.encoding(encoding));
    if (sheet != null) options.sheet(sheet);
    if (weightsSheet != null) options.weightsSheet(weightsSheet);
    if (range != null) {
      options.range(
          alsoAt.stream()
              .mapToDouble(BigDecimal::doubleValue)
              .reduce(Spellings.distance(range), Math::max));
    }
    if (within != null) options.within(list(within, "--within"));
    if (range != null && Spellings.hasUnit(range)) options.inMetres();
    table.apply(options);
    if (vertices != null) options.vertices(Path.of(vertices));
    links.apply(options, range != null, alsoAt);
    return options;
  }

  /** The same options, as words of a command. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    if (format != null) words.add("--format=" + SolutionJson.name(format));
    if (metric != null) words.add("--metric=" + SolutionJson.name(metric));
    if (columns != null) words.add("--columns=" + columns);
    if (header != null) words.add(header ? "--header" : "--no-header");
    if (diagonal != null) words.add(diagonal ? "--diagonal" : "--no-diagonal");
    if (rowLabels != null) words.add(rowLabels ? "--row-labels" : "--no-row-labels");
    if (weights != null) words.add("--weights=" + weights);
    if (weightAttribute != null) words.add("--weight-attribute=" + weightAttribute);
    if (unweighted) words.add("--unweighted");
    if (complement) words.add("--complement");
    if (loops == Loops.COVER) words.add("--loops=cover");
    if (encoding != null) words.add("--encoding=" + encoding);
    if (sheet != null) words.add("--sheet=" + sheet);
    if (weightsSheet != null) words.add("--weights-sheet=" + weightsSheet);
    if (range != null) words.add("--range=" + range);
    if (within != null) words.add("--within=" + within);
    if (vertices != null) words.add("--vertices=" + vertices);
    words.addAll(links.words());
    words.addAll(table.words());
    return words;
  }

  /** Splits at commas as CSV does, so that a quoted item can hold one. */
  public static List<String> list(String text, String option) {
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get())) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(option + " has a quotation mark that is not closed", e);
    }
  }
}
