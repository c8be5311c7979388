package dev.mmvc.io.internal.rows;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A row of a table, and the line on which it starts. */
public record Row(long line, List<String> cells) implements Cells {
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
    return label.matches("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");
  }

  /** The first column with one of these names, whatever the case, spaces and underscores; or -1. */
  public int find(String... names) {
    for (int column = 0; column < cells.size(); column++) {
      for (String name : names) {
        if (plain(cell(column)).equals(plain(name))) return column;
      }
    }
    return -1;
  }

  public static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.#-]", "");
  }
}
