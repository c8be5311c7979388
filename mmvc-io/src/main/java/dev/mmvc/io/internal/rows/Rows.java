package dev.mmvc.io.internal.rows;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Faults;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table in turn, from text or from a source with types. */
public abstract class Rows implements Cells {
  public abstract boolean next() throws GraphFileException;

  public abstract String file();

  /** The number of cells in the current row. */
  public abstract int size();

  public abstract boolean isEmpty(int column);

  /** Whether the cell is known to be text, so that NA is a name. */
  public abstract boolean isQuoted(int column);

  /** With any spaces that cannot be seen. */
  public String untrimmed(int column) {
    return text(column);
  }

  /** Whether the file stops in this row, without a line end. */
  public boolean isUnterminated() {
    return false;
  }

  /** Refuses a row that is longer than the table, or shorter where that would shift its cells. */
  public void requireWidth(int width) throws GraphFileException {}

  /** Whether the cell could be one of the {@link Markers}; quick, as it is asked of every label. */
  public boolean mayBeMarker(int column) {
    return !isEmpty(column);
  }

  /** Whether the cell could be a word for a sum; quick, as it is asked of every label. */
  public boolean mayBeTotal(int column) {
    return !isEmpty(column);
  }

  /** Files that were joined end to end repeat their header. */
  public final boolean repeats(@Nullable Row header) {
    int last = size() - 1;
    return header != null
        && last == header.cells().size() - 1
        && mayBeName(last)
        && text(last).equals(header.cell(last))
        && !header.countsUp()
        && copy().cells().equals(header.cells());
  }

  /**
   * Whether the cell could be a column's name, and not a number; quick, as it is asked of every
   * row.
   */
  boolean mayBeName(int column) {
    return false;
  }

  /** See {@link Lines#skipPair}. */
  public long skipPair() {
    return -1;
  }

  /** See {@link LabelTable#directNumber}. */
  public int number(int column) {
    return -1;
  }

  /** The skipped lines that might have been edges between labels that start with a comment mark. */
  public long doubtfulComments() {
    return 0;
  }

  public int vertex(int column, LabelTable labels) {
    return labels.add(text(column));
  }

  public final Row copy() {
    return new Row(line(), IntStream.range(0, size()).mapToObj(this::text).toList());
  }

  public final GraphFileException broken(String cause) {
    return Faults.broken(file(), line(), cause);
  }
}
