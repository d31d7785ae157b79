package org.catchlimit.tests.published;

import java.util.function.DoubleUnaryOperator;

/** Brent's method, choosing its steps as R's uniroot does, so that it stops at the same place. */
final class EarlyStoppingRoot {
  private record Point(double x, double y) {}

  private EarlyStoppingRoot() {}

  static double find(DoubleUnaryOperator function, double low, double high, double tolerance) {
    var previous = new Point(low, function.applyAsDouble(low));
    var best = new Point(high, function.applyAsDouble(high));
    Point opposite = previous;
    while (true) {
      double lastStep = best.x - previous.x;
      if (Math.abs(opposite.y) < Math.abs(best.y)) {
        previous = best;
        best = opposite;
        opposite = previous;
      }
      double smallest = 0x1p-51 * Math.abs(best.x) + tolerance / 2;
      double step = (opposite.x - best.x) / 2;
      if (Math.abs(step) <= smallest || best.y == 0) {
        return best.x;
      }
      if (Math.abs(lastStep) >= smallest && Math.abs(previous.y) > Math.abs(best.y)) {
        double guess = interpolate(previous, best, opposite) - best.x;
        if (guess * step >= 0
            && Math.abs(guess)
                < Math.min(1.5 * Math.abs(step) - smallest / 2, Math.abs(lastStep) / 2)) {
          step = guess;
        }
      }
      double next = best.x + Math.copySign(Math.max(Math.abs(step), smallest), step);
      previous = best;
      best = new Point(next, function.applyAsDouble(next));
      if (best.y * opposite.y > 0) {
        opposite = previous;
      }
    }
  }

  /** Where a line or a parabola through the points, with x as a function of y, has y = 0. */
  private static double interpolate(Point a, Point b, Point c) {
    double slope = (a.x - b.x) / (a.y - b.y);
    double bend = a.x == c.x ? 0 : ((c.x - a.x) / (c.y - a.y) - slope) / (c.y - b.y);
    return b.x - b.y * slope + b.y * a.y * bend;
  }
}
