package org.catchlimit.escapement.output;

import java.util.List;
import org.catchlimit.escapement.model.Season;

/** One year: the observed catch, each quota, and how many realizations were left out. */
public record YearFindings(
    Season season, long excluded, CatchFindings observed, List<CatchFindings> quotas) {
  int year() {
    return season.year();
  }
}
