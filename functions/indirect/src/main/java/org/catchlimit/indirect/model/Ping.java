package org.catchlimit.indirect.model;

import org.apache.commons.math3.util.FastMath;

/**
 * One position report, in whole numbers: millions then fit in memory, and a position on the edge of
 * a cell is always in the same one.
 *
 * @param second since 1970
 * @param latitude north, and longitude east, in units of 1e-7 degrees
 * @param speed in millionths of a knot; negative if it was not reported
 */
public record Ping(long second, int latitude, int longitude, int speed) {
  static final int PER_DEGREE = 10_000_000;
  private static final double PER_KNOT = 1e6;

  /** From degrees and knots. The speed may be NaN, and the longitude runs from −180 to 360. */
  public static Ping of(long second, double latitude, double longitude, double knots) {
    long east = Math.round(longitude * PER_DEGREE);
    return new Ping(
        second,
        (int) Math.round(latitude * PER_DEGREE),
        (int) (east >= 180L * PER_DEGREE ? east - 360L * PER_DEGREE : east),
        Double.isNaN(knots) ? -1 : (int) Math.round(knots * PER_KNOT));
  }

  double knots() {
    return speed < 0 ? Double.NaN : speed / PER_KNOT;
  }

  long day() {
    return second / 86_400;
  }

  /** Distance over time. A minute of latitude is 1 nm, and one of longitude cos(latitude) nm. */
  double knotsSince(Ping before) {
    double north = ((double) latitude - before.latitude) / PER_DEGREE;
    double east = ((double) longitude - before.longitude) / PER_DEGREE;
    double middle = ((double) latitude + before.latitude) / 2 / PER_DEGREE;
    // FastMath is plain Java, so the same everywhere, and spares each ping a native call.
    east = (east - 360 * Math.rint(east / 360)) * FastMath.cos(Math.toRadians(middle));
    double knots =
        60 * Math.sqrt(north * north + east * east) * 3600 / (double) (second - before.second);
    return Math.rint(knots * PER_KNOT) / PER_KNOT;
  }
}
