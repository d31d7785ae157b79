package org.catchlimit.escapement.engine;

import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Variable;

/**
 * The values of s that one year keeps at one level of M. Each end is included.
 *
 * @param mostInRanges the last whose B0 and F are within their kept ranges
 * @param most the last that is also under the most F; less than the least if nothing is kept
 */
record KeptStretch(double least, double mostInRanges, double most) {
  static KeptStretch of(Kept kept, Season season, double[] m, int level) {
    double observed = season.catchTonnes();
    Response f = Response.fishing(Hold.FINAL, observed, observed, m);
    double least = 0;
    double mostInRanges = Double.POSITIVE_INFINITY;
    if (kept.hasRanges()) {
      Response inverseStart = Response.behind(Variable.B0, Hold.FINAL, observed, observed, m);
      Range start = kept.startBiomass();
      // F rises with s, and B0 falls.
      least = Math.max(sAt(f, level, kept.f().low()), sAt(inverseStart, level, 1 / start.high()));
      mostInRanges =
          Math.min(sAt(f, level, kept.f().high()), sAt(inverseStart, level, 1 / start.low()));
    }
    return new KeptStretch(
        least, mostInRanges, Math.min(mostInRanges, Math.nextDown(f.sAt(level, kept.mostF()))));
  }

  /** The open end of a range is the end of the list. */
  private static double sAt(Response output, int level, double value) {
    return value == 0 || value == Double.POSITIVE_INFINITY ? value : output.sAt(level, value);
  }

  boolean contains(double s) {
    return s >= least && s <= most;
  }
}
