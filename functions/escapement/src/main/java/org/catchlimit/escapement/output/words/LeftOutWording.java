package org.catchlimit.escapement.output.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.LeftOut;
import org.catchlimit.escapement.result.Study;

/** Says how many realizations were left out, and warns when too high an F takes much of a year. */
public final class LeftOutWording {
  private static final double MUCH = 0.01;

  private LeftOutWording() {}

  /** As {@link #sentence}, but silent about what left nothing out. */
  public static String ifAny(Findings findings) {
    return ((highFCount(findings) > 0 ? highF(findings) : "") + outsideRanges(findings)).strip();
  }

  public static String sentence(Findings findings) {
    return highF(findings) + outsideRanges(findings);
  }

  /** Nothing if no range is set. */
  public static Optional<String> outsideRanges(Kept kept, Map<Season, LeftOut.Shares> years) {
    List<String> ranges = new ArrayList<>();
    if (!kept.startBiomass().equals(Range.ANY)) {
      ranges.add("a starting biomass of " + between(kept.startBiomass()) + " t");
    }
    if (!kept.f().equals(Range.ANY)) {
      ranges.add("an F of " + between(kept.f()));
    }
    if (ranges.isEmpty()) {
      return Optional.empty();
    }
    double mean = Sums.mean(years.values().stream().mapToDouble(LeftOut.Shares::outside));
    Map.Entry<Season, LeftOut.Shares> worst =
        Collections.max(
            years.entrySet(), Comparator.comparingDouble(year -> year.getValue().outside()));
    return Optional.of(
        "Keeping only "
            + Words.and(ranges)
            + " leaves out "
            + (mean == 0 ? "none" : percent(mean))
            + " of the realizations"
            + (mean > 0 && years.size() > 1
                ? ", and " + percent(worst.getValue().outside()) + " in " + worst.getKey().year()
                : "")
            + ".");
  }

  public static void warn(Study study, Season season, LeftOut.Shares shares, Problems problems) {
    if (shares.highF() > MUCH) {
      problems.warn(
          study.row(season).place(),
          Decimals.fixed(100 * shares.highF(), 1)
              + "% of the realizations of "
              + season.year()
              + (study.assumptions().isWeighted() ? ", by weight," : "")
              + " are excluded, because their F reaches "
              + Decimals.plain(study.assumptions().kept().mostF())
              + ". That year's risks are understated; check its catch and survey, or raise the Max of F.range.");
    }
  }

  private static String outsideRanges(Findings findings) {
    Map<Season, LeftOut.Shares> years = new LinkedHashMap<>();
    findings.years().forEach(year -> years.put(year.season(), year.leftOut().shares()));
    return outsideRanges(findings.study().assumptions().kept(), years)
        .map(sentence -> " " + sentence)
        .orElse("");
  }

  private static long highFCount(Findings findings) {
    return findings.years().stream().mapToLong(year -> year.leftOut().highFCount()).sum();
  }

  private static String highF(Findings findings) {
    Assumptions assumptions = findings.study().assumptions();
    long count = highFCount(findings);
    return "Of "
        + Decimals.count(
            (long) (assumptions.realizations() * findings.years().size()), "realization")
        + ", "
        + (count == 0 ? "none" : Decimals.grouped((double) count))
        + (count > 1 ? " were" : " was")
        + " left out for needing an F of "
        + Decimals.plain(assumptions.kept().mostF())
        + " or more to take the observed catch."
        + (count > 0 && assumptions.isWeighted() ? " " + highFWeight(findings) : "");
  }

  /** With a correlation, a count of realizations says little of how likely they are. */
  private static String highFWeight(Findings findings) {
    double mean =
        Sums.mean(findings.years().stream().mapToDouble(year -> year.leftOut().shares().highF()));
    return "With the correlation, that is "
        + percent(mean)
        + " of the probability"
        + (findings.years().size() > 1 ? ", as a mean over the years." : ".");
  }

  private static String percent(double share) {
    if (share > 0.995) {
      return "over 99%";
    }
    return (share < 0.00005 ? "under 0.01" : Decimals.significant(100 * share, 2)) + "%";
  }

  private static String between(Range range) {
    return Decimals.grouped(range.low()) + " to " + Decimals.grouped(range.high());
  }
}
