package dev.mmvc.internal.util;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs one task on several threads, and returns only when all of them have ended. */
public final class Workers {
  private Workers() {}

  /**
   * The calling thread is one of the workers. A failure calls {@code abort}, and is thrown here.
   */
  public static void run(int threads, Runnable task, Runnable abort) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            abort.run();
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) helpers.add(start("mmvc-worker-" + i, guarded));
    guarded.run();
    helpers.forEach(Workers::join);
    rethrow(failure.get());
  }

  public static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for the thread even if interrupted, and keeps the interrupt for the caller. */
  public static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) throw error;
    if (failure instanceof RuntimeException exception) throw exception;
    if (failure != null) throw new IllegalStateException(failure);
  }
}
