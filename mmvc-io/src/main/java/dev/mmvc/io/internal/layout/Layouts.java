package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;

/** Decides a table's layout, from its name, its header and a sample of its rows. */
public final class Layouts {
  private Layouts() {}

  /** Refuses a table that fits no layout, or two equally well. */
  public static Layout decide(Sample sample, Wishes wishes) throws GraphFileException {
    Table table = Table.of(sample, wishes.format());
    Fragments.refuseSplitBrackets(table);
    if (wishes.particulars().namesASideOfAMatrix()) return SidedMatrixLayout.of(table, wishes);
    if (wishes.particulars().from() != null) return PairLayout.of(table, wishes);
    return switch (wishes.sought()) {
      case EDGES -> ofEdges(table, wishes);
      case PAIRS -> ofValues(table, wishes);
      case PAIRS_OR_SITES ->
          holdsSites(table, wishes) ? SiteLayout.of(table, wishes) : ofValues(table, wishes);
      case VECTORS -> VectorLayout.of(table, wishes);
      case SITES -> SiteLayout.of(table, wishes);
    };
  }

  private static boolean holdsSites(Table table, Wishes wishes) throws GraphFileException {
    return MatrixLayout.find(table, wishes) == null && SiteLayout.fits(table, wishes);
  }

  private static Layout ofValues(Table table, Wishes wishes) throws GraphFileException {
    boolean demanded = wishes.format() == GraphFormat.ADJACENCY_MATRIX;
    if (wishes.columns().isEmpty() || demanded) {
      PhylipLayout counted = PhylipLayout.find(table.sample(), true);
      if (counted != null) return counted;
      MatrixLayout matrix = MatrixLayout.find(table, wishes);
      if (matrix != null) return matrix.settled(wishes);
    }
    if (demanded) {
      throw Faults.broken(table.file(), 0, "this is not a square or a triangle of numbers");
    }
    try {
      return PairLayout.of(table, wishes);
    } catch (GraphFileException noPairs) {
      if (!wishes.columns().isEmpty()
          || !wishes.values().stream().allMatch(String::isEmpty)
          || !SidedMatrixLayout.fits(table, wishes)) {
        throw noPairs;
      }
      if (wishes.particulars().hasDemand()) return SidedMatrixLayout.of(table, wishes);
      throw Faults.broken(
          table.file(),
          0,
          """
          each row has a name and then numbers. Say what the table holds:
            Options.from(rows) for a matrix whose rows serve its columns
            Options.from(columns) for the reverse
            Options.metric for vectors
            Options.columns for the two items of each pair\
          """);
    }
  }

  /** Any text could be a table of edges, so that comes last. */
  private static Layout ofEdges(Table table, Wishes wishes) throws GraphFileException {
    boolean open = wishes.columns().isEmpty() && wishes.format() == null;
    AdjacencyLayout adjacency =
        AdjacencyLayout.of(table, wishes.format() == GraphFormat.ADJACENCY_MATRIX);
    if (wishes.format() == GraphFormat.ADJACENCY_MATRIX) {
      if (adjacency == null) throw Faults.broken(table.file(), 0, "the file has no data");
      return adjacency;
    }
    if (open && adjacency != null && adjacency.fits()) return adjacency;
    if (wishes.columns().isEmpty() && Tools.pairsIn(table) != null) {
      return PairLayout.of(table, wishes);
    }
    MatrixLayout matrix = open ? MatrixLayout.find(table, wishes) : null;
    if ((matrix != null && matrix.isEvident())
        || (open && PhylipLayout.find(table.sample(), false) != null)) {
      throw Faults.broken(
          table.file(),
          0,
          "this looks like a matrix of similarities or distances; say which pairs are neighbours"
              + " with "
              + Faults.THRESHOLDS);
    }
    return PairLayout.of(table, wishes);
  }
}
