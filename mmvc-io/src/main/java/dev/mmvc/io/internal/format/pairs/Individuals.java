package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Names the people of PLINK's and KING's tables: by IID, or as FID:IID if IIDs repeat across
 * families. That is known only when all have been read, so until then a key stands for each.
 */
public final class Individuals {
  private static final char BETWEEN = '\0';

  private Individuals() {}

  public static String key(String family, String individual) {
    return family + BETWEEN + individual;
  }

  /** The ways in which a list may name the owner of a key or a label. */
  public static List<String> spellings(String key) {
    return List.of(key.replace(BETWEEN, ':'), key.substring(key.indexOf(BETWEEN) + 1));
  }

  /** Replaces the keys by the labels, if the draft has keys. */
  public static void name(Draft draft, String file) throws GraphFileException {
    if (!draft.hasFamilies) return;
    draft.hasFamilies = false;
    LabelTable labels = labels(draft, key -> key.substring(key.indexOf(BETWEEN) + 1));
    if (labels.size() < draft.size()) {
      labels = labels(draft, key -> key.replace(BETWEEN, ':'));
      draft.warn("IIDs repeat across families, so each individual is named FID:IID");
    }
    if (labels.size() < draft.size()) {
      throw Faults.broken(
          file, 0, "two individuals have the same FID:IID; remove the colons from the ids");
    }
    draft.relabel(labels);
  }

  private static LabelTable labels(Draft draft, UnaryOperator<String> naming) {
    LabelTable labels = new LabelTable();
    for (int v = 0; v < draft.size(); v++) labels.add(naming.apply(draft.table().get(v)));
    return labels;
  }
}
