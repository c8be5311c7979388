package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.BitSet;
import java.util.List;

/** Tells candidates from demand where the input holds both. */
public final class Sides {
  /** Stands before each id of the demand while two sides are read, as each side has its own ids. */
  private static final String MARK = "\u0001";

  private Sides() {}

  public static int add(Items items, String id, boolean isDemand) {
    int item = items.table().add(isDemand ? MARK + id : id);
    if (isDemand) items.demand().set(item);
    return item;
  }

  /** Gives the demand its ids back, after "demand:" if the sides share any. */
  public static void resolve(Items items) throws GraphFileException {
    LabelTable marked = items.table();
    if (items.demand().stream().noneMatch(v -> marked.get(v).startsWith(MARK))) return;
    boolean clash =
        items.demand().stream().anyMatch(v -> marked.find(marked.get(v).substring(1)) >= 0);
    LabelTable labels = new LabelTable();
    for (int v = 0; v < marked.size(); v++) {
      String label =
          items.demand().get(v)
              ? (clash ? "demand:" : "") + marked.get(v).substring(1)
              : marked.get(v);
      if (labels.add(label) != v) {
        throw Faults.broken(
            items.name, 0, "a candidate is called " + Faults.quote(label) + " too; rename it");
      }
    }
    items.relabel(labels);
    items.markListsAllVertices();
  }

  /** Marks these names. One that is in no pair is an item too. */
  public static BitSet named(Items items, List<String> names, String file)
      throws GraphFileException {
    if (names.stream().allMatch(name -> items.labels().find(name) < 0)) {
      throw Faults.broken(
          file,
          0,
          names.isEmpty()
              ? "the file lists no item"
              : "the input has none of these names, such as " + Faults.quote(names.get(0)));
    }
    BitSet marks = new BitSet();
    for (String label : names) {
      if (!items.isLabelled() && items.labels().find(label) < 0) {
        throw Faults.broken(file, 0, "the graph has no vertex " + Faults.quote(label));
      }
      marks.set(items.isLabelled() ? items.table().add(label) : items.labels().find(label));
    }
    return marks;
  }

  /** Makes these names the demand. In a matrix of two sides, they must be one side. */
  public static void markDemand(Items items, List<String> names, String file)
      throws GraphFileException {
    BitSet listed = named(items, names, file);
    BitSet side = items.demand();
    if (listed.cardinality() == items.size()) {
      throw Faults.broken(file, 0, "this names every item as demand, which leaves no candidate");
    }
    if (!side.isEmpty() && !listed.equals(side)) side.flip(0, items.size());
    if (!side.isEmpty() && !listed.equals(side)) {
      throw Faults.broken(
          file,
          0,
          "these are not the names of one whole side of the matrix; give Options.from(rows) or"
              + " Options.from(columns) instead");
    }
    side.or(listed);
  }
}
