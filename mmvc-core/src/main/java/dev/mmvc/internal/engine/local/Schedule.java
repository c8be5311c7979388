package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.problem.Horizon;

/**
 * The temperatures of annealing. The first cooling is short, so that there is soon a usable answer.
 * Each is several times as long as the last, until one is stretched to end just before the run
 * does, whatever share of the time it gets.
 */
final class Schedule {
  // Temperatures, as shares of the usual weight in the set.
  private static final double HOT = 0.26;
  private static final double COLD = 0.08;

  /** With many different weights there are gains at every scale, down to the smallest. */
  private static final double COLD_IF_VARIED = 0.03;

  private static final double HOT_IF_VARIED = 0.5;

  /** A packing of equal weights and high degree only melts above this. */
  private static final double HOT_IF_CROWDED = 0.19;

  private static final double FIRST_SWEEPS = 60;
  private static final double GROWTH = 6;

  /** Longer coolings gain less than crossing several. */
  private static final double MOST_SWEEPS = 400_000;

  /** The rest of the time is for other searches to polish the result. */
  private static final double USED = 0.95;

  private final Horizon horizon;
  private final double hot;
  private final double cold;
  private double sweeps = FIRST_SWEEPS;
  private double done;
  private double began;
  private double time;
  private double lastSweeps = FIRST_SWEEPS;

  Schedule(Horizon horizon, double scale, boolean varied, boolean crowded) {
    this.horizon = horizon;
    hot = scale * (varied ? HOT_IF_VARIED : crowded ? HOT_IF_CROWDED : HOT);
    cold = scale * (varied ? COLD_IF_VARIED : COLD);
    began = horizon.now();
    time = USED * horizon.left();
  }

  void count(double sweepsDone) {
    done += sweepsDone;
  }

  /** From 0 to 1. */
  double progress() {
    return Math.min(1, Math.max(done / sweeps, (horizon.now() - began) / time));
  }

  double temperature(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }

  /** About how many sweeps the whole cooling will have. */
  double sweeps() {
    double progress = progress();
    return progress < 0.02 ? Math.min(sweeps, GROWTH * lastSweeps) : done / progress;
  }

  /**
   * Plans the next cooling.
   *
   * @param took how long the last would have taken with the threads to itself
   */
  void beginNext(double took) {
    lastSweeps = Math.max(FIRST_SWEEPS, done);
    began = horizon.now();
    time = USED * horizon.left();
    boolean stretched = took * GROWTH * GROWTH > time;
    sweeps = stretched ? MOST_SWEEPS : Math.min(MOST_SWEEPS, GROWTH * lastSweeps);
    done = 0;
  }
}
