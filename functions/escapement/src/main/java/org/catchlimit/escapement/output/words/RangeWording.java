package org.catchlimit.escapement.output.words;

import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.result.Autocorrelation;
import org.catchlimit.escapement.result.Firmness;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.Study;

/** What the range of a limit quota means, and when there is none. */
public final class RangeWording {
  private RangeWording() {}

  public static String tooFewYears(Study study) {
    return "There is no range for the limit: resampling needs five usable years, and this run has "
        + study.seasons().size()
        + ".";
  }

  /** For the page. */
  public static String explained(RunResult run) {
    if (run.decision().firmness().isEmpty()) {
      return run.study().hasYearsToResample()
          ? "There is no range for the limit, because this run's diagnostics are turned off."
          : tooFewYears(run.study());
    }
    return "A range in brackets holds 90% of the limits from "
        + Decimals.grouped(Firmness.RESAMPLES)
        + " records of "
        + run.study().seasons().size()
        + " years, each drawn from the real years with replacement. It is for which years happen to be in the record. It does not cover doubt about the ranges of catchability, availability and natural mortality."
        + run.decision()
            .autocorrelation()
            .map(found -> " It takes the years to be independent. " + autocorrelation(found))
            .orElse("");
  }

  public static void warnIfStrong(Autocorrelation found, Problems problems) {
    if (found.isStrong()) {
      problems.warn(autocorrelation(found));
    }
  }

  private static String autocorrelation(Autocorrelation found) {
    String value =
        "From one year to the next, the fall survey's autocorrelation is "
            + Decimals.fixed(found.lagOne(), 2)
            + " (in logarithms)";
    if (!found.isStrong()) {
      return value + ".";
    }
    return value
        + ", which is strong. Resampling takes the years to be independent, so the limit's range is probably too "
        + (found.lagOne() > 0 ? "narrow." : "wide.");
  }
}
