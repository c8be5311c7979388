package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Progress;
import dev.mmvc.Side;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Shows a search's progress for the side that the user cares for, and keeps it for the report. */
final class ProgressLog {
  private static final int MOST_POINTS = 2000;
  private static final MathContext SHOWN = new MathContext(9);

  private final StatusLine line;
  private final long start;
  private final boolean quiet;
  private final Graph graph;
  private final Side side;
  private final Terminal terminal;
  private final String setName;
  private final List<Progress> history = new ArrayList<>();
  private boolean changed;
  private boolean isValue;

  ProgressLog(
      Terminal terminal, long start, boolean quiet, Graph graph, Side side, String setName) {
    this.terminal = terminal;
    this.setName = setName;
    line = new StatusLine(terminal, start);
    this.start = start;
    this.quiet = quiet;
    this.graph = graph;
    this.side = side;
  }

  /** For a pick, whose progress has the goal's value. */
  static ProgressLog ofValue(
      Terminal terminal, long start, boolean quiet, Graph graph, String name) {
    ProgressLog log = new ProgressLog(terminal, start, quiet, graph, Side.COVER, name);
    log.isValue = true;
    return log;
  }

  void add(Progress progress) {
    if (history.size() == MOST_POINTS) {
      for (int i = MOST_POINTS - 2; i > 0; i -= 2) history.remove(i);
    }
    history.add(
        new Progress(
            Duration.ofNanos(System.nanoTime() - start), progress.coverWeight(), progress.bound()));
    changed = true;
  }

  List<Progress> history() {
    return history;
  }

  boolean tickAndAskToStop() {
    if (!quiet && !history.isEmpty() && line.show(this::describe, changed)) changed = false;
    return terminal.isStopping();
  }

  private String describe() {
    Progress last = history.get(history.size() - 1);
    if (isValue) {
      return setName
          + " "
          + last.coverWeight().round(SHOWN).toPlainString()
          + "  bound "
          + last.bound().round(SHOWN).toPlainString();
    }
    String set = setName + " " + last.independentSetWeight(graph).toPlainString();
    String gap = "  gap " + last.bound().subtract(last.coverWeight()).abs().toPlainString();
    return side == Side.COVER
        ? "cover "
            + last.coverWeight().toPlainString()
            + "  bound "
            + last.bound().toPlainString()
            + "  "
            + set
            + gap
        : set + "  bound " + last.independentSetBound(graph).toPlainString() + gap;
  }

  void clear() {
    line.clear();
  }
}
