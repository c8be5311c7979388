package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.pairs.PairsReader;
import dev.mmvc.io.internal.format.pairs.PhylipReader;
import dev.mmvc.io.internal.format.pairs.ValueMatrixReader;
import dev.mmvc.io.internal.format.table.edges.EdgeTableReader;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.util.Set;

/** Decides what the rows of a table mean. Any text could be a table of edges, so that is last. */
public final class Tables implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of(
        GraphFormat.EDGE_LIST, GraphFormat.CSV, GraphFormat.TSV, GraphFormat.ADJACENCY_MATRIX);
  }

  @Override
  public boolean recognises(Sample sample, ReadOptions options) {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Draft draft) throws GraphFileException {
    ReadOptions options = draft.options;
    GraphFormat given = options.format();
    boolean matrix = given == GraphFormat.ADJACENCY_MATRIX;
    boolean open =
        options.columns().isEmpty() && (given == null || options.linking().hasConditions());
    Table table = Table.of(sample, given);
    if (options.linking().hasConditions()) {
      if (open && PhylipReader.recognises(sample)) {
        PhylipReader.read(text, sample, draft);
      } else if (matrix || (open && ValueMatrixReader.recognises(table, options))) {
        ValueMatrixReader.read(text, table, draft);
      } else {
        PairsReader.read(text, table, draft);
      }
    } else if (matrix || (open && MatrixReader.recognises(table))) {
      MatrixReader.read(text, table, draft);
    } else if (options.columns().isEmpty() && PairsReader.isKnown(table)) {
      PairsReader.read(text, table, draft);
    } else if (open && (PhylipReader.recognises(sample) || ValueMatrixReader.isEvident(table))) {
      throw Faults.broken(
          text.name(),
          0,
          "this looks like a matrix of similarities or distances; say which pairs are neighbours"
              + " with "
              + Condition.OPTIONS);
    } else {
      EdgeTableReader.read(text, table, draft);
    }
  }

  @Override
  public boolean hasValues() {
    return true;
  }
}
