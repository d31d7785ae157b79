package org.catchlimit.escapement.output;

import java.util.List;
import org.catchlimit.escapement.model.LeftOut;
import org.catchlimit.escapement.model.Season;

/** One year: the observed catch, each quota, and the realizations that were left out. */
public record YearFindings(
    Season season, LeftOut leftOut, CatchFindings observed, List<CatchFindings> quotas) {
  int year() {
    return season.year();
  }
}
