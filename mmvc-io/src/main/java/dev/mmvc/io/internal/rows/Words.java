package dev.mmvc.io.internal.rows;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a line whose labels may be Python tuples, such as {@code (0, 1)}, or end in a dictionary.
 */
public final class Words {
  private Words() {}

  /** Where the tuple at the start of the text ends; 0 if there is none with a comma in it. */
  public static int tupleEnd(String text) {
    if (!text.startsWith("(")) return 0;
    for (int at = 0, open = 0; at < text.length(); at++) {
      open += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (open == 0) return text.lastIndexOf(',', at) > 0 ? at + 1 : 0;
    }
    return 0;
  }

  public static List<String> split(String line, char delimiter) {
    List<String> words = new ArrayList<>();
    for (int from = 0; from < line.length(); ) {
      char first = line.charAt(from);
      if (first == ' ' || first == '\t') {
        from++;
        continue;
      }
      int to =
          first == '{' ? line.length() : from + (first == '(' ? tupleEnd(line.substring(from)) : 0);
      while (to < line.length() && line.charAt(to) != delimiter && line.charAt(to) != '\t') to++;
      words.add(line.substring(from, to).strip());
      from = to + 1;
    }
    return words;
  }
}
