package dev.mmvc.internal.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;

/** Figures that engines count for the statistics of a run. Thread-safe. */
public final class Counts {
  private final Map<String, LongAdder> counters = new ConcurrentSkipListMap<>();

  public LongAdder of(String name) {
    return counters.computeIfAbsent(name, unused -> new LongAdder());
  }
}
