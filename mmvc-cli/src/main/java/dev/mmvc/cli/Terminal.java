package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.cli.internal.Flags;
import dev.mmvc.internal.run.Assignment;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;

/** The standard streams, and the signal to stop. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  final InputStream in;
  final Writer out;

  /** What {@link #out} writes to. */
  final OutputStream bytes;

  final PrintWriter err;

  /** Whether standard error is a terminal, on which a line can be redrawn. */
  final boolean live;

  /** Whether standard output is a terminal, which shows only the last lines. */
  final boolean screen;

  /** For a caller in this process, which is given each answer, and each message by its kind. */
  Listener listener = new Listener() {};

  /** What such a caller is told. */
  interface Listener {
    default void answer(Assignment answer) {}

    default void warning(String message) {}

    default void error(String message) {}
  }

  private volatile Runnable lastWords = () -> {};
  private final CountDownLatch answered = new CountDownLatch(1);
  private volatile boolean solving;
  private volatile boolean stopping;

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean live, boolean screen) {
    this.screen = screen;
    this.in = in;
    bytes = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.live = live;
  }

  void error(String message) {
    listener.error(Flags.spell(message));
    note("mmvc: " + Flags.spell(message));
  }

  void warn(String message) {
    listener.warning(Flags.spell(message));
    note("warning: " + Flags.spell(message));
  }

  /** Text from a file must not steer the terminal. */
  void note(String message) {
    err.println(CONTROL.matcher(message).replaceAll("?"));
  }

  /** From here on there is an answer that a signal must wait for. */
  void markSolving() {
    solving = true;
  }

  /** For a command that cannot be waited for: says what it has when a signal comes. */
  void onStop(Runnable report) {
    lastWords = report;
  }

  void markAnswered() {
    answered.countDown();
  }

  /** Asks a search to end with its best answer. Returns false if there is no search yet. */
  boolean stop() {
    stopping = true;
    return solving;
  }

  boolean isStopping() {
    return stopping;
  }

  /** The shutdown hook. The JVM exits with the signal's code once this returns. */
  void stopAndAwaitAnswer() {
    stopping = true;
    lastWords.run();
    try {
      if (solving) answered.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
