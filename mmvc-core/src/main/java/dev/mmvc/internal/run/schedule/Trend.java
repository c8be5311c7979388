package dev.mmvc.internal.run.schedule;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure that rises with the time spent on it. Searches gain about as much from each doubling of
 * their time as from the last, or less, so the trend is taken against the logarithm.
 */
final class Trend {
  private static final double STEP = 1.15;

  private final List<double[]> points = new ArrayList<>();
  private double time;
  private double level;

  void record(double newTime, double newLevel) {
    time = newTime;
    level = newLevel;
    if (points.isEmpty() || time >= STEP * points.get(points.size() - 1)[0]) {
      points.add(new double[] {time, level});
    }
  }

  /** What this much more time should gain. The longer look back is for gains that come in jumps. */
  double gainIn(double more) {
    return points.isEmpty() ? 0 : Math.max(slope(2), 0.4 * slope(6)) * Math.log1p(more / time);
  }

  /** The same by the latest gains alone, which a steep start does not flatter. */
  double latestGainIn(double more) {
    return points.isEmpty() ? 0 : Math.min(slope(2), slope(1.3)) * Math.log1p(more / time);
  }

  private double slope(double ratio) {
    int at = points.size() - 1;
    while (at > 0 && points.get(at)[0] * ratio > time) at--;
    double span = Math.log(Math.max(ratio, time / points.get(at)[0]));
    return Math.max(0, level - points.get(at)[1]) / span;
  }
}
