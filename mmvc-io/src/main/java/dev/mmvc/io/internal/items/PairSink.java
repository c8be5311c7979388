package dev.mmvc.io.internal.items;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Values;
import java.util.List;

/** Takes pairs with their values as a reader comes by them, so that they need not be stored. */
public interface PairSink {
  /** Announces a table of pairs, with a name for each value that is wanted. */
  void beginTable(Values values, List<String> names);

  /** For each value that is wanted, the columns that may give it. */
  void pair(int u, int v, Cells row, int[][] columns) throws GraphFileException;

  /** Announces a matrix, which has one value for each pair. */
  void beginMatrix(String file, Values values, boolean singlePrecision) throws GraphFileException;

  void entry(int row, int column, Cells cells, int cell) throws GraphFileException;
}
