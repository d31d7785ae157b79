package org.catchlimit.escapement.output.words;

import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;

/** Says how many realizations were left out, and warns when that is much of a year. */
public final class LeftOutWording {
  private static final double MUCH = 0.01;

  private LeftOutWording() {}

  public static String sentence(Findings findings) {
    Assumptions assumptions = findings.study().assumptions();
    long excluded = findings.years().stream().mapToLong(year -> year.leftOut().count()).sum();
    return "Of "
        + Decimals.count(
            (long) (assumptions.realizations() * findings.years().size()), "realization")
        + ", "
        + (excluded == 0 ? "none" : Decimals.grouped((double) excluded))
        + (excluded > 1 ? " were" : " was")
        + " left out for needing an F of "
        + Decimals.plain(assumptions.mostF())
        + " or more to take the observed catch."
        + (excluded > 0 && assumptions.isWeighted() ? " " + excludedWeight(findings) : "");
  }

  /** With a correlation, a count of realizations says little of how likely they are. */
  private static String excludedWeight(Findings findings) {
    double mean = Sums.mean(findings.years().stream().mapToDouble(year -> year.leftOut().share()));
    return "With the correlation, that is "
        + (mean < 0.00005 ? "under 0.01" : Decimals.significant(100 * mean, 2))
        + "% of the probability"
        + (findings.years().size() > 1 ? ", as a mean over the years." : ".");
  }

  /** Warns if much of a year's probability is left out. */
  public static void warn(Study study, Season season, double share, Problems problems) {
    if (share > MUCH) {
      problems.warn(
          study.row(season).place(),
          Decimals.fixed(100 * share, 1)
              + "% of the realizations of "
              + season.year()
              + (study.assumptions().isWeighted() ? ", by weight," : "")
              + " are excluded, because their F reaches "
              + Decimals.plain(study.assumptions().mostF())
              + ". That year's risks are understated; check its catch and survey, or raise the Max of F.range.");
    }
  }
}
