package org.catchlimit.escapement.result;

import java.util.List;
import org.catchlimit.escapement.model.Season;

/** One year: the observed catch, each quota, and the realizations that were left out. */
public record YearFindings(
    Season season, LeftOut leftOut, CatchFindings observed, List<CatchFindings> quotas) {
  public int year() {
    return season.year();
  }
}
