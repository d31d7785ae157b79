package org.catchlimit.escapement.result;

import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.model.Range;

/**
 * The F of one year's observed catch, at one level of M.
 *
 * @param realizations how many the level has, kept or not
 */
public record AtOneM(
    double weeklyM, double seasonM, long realizations, Percentiles f, Sketch sketchOfF) {
  public Range rangeOfF() {
    return new Range(f.at(0), Math.max(f.at(0), f.at(100)));
  }
}
