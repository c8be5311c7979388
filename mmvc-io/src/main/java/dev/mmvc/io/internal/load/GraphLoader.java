package dev.mmvc.io.internal.load;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Metric;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.arrays.FpsReader;
import dev.mmvc.io.internal.format.arrays.NumpyReader;
import dev.mmvc.io.internal.format.numeric.BinaryDimacsReader;
import dev.mmvc.io.internal.format.numeric.DimacsReader;
import dev.mmvc.io.internal.format.table.NameList;
import dev.mmvc.io.internal.format.table.NamesReader;
import dev.mmvc.io.internal.format.table.Samples;
import dev.mmvc.io.internal.format.table.SideTableReader;
import dev.mmvc.io.internal.items.FurtherPoints;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeptItems;
import dev.mmvc.io.internal.items.Sides;
import dev.mmvc.io.internal.items.UserColumn;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a graph from start to end: unpacks, decodes, detects, reads, weighs and links. */
public final class GraphLoader {
  private final ReadOptions options;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Items items;
  private boolean sheetUsed;
  private boolean typed;

  /** Reads one of the user's further tables. */
  interface TableReader {
    void read(Sample table) throws IOException;
  }

  public GraphLoader(ReadOptions options) {
    this.options = options;
  }

  public static StoredGraph load(InputStream stream, String name, ReadOptions options)
      throws IOException {
    try {
      GraphLoader loader = new GraphLoader(options);
      loader.add(stream, name);
      return loader.finish();
    } catch (GraphFileException e) {
      throw Faults.reworded(e, options.wording());
    }
  }

  /** Several files must each have pairs, edges, fingerprints or an array of vectors. */
  public static StoredGraph load(List<Path> files, ReadOptions options) throws IOException {
    try {
      GraphLoader loader = new GraphLoader(options);
      for (Path file : files) {
        try (InputStream stream = Input.openFile(file)) {
          loader.add(stream, file.toString());
        }
        if (files.size() > 1 && !canBeJoined(loader.items(file.toString()))) {
          throw Tables.standsAlone(file.toString());
        }
      }
      return loader.finish();
    } catch (GraphFileException e) {
      throw Faults.reworded(e, options.wording());
    }
  }

  /** For a caller that holds the rows itself. */
  public static StoredGraph load(TypedTable table, String name, ReadOptions options)
      throws IOException {
    try {
      GraphLoader loader = new GraphLoader(options);
      Metric metric = options.linking().metric();
      if (metric != null) options.linking().ofVectors(metric, name);
      loader.read(
          Sample.of(table, new Input(InputStream.nullInputStream(), name)),
          List.of(),
          loader.items(name),
          options.wishes());
      return loader.finish();
    } catch (GraphFileException e) {
      throw Faults.reworded(e, options.wording());
    }
  }

  private static boolean canBeJoined(Items part) {
    return part.notes.has("ends") || (part.features() != null && !part.notes.has("features"));
  }

  /** The items so far, which take the given name if there are none yet. */
  public Items items(String name) {
    if (items == null) items = newItems(name, options.wishes().weighing(), warnings);
    return items;
  }

  private Items newItems(String name, Weighing weighing, List<String> said) {
    Linking linking = options.linking();
    Metric metric = linking.metric();
    Items fresh =
        new Items(
            name,
            weighing,
            options.wishes().particulars(),
            linking.hasConditions() && metric == null
                ? new PairLinks(linking, options.wishes().particulars(), options.onRows())
                : null,
            said);
    if (metric != null) fresh.expect(new Features(metric));
    return fresh;
  }

  private void add(InputStream stream, String name) throws IOException {
    Input input = Unpacker.unpack(stream, name, Workbook.Wish.edges(options.sheet()));
    sheetUsed = Workbook.isSheet(input);
    boolean isFurther = items != null;
    Items found = items(input.name());
    if (!isFurther || found.pairs != null) {
      read(input, found, options.wishes());
      return;
    }
    Items more = newItems(input.name(), Weighing.NONE, warnings);
    read(input, more, options.wishes());
    if (!canBeJoined(more) || (more.features() == null && more.given.from() != null)) {
      throw Tables.standsAlone(input.name());
    }
    if (more.features() != null) {
      FurtherPoints.addAlike(found, more);
    } else {
      found.addEdges(more);
    }
  }

  private void read(Input input, Items found, Wishes wishes) throws IOException {
    if (options.sheet() != null && !sheetUsed && options.weights() == null) {
      found.warn("Options.sheet was ignored, as this file is not an .xlsx workbook");
    }
    Metric metric = options.linking().metric();
    if (metric != null) options.linking().ofVectors(metric, input.name());
    GraphFormat given = options.wishes().format();
    if (NumpyReader.recognises(input) && !Samples.isTyped(input)) {
      if (found.size() > 0) throw Tables.standsAlone(input.name());
      NumpyReader.read(input, wishes, found);
      checkRead(new Tables(wishes), found);
    } else if (given == GraphFormat.DIMACS_BINARY
        || ((given == null || given == GraphFormat.DIMACS)
            && BinaryDimacsReader.recognises(input.peek(4096)))) {
      checkOptions(new DimacsReader.Entry(), found);
      found.notes.put("layout", "dimacs-binary");
      BinaryDimacsReader.read(input, found);
      checkRead(new DimacsReader.Entry(), found);
    } else {
      read(Samples.of(input, options.encoding()), input.layers(), found, wishes);
    }
  }

  private void read(Sample sample, List<Input> layers, Items found, Wishes wishes)
      throws IOException {
    typed |= sample.typed() != null;
    Format format = Detector.detect(sample, wishes, layers);
    if (found.size() > 0 && !(format instanceof Tables)) throw Tables.standsAlone(sample.name());
    checkOptions(format, found);
    found.notes.put("layout", format.title());
    format.read(sample.input(), sample, found);
    checkRead(format, found);
  }

  /** Adds the further tables, and links the items. */
  public StoredGraph finish() throws IOException {
    Items found = requireNonNull(items);
    Sides.resolve(found);
    // A table of points may have rows for the demand too, and one of pairs may name items that the
    // lists do.
    if (!found.hasPoints()) readItems(found);
    found.resolveKeys();
    if (found.size() == 0 && found.notes.has("ends")) {
      throw Faults.broken(
          found.name,
          0,
          "the file has no data, only a header; Options.vertices adds items that are in no pair");
    }
    Path serve = options.serve();
    Path existing = options.existing();
    if (serve != null && found.given.from() != null) {
      throw Faults.broken(
          found.name, 0, "Options.from says what the demand is, so leave out Options.serve");
    }
    if (found.hasPoints()) {
      if (existing != null) {
        FurtherPoints.add(
            found, readPoints(existing, "existing items"), "existing", found.existing());
      }
      if (serve != null) {
        FurtherPoints.add(found, readPoints(serve, "demand"), "demand", found.demand());
      }
      readItems(found);
    } else {
      if (serve != null) Sides.markDemand(found, names(serve, found).names(), serve.toString());
      if (existing != null) {
        found
            .existing()
            .or(Sides.named(found, names(existing, found).names(), existing.toString()));
      }
    }
    for (Path list : options.keep()) {
      NameList kept = names(list, found);
      KeptItems.add(kept.names(), kept.kind() == NameList.Kind.PLAN, list.toString(), found);
    }
    Path weights = options.weights();
    if (weights != null) {
      // Unless the graph's own file has used the sheet's name, that is for the weights.
      String sheet =
          options.weightsSheet() != null || sheetUsed ? options.weightsSheet() : options.sheet();
      read(
          weights,
          Workbook.Wish.weights(sheet),
          table ->
              SideTableReader.readWeights(table, options.wishes().weighing().attribute(), found));
    }
    if (found.notes.has("layout")) found.notes.put("items", found.size());
    checkId(found);
    return Linker.link(found, options, warnings);
  }

  private void readItems(Items found) throws IOException {
    Path vertices = options.vertices();
    if (vertices != null) {
      read(
          vertices,
          Workbook.Wish.weights(null),
          table -> SideTableReader.readItems(table, options.wishes().otherUses(), found));
    }
  }

  /** A list is UTF-8 whatever the input is, as mmvc writes it so. */
  private static NameList names(Path list, Items found) throws IOException {
    try (Input input = Input.openFile(list)) {
      return NamesReader.read(
          Samples.of(Unpacker.unpack(input, list.toString(), Workbook.Wish.weights(null)), null),
          found.labels(),
          found.size(),
          new Origin(
              found.places(),
              null,
              found.notes.tables(),
              found.keys(),
              found.notes.reading(name -> name),
              found.demand(),
              found.existing(),
              null));
    }
  }

  private void checkId(Items found) throws GraphFileException {
    String id = found.given.id();
    // The Python package names a frame's index, whatever the frame turns out to hold.
    if (id == null || id.equals("none") || (typed && !found.hasPoints())) return;
    if (!found.notes.get("key").equalsIgnoreCase(id)) {
      UserColumn.findAll(found.notes.tables(), id, found.name);
    }
  }

  private Items readPoints(Path file, String role) throws IOException {
    try (InputStream stream = Input.openFile(file)) {
      Input input = Unpacker.unpack(stream, file.toString(), Workbook.Wish.edges(null));
      List<String> own = new ArrayList<>();
      Items demand = newItems(input.name(), Weighing.NONE, own);
      Wishes wishes = options.wishes().unweighted();
      // Both tables must give the same features, in the same order.
      List<String> features = requireNonNull(items).notes.namedFeatures();
      read(
          input,
          demand,
          features.isEmpty() || (NumpyReader.recognises(input) && !Samples.isTyped(input))
              ? wishes
              : wishes.withColumns(features));
      own.forEach(warning -> warnings.add("in the " + role + ", " + warning));
      return demand;
    }
  }

  private void read(Path file, Workbook.Wish sheet, TableReader reader) throws IOException {
    try (InputStream stream = Input.openFile(file)) {
      reader.read(Samples.of(Unpacker.unpack(stream, file.toString(), sheet), options.encoding()));
    }
  }

  /**
   * An option that does nothing for this format would leave the user with a wrong idea of what was
   * read.
   */
  private void checkOptions(Format format, Items found) throws GraphFileException {
    Linking linking = options.linking();
    if (linking.metric() != null || format instanceof FpsReader) return;
    if (linking.hasConditions() && (linking.range() != null || !format.hasValues())) {
      throw Faults.broken(
          found.name,
          0,
          linking.range() != null
              ? "sites are linked by their distance alone; give one Options.range or"
                  + " Options.linkBelow"
              : "a threshold such as Options.linkAtLeast tests the values of pairs, and mmvc reads"
                  + " none from this format; save the pairs as a table");
    }
    if (linking.absolute() && !linking.hasConditions()) {
      throw Faults.broken(found.name, 0, "Options.linkAbsolute needs " + Faults.THRESHOLDS);
    }
    Wishes wishes = options.wishes();
    if (!wishes.columns().isEmpty()
        && (!(format instanceof Tables) || wishes.format() == GraphFormat.ADJACENCY_MATRIX)) {
      found.warn("Options.columns was ignored, as this file is not a table of edges");
    }
  }

  /** The same for what is known only once a table's layout is. */
  private void checkRead(Format format, Items found) throws GraphFileException {
    boolean sites = found.hasPoints();
    if (!options.linking().within().isEmpty() && !sites) {
      throw Faults.broken(
          found.name, 0, "Options.within is for sites, which need Options.range, and for vectors");
    }
    if (found.given.from() != null && found.demand().isEmpty()) {
      throw Faults.broken(found.name, 0, "Options.from is for a table of pairs or a matrix");
    }
    if ((!sites || found.notes.tables().isEmpty() || format instanceof FpsReader)
        && !format.hasAttributes()
        && found.weighing.wanted()
        && found.weighing.attribute() != null) {
      throw Faults.broken(
          found.name,
          0,
          "Options.weightAttribute is for the table of Options.weights, or for a format whose nodes"
              + " have attributes, such as GraphML; this file has none");
    }
  }
}
