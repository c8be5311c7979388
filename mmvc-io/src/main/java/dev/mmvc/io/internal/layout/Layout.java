package dev.mmvc.io.internal.layout;

import java.util.List;
import java.util.Map;

/** Where a table's header, labels, coordinates and values are. {@link Layouts} decides it. */
public sealed interface Layout
    permits SidedMatrixLayout,
        PairLayout,
        AdjacencyLayout,
        MatrixLayout,
        PhylipLayout,
        SiteLayout,
        VectorLayout {
  /** A few words, such as "pairs". */
  String name();

  /** The names of the columns that are used, by their roles. */
  default Map<String, Object> roles() {
    return Map.of();
  }

  /** Why the table is taken so, a sentence each. */
  List<String> reasons();
}
