package dev.mmvc.io.internal;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.detect.Detector;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.numeric.BinaryDimacsReader;
import dev.mmvc.io.internal.format.numeric.DimacsReader;
import dev.mmvc.io.internal.format.pairs.Individuals;
import dev.mmvc.io.internal.format.sites.SiteFormat;
import dev.mmvc.io.internal.format.sites.SitesReader;
import dev.mmvc.io.internal.format.table.VerticesReader;
import dev.mmvc.io.internal.format.table.WeightsReader;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Utf8Stream;
import dev.mmvc.io.internal.source.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a graph from start to end: unpacks, decodes, detects, reads and weighs. */
public final class GraphLoader {
  private GraphLoader() {}

  public static StoredGraph load(InputStream stream, String name, ReadOptions options)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    Input input = Unpacker.unpack(stream, name, Workbook.Wish.edges(options.sheet()));
    Draft draft = new Draft(input.name(), options, warnings);
    if (options.sheet() != null && !Workbook.isSheet(input) && options.weights() == null) {
      draft.warn("--sheet was ignored, as this file is not an .xlsx workbook");
    }
    GraphFormat given = options.format();
    if (given == GraphFormat.DIMACS_BINARY
        || ((given == null || given == GraphFormat.DIMACS)
            && BinaryDimacsReader.recognises(input.peek(4096)))) {
      checkOptions(new DimacsReader.Entry(), draft, name);
      BinaryDimacsReader.read(input, draft);
    } else {
      Input text = Utf8Stream.of(input, options.encoding(), warnings::add);
      Sample sample = Sample.of(text);
      Format format = Detector.detect(sample, options);
      checkOptions(format, draft, text.name());
      format.read(text, sample, draft);
    }
    return finish(draft, Workbook.isSheet(input));
  }

  /** Unless the graph's own file has used {@code --sheet}, that is for the weights. */
  public static StoredGraph finish(Draft draft, boolean sheetUsed) throws IOException {
    ReadOptions options = draft.options;
    if (options.vertices() != null) VerticesReader.read(options.vertices(), draft);
    Individuals.name(draft, draft.name);
    Path weights = options.weights();
    if (weights != null && !options.unweighted()) {
      String sheet =
          options.weightsSheet() != null || sheetUsed ? options.weightsSheet() : options.sheet();
      WeightsReader.read(weights, Workbook.Wish.weights(sheet), draft);
    }
    return draft.build();
  }

  /**
   * An option that does nothing for this format would leave the user with a wrong idea of what was
   * read.
   */
  private static void checkOptions(Format format, Draft draft, String name)
      throws GraphFileException {
    ReadOptions options = draft.options;
    Linking linking = options.linking();
    if (linking.hasConditions() && (linking.range() != null || !format.hasValues())) {
      throw Faults.broken(
          name,
          0,
          linking.range() != null
              ? "sites are linked by their distance alone; give one --range or --link-below"
              : "a --link- condition tests the values of pairs, and mmvc reads none from this"
                  + " format; save the pairs as a table");
    }
    if (linking.absolute() && !linking.hasConditions()) {
      throw Faults.broken(name, 0, "--link-absolute needs " + Condition.OPTIONS);
    }
    boolean sites = format instanceof SiteFormat;
    if (linking.within() != null && !sites) {
      throw Faults.broken(name, 0, "--within is for sites, which need --range");
    }
    if (sites && options.vertices() != null) {
      throw Faults.broken(name, 0, "--vertices is not for sites, as each needs its coordinates");
    }
    if (!format.hasAttributes() && options.weightAttribute() != null && draft.wantsWeights()) {
      throw Faults.broken(
          name,
          0,
          "--weight-attribute is for a --weights table, or for a format whose nodes have"
              + " attributes, such as GraphML; this file has none");
    }
    if (!(format instanceof SitesReader)
        && (!format.names().contains(GraphFormat.CSV)
            || options.format() == GraphFormat.ADJACENCY_MATRIX)
        && !options.columns().isEmpty()) {
      draft.warn("--columns was ignored, as this file is not a table of edges");
    }
  }
}
