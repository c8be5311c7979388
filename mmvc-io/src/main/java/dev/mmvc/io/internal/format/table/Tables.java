package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.Format;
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
    GraphFormat given = draft.options.format();
    Table table = Table.of(sample, given);
    if (given == GraphFormat.ADJACENCY_MATRIX
        || (given == null && draft.options.columns().isEmpty() && MatrixReader.recognises(table))) {
      MatrixReader.read(text, table, draft);
    } else {
      EdgeTableReader.read(text, table, draft);
    }
  }
}
