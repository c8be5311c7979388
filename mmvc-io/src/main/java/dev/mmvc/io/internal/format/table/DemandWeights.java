package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.text.Faults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The column of a table of pairs that weighs the demand. Each row of an item repeats its weight.
 */
final class DemandWeights {
  private final Items items;
  private final String name;
  private final int column;
  private final TextTable cells = new TextTable();
  private final IntList lines = new IntList();
  private final Map<Integer, Integer> rowOf = new HashMap<>();

  private DemandWeights(Items items, String name, int column) {
    this.items = items;
    this.name = name;
    this.column = column;
  }

  /** Null unless the user has named a column that this table has. */
  static @Nullable DemandWeights of(PairLayout layout, Items items) {
    String name = items.given.demandWeight();
    return name == null
        ? null
        : layout.columns().among(List.of(name)).stream()
            .map(column -> new DemandWeights(items, layout.columns().title(column), column))
            .findFirst()
            .orElse(null);
  }

  void add(int item, Rows rows) throws GraphFileException {
    String cell = rows.text(column);
    Integer first = rowOf.putIfAbsent(item, cells.size());
    if (first == null) {
      cells.add(List.of(cell));
      lines.add((int) rows.line());
    } else if (!cell.equals(cells.cell(first, 0))) {
      throw rows.broken(
          "this item of the demand has another "
              + Faults.quote(name)
              + " in line "
              + lines.get(first));
    }
  }

  void finish() {
    items.notes.keep(
        new Records(
            items.name,
            List.of(name),
            cells,
            lines,
            IntStream.range(0, items.size()).map(v -> rowOf.getOrDefault(v, -1)).toArray(),
            Set.of(),
            new TreeMap<>()));
  }
}
