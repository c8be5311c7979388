package dev.mmvc.internal.problem;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/**
 * An engine's answer to a problem that it can take: how to run it, and what it expects. The
 * scheduler starts from these figures, and then goes by results.
 */
public final class Bid {
  public final String name;

  /** Its claim on the time before it has results; about 1 for a fair hope, and 0 for none. */
  public final double appeal;

  /** How many threads it can use, each with an engine of its own. */
  public final int size;

  public final IntFunction<Engine> members;

  /** Whether it only seeks better sets, and so runs in the answer's lane. */
  public boolean isSearch;

  /** Nanoseconds for each vertex and arc, after which its results begin to tell. */
  public double warmUp = 200;

  /** Its own bound, unrounded, even where that is behind the incumbent's; NaN if it has none. */
  public DoubleSupplier bound = () -> Double.NaN;

  /** How much of the gap the work in hand should close, which its results do not yet show. */
  public DoubleSupplier promise = () -> 0;

  /** The share that it has done of a complete search; NaN if it cannot tell. */
  public DoubleSupplier progress = () -> Double.NaN;

  /** Whether its results so far say nothing of those to come. */
  public BooleanSupplier isYoung = () -> false;

  public Bid(String name, double appeal, int size, IntFunction<Engine> members) {
    this.name = name;
    this.appeal = appeal;
    this.size = size;
    this.members = members;
  }

  /** A bid for the answer's lane. */
  public static Bid search(String name, double appeal, int size, IntFunction<Engine> members) {
    Bid bid = new Bid(name, appeal, size, members);
    bid.isSearch = true;
    return bid;
  }

  public Bid withWarmUp(double nanoseconds) {
    warmUp = nanoseconds;
    return this;
  }

  public Bid withYouth(BooleanSupplier young) {
    isYoung = young;
    return this;
  }

  public Bid withBound(DoubleSupplier own) {
    bound = own;
    return this;
  }

  public Bid withPromise(DoubleSupplier gain) {
    promise = gain;
    return this;
  }

  public Bid withProgress(DoubleSupplier done) {
    progress = done;
    return this;
  }
}
