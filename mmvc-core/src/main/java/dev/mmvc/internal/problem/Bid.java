package dev.mmvc.internal.problem;

import java.util.function.IntFunction;

/**
 * An engine's answer to a problem that it can take.
 *
 * @param appeal its claim on the time beside others of its kind; about 1 for a fair hope
 * @param size how many threads it can use, each with an engine of its own
 * @param isSearch whether it only seeks better sets, and no bound
 */
public record Bid(
    String name, double appeal, int size, IntFunction<Engine> members, boolean isSearch) {
  public static Bid prover(String name, double appeal, int size, IntFunction<Engine> members) {
    return new Bid(name, appeal, size, members, false);
  }

  public static Bid search(String name, double appeal, int size, IntFunction<Engine> members) {
    return new Bid(name, appeal, size, members, true);
  }
}
