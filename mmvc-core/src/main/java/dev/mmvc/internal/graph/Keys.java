package dev.mmvc.internal.graph;

import java.util.List;

/**
 * The columns that name each item together, such as a family and an individual.
 *
 * @param names of the columns; empty if the label is all that there is
 * @param joined each item's cells, with {@link #BETWEEN} between them
 */
public record Keys(List<String> names, Labels joined, int count) {
  public static final String BETWEEN = "\0";
  public static final Keys NONE = new Keys(List.of(), new Labels.Numbered(0, 0), 0);

  /** Empty for an item that was added by its label alone. */
  public List<String> of(int item) {
    return item < count ? List.of(joined.get(item).split(BETWEEN, -1)) : List.of();
  }
}
