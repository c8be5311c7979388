package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.function.Consumer;

/**
 * Names items that several columns tell apart, as PLINK's family, individual and sample do. The
 * label is the main column alone where that is enough, and else takes more, with colons between.
 * That is known only when all have been read, so until then the whole key stands for each.
 *
 * @param main the position of the column that names an item best
 */
public record KeyedNames(List<String> columns, int main) {
  public static String key(List<String> cells) {
    return String.join(Keys.BETWEEN, cells);
  }

  /** The labels that an item may get, the shortest first. */
  public List<String> spellings(String key) {
    List<String> cells = List.of(key.split(Keys.BETWEEN, -1));
    return List.of(
        cells.get(main), String.join(":", cells.subList(0, main + 1)), String.join(":", cells));
  }

  LabelTable labels(LabelTable keys, String file, Consumer<String> warnings)
      throws GraphFileException {
    List<String> patterns = spellings(key(columns));
    for (int length = 0; length < patterns.size(); length++) {
      LabelTable labels = new LabelTable();
      for (int v = 0; v < keys.size(); v++) labels.add(spellings(keys.get(v)).get(length));
      if (labels.size() < keys.size()) continue;
      if (length > 0) {
        warnings.accept(
            patterns.get(0)
                + " alone does not tell the items apart, so each is named "
                + patterns.get(length));
      }
      return labels;
    }
    throw Faults.broken(
        file, 0, "two items have the same " + patterns.get(2) + "; remove the colons from the ids");
  }
}
