package dev.mmvc.proof.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows that later steps may still cite, within a fixed amount of memory. */
final class Memory {
  /**
   * A row, and the numbers of the assumptions that it rests on.
   *
   * @param lastUse the last step that cites it, or -1 if the file does not say
   */
  record Entry(int number, Row row, Set<Integer> assumptions, int lastUse) {
    long bytes() {
      return row.bytes() + 32L * assumptions.size();
    }
  }

  private final Words words;
  private final List<@Nullable Entry> entries = new ArrayList<>();
  private final PriorityQueue<Entry> expiring =
      new PriorityQueue<>(Comparator.comparingInt(Entry::lastUse));
  private long free;

  Memory(Words words, long bytes) {
    this.words = words;
    free = bytes;
  }

  /** The number that the next row gets. */
  int size() {
    return entries.size();
  }

  void requireRoom(long bytes) throws Rejection {
    if (bytes > free) throw words.pastLimit("the rows in use do not fit in memory");
  }

  void add(Row row, Set<Integer> assumptions, int lastUse) throws Rejection {
    Entry entry = new Entry(size(), row, assumptions, lastUse);
    free -= entry.bytes() + 16;
    requireRoom(0);
    entries.add(entry);

    while (!expiring.isEmpty() && expiring.peek().lastUse() < entry.number()) {
      Entry expired = expiring.remove();
      entries.set(expired.number(), null);
      free += expired.bytes();
    }
    if (lastUse >= 0) expiring.add(entry);
  }

  /** The latest row, which is never forgotten. */
  Entry last() {
    return requireNonNull(entries.get(size() - 1));
  }

  Entry get(int number) throws Rejection {
    Entry entry = entries.get(number);
    if (entry == null || (entry.lastUse() >= 0 && entry.lastUse() < size())) {
      throw words.fault("row " + number + " is cited after its last use");
    }
    return entry;
  }
}
