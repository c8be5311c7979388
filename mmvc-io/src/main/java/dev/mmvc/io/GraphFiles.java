package dev.mmvc.io;

import dev.mmvc.Graph;
import dev.mmvc.HittingSet;
import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.format.numeric.HittingSetReader;
import dev.mmvc.io.internal.items.Particulars;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.load.Condition;
import dev.mmvc.io.internal.load.GraphLoader;
import dev.mmvc.io.internal.load.Linking;
import dev.mmvc.io.internal.load.ReadOptions;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.write.GraphWriters;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in any {@link GraphFormat}, which it tells from the content, compressed or not.
 * Directions are dropped and repeated edges merged; {@link Graph#warnings} reports each such
 * change. What is ambiguous is refused with a {@link GraphFileException}, whose message names the
 * method of {@link Options} that settles it. Several conditions on links must all hold, and are
 * compared as exact decimals. One that names several columns, with commas between, holds if any of
 * them passes.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a file with the default options. Thread-safe. */
  public static Graph read(Path file) throws IOException {
    return options().read(file);
  }

  /** Returns the default options, to change and then read with. */
  public static Options options() {
    return new Options();
  }

  /**
   * Writes a graph as PACE, or as DIMACS if it has weights. Those formats have no labels, so the
   * vertex with number 0 is written as 1, and so on. The writer stays open.
   */
  public static void write(Graph graph, Writer out) throws IOException {
    GraphWriters.numbered((StoredGraph) graph, out);
  }

  /** Reads a Hitting Set instance in PACE's format to its end, and leaves the stream open. */
  public static HittingSet readHittingSet(InputStream input, String name, Consumer<String> warnings)
      throws IOException {
    return HittingSetReader.read(Lines.open(input, name), warnings);
  }

  /** How to read. Several threads may read with the same options, once nobody changes them. */
  public static final class Options {
    private @Nullable GraphFormat format;
    private @Nullable Boolean header;
    private List<String> columns = List.of();
    private @Nullable Path weights;
    private @Nullable String weightAttribute;
    private boolean unweighted;
    private boolean complement;
    private boolean coverLoops;
    private @Nullable Charset encoding;
    private @Nullable Threshold range;
    private @Nullable Boolean diagonal;
    private @Nullable Boolean rowLabels;
    private UnaryOperator<String> wording = UnaryOperator.identity();
    private final List<Condition> conditions = new ArrayList<>();
    private boolean absolute;
    private List<String> within = List.of();
    private @Nullable String id;
    private @Nullable String missing;
    private @Nullable String crs;
    private @Nullable String from;
    private @Nullable String to;
    private @Nullable String demandWeight;
    private @Nullable Boolean lowerFirst;
    private boolean directed;
    private boolean inMetres;
    private @Nullable Path existing;
    private @Nullable Path vertices;
    private @Nullable Path serve;
    private final List<Path> keep = new ArrayList<>();
    private @Nullable Metric metric;
    private List<String> otherUses = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private DoubleConsumer onJoin = done -> {};
    private LongConsumer onRows = rows -> {};
    private @Nullable String sheet;
    private @Nullable Condition allValues;
    private boolean unlinked;
    private @Nullable String weightsSheet;

    static {
      ReadOptions.readBy(Options::values);
    }

    private Options() {}

    /** Overrides detection. */
    public Options format(GraphFormat format) {
      this.format = format;
      return this;
    }

    /** Says whether the first row of a table of edges is a header. */
    public Options header(boolean header) {
      this.header = header;
      return this;
    }

    /**
     * Names the two columns that hold the edges' ends, or the sites' latitude and longitude, by
     * header or by number from 1.
     */
    public Options columns(String first, String second) {
      return columns(List.of(first, second));
    }

    /** The same for any number of columns: x, y and z, or one of well-known text. */
    public Options columns(List<String> names) {
      columns = List.copyOf(names);
      return this;
    }

    /** Says whether a triangle of values has the entry of each item with itself. */
    public Options diagonal(boolean diagonal) {
      this.diagonal = diagonal;
      return this;
    }

    /** Says whether the first column of a matrix of values has the labels. */
    public Options rowLabels(boolean rowLabels) {
      this.rowLabels = rowLabels;
      return this;
    }

    /** Rewords faults and warnings, for a front end that has its own names for these methods. */
    public Options wording(UnaryOperator<String> wording) {
      this.wording = wording;
      return this;
    }

    /**
     * Takes vertex weights from a table of labels and weights, in place of any in the graph's file.
     */
    public Options weights(Path table) {
      weights = table;
      return this;
    }

    /**
     * Names the node attribute that is the weight, in a format such as GraphML, or the column of
     * the weights table.
     */
    public Options weightAttribute(String name) {
      weightAttribute = name;
      return this;
    }

    /** Gives every vertex the weight 1. */
    public Options unweighted() {
      unweighted = true;
      return this;
    }

    /** Returns the complement of the graph in the file. */
    public Options complement() {
      complement = true;
      return this;
    }

    /**
     * Lets a loop force its vertex into every cover. Otherwise loops are dropped, with a warning.
     */
    public Options coverLoops() {
      coverLoops = true;
      return this;
    }

    /** Names the encoding of text that has no byte-order mark. The default is UTF-8. */
    public Options encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Picks a sheet of an .xlsx workbook, by name or by number from 1. */
    public Options sheet(String sheet) {
      this.sheet = sheet;
      return this;
    }

    /** Picks the sheet of the weights, where the graph is in a workbook too. */
    public Options weightsSheet(String sheet) {
      weightsSheet = sheet;
      return this;
    }

    /**
     * Reads sites, from a table, GeoJSON, GPX or KML, and joins those that are at most this far
     * apart: in metres for latitudes and longitudes, and else in the unit of the coordinates.
     *
     * @throws IllegalArgumentException if the range is negative or not finite
     */
    public Options range(double range) {
      this.range = Threshold.atMost(distance(range));
      return this;
    }

    private static BigDecimal distance(double range) {
      if (!(range >= 0 && range < 1e100)) {
        throw new Refusal("the range must be a distance");
      }
      return Weights.plain(BigDecimal.valueOf(range));
    }

    /** The same as {@link #range}, without the pairs that are exactly this far apart. */
    public Options rangeBelow(double range) {
      this.range = Threshold.below(distance(range));
      return this;
    }

    /**
     * Reads vectors, from a table, NumPy's files or FPS, and links them by this metric and one
     * threshold. {@link #columns} picks a table's features, also as {@code FIRST:LAST}.
     */
    public Options metric(Metric metric) {
      this.metric = metric;
      return this;
    }

    /**
     * Reads sites or vectors without linking them, as a {@link dev.mmvc.Pick} by radius or spread
     * wants them. They then need no threshold. If there is one, the links are found only when they
     * are needed.
     */
    public Options unlinked() {
      unlinked = true;
      return this;
    }

    /**
     * Says that the values of a table of pairs or of a matrix are distances. Without a threshold,
     * every pair is kept.
     *
     * @param column empty if only one can be meant
     */
    public Options distances(String column) {
      allValues = new Condition(column, Threshold.atMost(LinkRule.OPEN));
      return this;
    }

    /** The same for similarities. */
    public Options similarities(String column) {
      allValues = new Condition(column, Threshold.atLeast(LinkRule.OPEN.negate()));
      return this;
    }

    /** Names columns of numbers that are no features, such as that of a priority. */
    public Options exceptColumns(List<String> names) {
      otherUses = List.copyOf(names);
      return this;
    }

    /** Sets how many threads join vectors. The default is all processors. */
    public Options threads(int threads) {
      if (threads < 1) {
        throw new Refusal("the number of threads must be at least 1");
      }
      this.threads = threads;
      return this;
    }

    /**
     * Is told now and then what share of the vectors has been joined. If it throws, reading ends.
     */
    public Options onJoin(DoubleConsumer listener) {
      onJoin = listener;
      return this;
    }

    /** Joins only sites or vectors that have the same text in this column, such as a species. */
    public Options within(String column) {
      return within(List.of(column));
    }

    /** The same for several columns, which must all agree. */
    public Options within(List<String> names) {
      within = List.copyOf(names);
      return this;
    }

    /**
     * Names the column that labels the items, and that joins further tables to them. With "none",
     * the items are numbered, and tables go by the order of their rows.
     */
    public Options id(String column) {
      id = column;
      return this;
    }

    /**
     * Names the system of coordinates whose file names none: "degrees", "m", "ft" or one such as
     * "EPSG:25833".
     */
    public Options crs(String system) {
      crs = system;
      return this;
    }

    /**
     * Says that the range is in metres, whatever unit the coordinates have. That unit must then be
     * known.
     */
    public Options inMetres() {
      inMetres = true;
      return this;
    }

    /**
     * Names the number that stands for no value or no item, such as "-1" or "nan". With "none",
     * negative distances are values.
     */
    public Options missing(String value) {
      if (!value.matches("(?i)none|nan|-?\\d+(\\.\\d+)?(e[-+]?\\d{1,3})?")) {
        throw new Refusal("Options.missing takes a number, nan or none");
      }
      missing = value.toLowerCase(Locale.ROOT);
      return this;
    }

    /**
     * Says that condensed distances are those of the lower triangle, as RDKit has them, or of the
     * upper one, as SciPy does.
     */
    public Options lowerTriangle(boolean lower) {
      lowerFirst = lower;
      return this;
    }

    /**
     * Gives a table of pairs two sides, each with its own ids: the candidates, and the demand that
     * they serve.
     */
    public Options sides(String candidates, String demand) {
      from = candidates;
      to = demand;
      return this;
    }

    /** Gives a matrix two sides, with the candidates in its rows or else in its columns. */
    public Options candidatesInRows(boolean rows) {
      from = rows ? "rows" : "columns";
      to = null;
      return this;
    }

    /**
     * Names the column of a table of pairs that repeats, on each row, a value of the second item.
     */
    public Options demandColumn(String column) {
      demandWeight = column;
      return this;
    }

    /**
     * Lets the first item of a pair, or the row of a matrix, serve the other, and not the reverse.
     */
    public Options directed() {
      directed = true;
      return this;
    }

    /**
     * Adds items that are there already. They serve, and the spacing holds against them, but a
     * selection neither counts nor lists them. For sites and vectors it is a further file of them,
     * and else a list of names.
     */
    public Options existing(Path items) {
      existing = items;
      return this;
    }

    /** Links the pairs whose value is at least this, where only one column can be meant. */
    public Options linkAtLeast(BigDecimal value) {
      return link("", Threshold.atLeast(value));
    }

    /** The same for a column, by name in any letter case or by number from 1. */
    public Options linkAtLeast(String column, BigDecimal value) {
      return link(column, Threshold.atLeast(value));
    }

    /** Links the pairs whose value is above this, where only one column can be meant. */
    public Options linkAbove(BigDecimal value) {
      return link("", Threshold.above(value));
    }

    /** The same for a column, by name in any letter case or by number from 1. */
    public Options linkAbove(String column, BigDecimal value) {
      return link(column, Threshold.above(value));
    }

    /** Links the pairs whose value is at most this, where only one column can be meant. */
    public Options linkAtMost(BigDecimal value) {
      return link("", Threshold.atMost(value));
    }

    /** The same for a column, by name in any letter case or by number from 1. */
    public Options linkAtMost(String column, BigDecimal value) {
      return link(column, Threshold.atMost(value));
    }

    /** Links the pairs whose value is below this, where only one column can be meant. */
    public Options linkBelow(BigDecimal value) {
      return link("", Threshold.below(value));
    }

    /** The same for a column, by name in any letter case or by number from 1. */
    public Options linkBelow(String column, BigDecimal value) {
      return link(column, Threshold.below(value));
    }

    private Options link(String column, Threshold threshold) {
      conditions.add(new Condition(column, threshold));
      return this;
    }

    /** Drops the sign of each value before it is compared, as for correlations. */
    public Options linkAbsolute() {
      absolute = true;
      return this;
    }

    /**
     * Adds the items of a list, a table or a PLINK {@code .fam} file, also those that are in no
     * pair.
     */
    public Options vertices(Path list) {
      vertices = list;
      return this;
    }

    /**
     * Adds demand, which a {@link dev.mmvc.Selection} serves from the other items. For sites and
     * vectors it is a second file of them, and else a list of names.
     */
    public Options serve(Path demand) {
      serve = demand;
      return this;
    }

    /**
     * Names a list that {@link dev.mmvc.Selection.Builder#keep} will get. With pairs or edges, each
     * name in it is an item, even if it is in no pair. A list that names no item of the input is
     * refused.
     */
    public Options keep(Path list) {
      keep.add(list);
      return this;
    }

    /** Is told now and then how many values of a long table of pairs or a matrix have been read. */
    public Options onProgress(LongConsumer listener) {
      onRows = listener;
      return this;
    }

    /** Reads a file. */
    public Graph read(Path file) throws IOException {
      try (InputStream input = Input.openFile(file)) {
        return read(input, file.toString());
      }
    }

    /** Reads several files of pairs or edges as one. */
    public Graph readAll(List<Path> files) throws IOException {
      if (files.isEmpty()) throw new Refusal("no file was given");
      return GraphLoader.load(files, values());
    }

    /**
     * Reads a stream to its end, and leaves it open. The name is for messages, and a hint where
     * content leaves a doubt.
     */
    public Graph read(InputStream input, String name) throws IOException {
      return GraphLoader.load(input, name, values());
    }

    private ReadOptions values() {
      // Pairs have no weights of their own, so a column of that name is in the table of items.
      Linking linking =
          new Linking(List.copyOf(conditions), absolute, range, within, metric, unlinked)
              .completedBy(allValues);
      Path weighed =
          weights == null
                  && weightAttribute != null
                  && (linking.range() != null || linking.hasConditions())
              ? vertices
              : weights;
      Particulars particulars =
          new Particulars(
              id,
              missing,
              crs,
              from,
              to,
              demandWeight,
              lowerFirst,
              directed,
              serve != null,
              inMetres,
              linking.isOpen(),
              allValues == null ? null : allValues.threshold().isOfSimilarity());
      return new ReadOptions(
          new Wishes(
              linking.sought(),
              format,
              header,
              diagonal,
              rowLabels,
              from != null && to != null ? List.of(from, to) : columns,
              linking.conditions().stream().map(Condition::column).toList(),
              Stream.of(
                      otherUses.stream(),
                      within.stream(),
                      Stream.of(weightAttribute, id, demandWeight))
                  .flatMap(names -> names)
                  .filter(Objects::nonNull)
                  .toList(),
              new Weighing(!unweighted && weighed == null, weightAttribute),
              particulars),
          linking,
          unweighted ? null : weighed,
          complement,
          coverLoops,
          encoding,
          sheet,
          weightsSheet,
          vertices,
          serve,
          List.copyOf(keep),
          existing,
          onRows,
          threads,
          onJoin,
          wording);
    }
  }
}
