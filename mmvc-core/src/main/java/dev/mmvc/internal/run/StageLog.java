package dev.mmvc.internal.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How long each stage ran, and what it achieved. Thread-safe. */
public final class StageLog {
  /** The stage that the current thread is in, so that an improvement is credited to it. */
  @SuppressWarnings("ThreadLocalUsage") // A search within a stage has a log of its own.
  private final ThreadLocal<@Nullable Stage> current = new ThreadLocal<>();

  private final Map<String, Stage> stages = new LinkedHashMap<>();

  private static final class Stage {
    long nanoseconds;
    int solutions;
    int bounds;
    int proofs;
  }

  public void run(String name, Runnable work) {
    Stage stage;
    synchronized (this) {
      stage = stages.computeIfAbsent(name, unused -> new Stage());
    }
    long start = System.nanoTime();
    current.set(stage);
    try {
      work.run();
    } finally {
      current.remove();
    }
    synchronized (this) {
      stage.nanoseconds += System.nanoTime() - start;
    }
  }

  public synchronized void credit(boolean solution, boolean closes) {
    Stage stage = current.get();
    if (stage == null) return;
    if (solution) {
      stage.solutions++;
    } else {
      stage.bounds++;
    }
    if (closes) stage.proofs++;
  }

  public synchronized List<Map<String, Object>> describe() {
    List<Map<String, Object>> rows = new ArrayList<>();
    stages.forEach(
        (name, stage) -> {
          Map<String, Object> row = new LinkedHashMap<>();
          row.put("name", name);
          row.put("seconds", BigDecimal.valueOf(stage.nanoseconds / 1_000_000, 3));
          row.put("betterSolutions", stage.solutions);
          row.put("betterBounds", stage.bounds);
          row.put("componentsProved", stage.proofs);
          rows.add(Collections.unmodifiableMap(row));
        });
    return List.copyOf(rows);
  }
}
