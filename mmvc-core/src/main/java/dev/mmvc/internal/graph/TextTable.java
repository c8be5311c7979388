package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.IntList;
import java.util.List;

/** Rows of text in one buffer, as a million sites would else be several million strings. */
public final class TextTable {
  private final StringBuilder text = new StringBuilder();
  private final IntList cellEnds = new IntList();
  private final IntList rowEnds = new IntList();

  /** Returns the number of the new row. */
  public int add(List<String> cells) {
    for (String cell : cells) cellEnds.add(text.append(cell).length());
    rowEnds.add(cellEnds.size());
    return size() - 1;
  }

  public int size() {
    return rowEnds.size();
  }

  /** Empty beyond the end of the row. */
  public String cell(int row, int column) {
    int at = column + (row == 0 ? 0 : rowEnds.get(row - 1));
    if (at >= rowEnds.get(row)) return "";
    return text.substring(at == 0 ? 0 : cellEnds.get(at - 1), cellEnds.get(at));
  }
}
