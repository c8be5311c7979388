package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;

/**
 * Makes items of the names that must be kept. A table of pairs cannot list one that is in no pair.
 */
public final class KeptItems {
  private KeptItems() {}

  /** A plan names the items as mmvc does. Any other list may hold the input's own names. */
  public static void add(List<String> names, boolean isPlan, String file, Items items)
      throws GraphFileException {
    if (!isPlan && names.stream().anyMatch(items.notes.repeatedNames()::contains)) {
      throw Faults.broken(
          file,
          0,
          "these names cannot be matched, as the input's names repeat; make them distinct, name a"
              + " key with Options.id, or keep a plan");
    }
    List<String> missing = names.stream().filter(name -> items.labels().find(name) < 0).toList();
    if (missing.isEmpty()) return;
    if (missing.size() == names.size()) {
      throw Faults.broken(
          file,
          0,
          "the input has none of these names to keep, such as "
              + Faults.quote(names.get(0))
              + "; if they are items that are in no pair, list all items with Options.vertices");
    }
    if (!items.notes.has("ends") || !items.isLabelled()) return;
    for (String name : missing) {
      Keys keys = items.keys();
      List<String> parts = List.of(name.split(":", -1));
      boolean whole = parts.size() == keys.names().size() && keys.count() == items.size();
      if (whole) items.addKey(KeyedNames.key(parts));
      items.table().add(name);
    }
    items.warn(
        Faults.count(missing.size(), "name to keep is", "names to keep are")
            + " in no pair, and kept all the same, such as "
            + Faults.quote(missing.get(0)));
  }
}
