package dev.mmvc.cli;

import dev.mmvc.Progress;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Shows progress on standard error, as a live line on a terminal and sparse lines elsewhere, and
 * keeps it for the report.
 */
final class ProgressLog {
  private static final double FIRST_LINE_SECONDS = 1;
  private static final double REDRAW_SECONDS = 0.1;
  private static final int MOST_POINTS = 2000;

  private final Terminal terminal;
  private final long start;
  private final boolean quiet;
  private final BigDecimal total;
  private final List<Progress> history = new ArrayList<>();
  private double nextLine;
  private boolean changed;
  private int drawn;

  ProgressLog(Terminal terminal, long start, boolean quiet, BigDecimal total) {
    this.terminal = terminal;
    this.start = start;
    this.quiet = quiet;
    this.total = total;
    nextLine = terminal.live ? REDRAW_SECONDS : FIRST_LINE_SECONDS;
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

  void tick() {
    double seconds = (System.nanoTime() - start) / 1e9;
    if (quiet || history.isEmpty() || seconds < nextLine || !(changed || terminal.live)) return;
    Progress last = history.get(history.size() - 1);
    BigDecimal set = total.subtract(last.coverWeight());
    BigDecimal gap = last.bound().subtract(last.coverWeight()).abs();
    String line =
        String.format(
            Locale.ROOT,
            "%5.1f s  cover %s  bound %s  set %s  gap %s",
            seconds,
            last.coverWeight().toPlainString(),
            last.bound().toPlainString(),
            set.toPlainString(),
            gap.toPlainString());
    changed = false;
    if (terminal.live) {
      draw(line);
      nextLine = seconds + REDRAW_SECONDS;
    } else {
      terminal.note(line);
      nextLine = seconds + Math.min(300, seconds);
    }
  }

  void clear() {
    if (drawn > 0) draw("");
  }

  private void draw(String line) {
    terminal.err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    terminal.err.flush();
    drawn = line.length();
  }
}
