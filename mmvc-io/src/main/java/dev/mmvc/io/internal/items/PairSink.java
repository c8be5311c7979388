package dev.mmvc.io.internal.items;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Values;
import java.util.List;

/** The same for the rows of a table of pairs too. */
public interface PairSink extends MatrixSink {
  /** Announces a table of pairs, with a name for each value that is wanted. */
  void beginTable(Values values, List<String> names) throws GraphFileException;

  /** For each value that is wanted, the columns that may give it. */
  void pair(int u, int v, Cells row, int[][] columns) throws GraphFileException;
}
