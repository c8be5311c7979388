package dev.mmvc.internal.link;

/** Some points in a row, laid out so that going through them is fast. Reading is thread-safe. */
public class Lineup {
  protected final int[] items;
  private final Space space;

  Lineup(Space space, int[] items) {
    this.space = space;
    this.items = items.clone();
  }

  public final int itemAt(int place) {
    return items[place];
  }

  /** Exactly what {@link Space#remoteness} gives for the point at a place. */
  public double remoteness(int place, int item) {
    return space.remoteness(items[place], item);
  }

  public void swap(int place, int other) {
    int held = items[place];
    items[place] = items[other];
    items[other] = held;
  }
}
