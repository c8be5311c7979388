package dev.mmvc.io.internal.load;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.format.table.PairsReader;
import dev.mmvc.io.internal.format.table.PhylipReader;
import dev.mmvc.io.internal.format.table.SidedMatrixReader;
import dev.mmvc.io.internal.format.table.SitesReader;
import dev.mmvc.io.internal.format.table.ValueMatrixReader;
import dev.mmvc.io.internal.format.table.VectorsReader;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.AdjacencyLayout;
import dev.mmvc.io.internal.layout.Layout;
import dev.mmvc.io.internal.layout.Layouts;
import dev.mmvc.io.internal.layout.MatrixLayout;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.layout.PhylipLayout;
import dev.mmvc.io.internal.layout.SidedMatrixLayout;
import dev.mmvc.io.internal.layout.SiteLayout;
import dev.mmvc.io.internal.layout.VectorLayout;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.util.Set;

/** Has a table's layout decided, and hands the table to the reader of that layout. */
final class Tables implements Format {
  private final Wishes wishes;

  Tables(Wishes wishes) {
    this.wishes = wishes;
  }

  @Override
  public Set<GraphFormat> names() {
    return Set.of(
        GraphFormat.EDGE_LIST, GraphFormat.CSV, GraphFormat.TSV, GraphFormat.ADJACENCY_MATRIX);
  }

  @Override
  public boolean recognises(Sample sample, Wishes given) {
    return true;
  }

  @Override
  public boolean hasValues() {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    if (Json.isJson(sample)) {
      throw Faults.broken(
          sample.name(),
          0,
          "this is JSON, from which mmvc reads only graphs and GeoJSON; save the table as CSV or"
              + " Parquet");
    }
    Layout layout = Layouts.decide(sample, wishes);
    if (items.size() > 0 && !(layout instanceof PairLayout pairs && !pairs.isEdges())) {
      throw standsAlone(text.name());
    }
    items.notes.put("layout", layout.name());
    layout.roles().forEach(items.notes::put);
    items.notes.explain(layout.reasons());
    if (layout instanceof PairLayout pairs) {
      PairsReader.read(pairs, items);
    } else if (layout instanceof SiteLayout sites) {
      SitesReader.read(sites, items);
    } else if (layout instanceof VectorLayout vectors) {
      VectorsReader.read(vectors, items);
    } else if (layout instanceof MatrixLayout matrix) {
      ValueMatrixReader.read(matrix, items);
    } else if (layout instanceof SidedMatrixLayout matrix) {
      SidedMatrixReader.read(matrix, items);
    } else if (layout instanceof PhylipLayout phylip) {
      PhylipReader.read(text, phylip, items);
    } else {
      ValueMatrixReader.read((AdjacencyLayout) layout, items);
    }
  }

  static GraphFileException standsAlone(String file) {
    return Faults.broken(
        file,
        0,
        "only tables of pairs or of edges, fingerprints and arrays of vectors can be read as one"
            + " with other files; give this one alone");
  }
}
