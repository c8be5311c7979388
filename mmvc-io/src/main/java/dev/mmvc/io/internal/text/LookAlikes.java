package dev.mmvc.io.internal.text;

import dev.mmvc.internal.graph.Labels;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Labels are text, and so are never merged. But two that differ only as spreadsheets and typists
 * make them differ deserve a word.
 */
public final class LookAlikes {
  /** Tables beyond this size are not typed by hand, and the check would slow their reading. */
  private static final int MOST_CHECKED = 100_000;

  private LookAlikes() {}

  /**
   * Finds a label, also where one file stores an accent as part of its letter and the other does
   * not.
   */
  public static int find(Labels labels, String label) {
    int vertex = labels.find(label);
    if (vertex < 0) vertex = labels.find(Normalizer.normalize(label, Normalizer.Form.NFC));
    return vertex >= 0 ? vertex : labels.find(Normalizer.normalize(label, Normalizer.Form.NFD));
  }

  /** A warning, or null if no labels look alike. */
  public static @Nullable String warning(Labels labels, int size) {
    if (size > MOST_CHECKED) return null;
    Map<String, String> seen = new HashMap<>();
    String example = "";
    int count = 0;
    for (int v = 0; v < size; v++) {
      String label = labels.get(v);
      String other = seen.putIfAbsent(essence(label), label);
      if (other != null && count++ == 0) {
        example = Faults.quote(other) + " and " + Faults.quote(label);
      }
    }
    return count == 0
        ? null
        : Faults.count(count, "pair of labels looks", "pairs of labels look")
            + " alike, such as "
            + example
            + "; labels are text, so they are different vertices";
  }

  private static String essence(String label) {
    int digits = 0;
    while (digits < label.length() && label.charAt(digits) >= '0' && label.charAt(digits) <= '9') {
      digits++;
    }
    if (digits == label.length() || label.length() == 1) return label;
    if (digits > 0 && label.matches("\\d{1,30}(\\.\\d{1,30})?([eE]\\+?\\d{1,2})?")) {
      return new BigDecimal(label).stripTrailingZeros().toPlainString();
    }
    String plain =
        Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }
}
