package dev.mmvc.io.internal.rows;

import dev.mmvc.io.internal.text.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A row of a table, and the line on which it starts. */
public record Row(long line, List<String> cells) implements Cells {
  private static final Set<String> TOTALS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "summe",
          "gesamt",
          "gesamtergebnis",
          "mean",
          "average");

  @Override
  public String text(int column) {
    return cell(column);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Whether the cells are 0, 1, 2 and so on, or the same from 1. */
  public boolean countsUp() {
    int first = cell(0).equals("1") ? 1 : 0;
    return !cells.isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(i -> cell(i).equals(Integer.toString(first + i)));
  }

  public static boolean isTotal(String label) {
    return TOTALS.contains(label.replace("*", "").replace(":", "").toLowerCase(Locale.ROOT));
  }

  /** The first column with one of these names, whatever the case, spaces and underscores; or -1. */
  public int find(String... names) {
    List<String> wanted = Arrays.stream(names).map(Row::plain).toList();
    for (int column = 0; column < cells.size(); column++) {
      if (wanted.contains(plain(cell(column)))) return column;
    }
    return -1;
  }

  /**
   * The column that an option names: exactly, by its number from 1, or as {@link #find} does; or
   * -1.
   */
  public int findNamed(String name) {
    if (cells.contains(name)) return cells.indexOf(name);
    return name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= cells.size()
        ? Integer.parseInt(name) - 1
        : find(name);
  }

  public static String plain(String name) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (" \t_.#-".indexOf(name.charAt(i)) < 0) kept.append(name.charAt(i));
    }
    return kept.toString().toLowerCase(Locale.ROOT);
  }
}
