package org.catchlimit.escapement.model;

import java.util.List;

/** A quota's risk over all the usable years, and the limit quota that follows from it. */
public record RiskOverYears(List<Realizations> years) {
  /** The search for a limit ends when it is known to this share. */
  private static final double PRECISION = 1e-7;

  public RiskOverYears {
    if (years.isEmpty() || years.stream().anyMatch(year -> year.kept().isEmpty())) {
      throw new IllegalArgumentException("need a year, and a realization in every year");
    }
  }

  /** The plain mean of the yearly risks. */
  public double risk(Event event, double quota) {
    double sum = 0;
    for (Realizations year : years) {
      sum += year.risk(event, quota);
    }
    return sum / years.size();
  }

  /** The largest quota whose risk is at most P*. Risk never falls as the quota rises. */
  public double limitQuota(Event event, AcceptableRisk acceptable) {
    double within = 0;
    double beyond = 1000;
    while (acceptable.allows(risk(event, beyond))) {
      within = beyond;
      beyond *= 2;
    }
    while (beyond - within > PRECISION * beyond) {
      double middle = (within + beyond) / 2;
      if (acceptable.allows(risk(event, middle))) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within;
  }
}
