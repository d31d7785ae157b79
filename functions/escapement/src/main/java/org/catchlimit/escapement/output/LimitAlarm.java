package org.catchlimit.escapement.output;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Advice;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;

/** Warns of advice out of all proportion to the fishery, as surveys in another unit give. */
final class LimitAlarm {
  private static final int FAR_ABOVE = 100;

  /**
   * A sound limit is often many times the smallest catch, so surveys a thousand times too small may
   * put it only some tens of times below.
   */
  private static final int FAR_BELOW = 10;

  private static final String CURE =
      " t). Check the units of the surveys, which must be in tonnes, like the catches and the quotas.";

  private LimitAlarm() {}

  static void warn(Findings findings, Problems problems) {
    Study study = findings.study();
    DoubleSummaryStatistics known =
        Stream.concat(study.seasons().stream().map(Season::catchTonnes), study.quotas().stream())
            .mapToDouble(Double::doubleValue)
            .filter(tonnes -> tonnes > 0)
            .summaryStatistics();
    if (known.getCount() == 0) {
      return;
    }
    List<Advice> headline =
        findings.advice().stream()
            .filter(one -> study.thresholds().headline().contains(one.question().criterion()))
            .toList();
    headline.stream()
        .filter(one -> one.limitQuota() >= FAR_ABOVE * known.getMax())
        .max(Comparator.comparingDouble(Advice::limitQuota))
        .ifPresent(
            highest ->
                problems.warn(
                    lead(highest)
                        + "far above any observed catch or listed quota (the largest is "
                        + Decimals.grouped(known.getMax())
                        + CURE));
    // Where the policy accepts no risk, a limit near 0 is to be expected.
    headline.stream()
        .filter(
            one -> one.acceptable().pStar() > 0 && one.limitQuota() <= known.getMin() / FAR_BELOW)
        .min(Comparator.comparingDouble(Advice::limitQuota))
        .ifPresent(
            lowest ->
                problems.warn(
                    lead(lowest)
                        + "far below any observed catch or listed quota (the smallest is "
                        + Decimals.grouped(known.getMin())
                        + CURE));
  }

  private static String lead(Advice advice) {
    return "The limit quota for "
        + Labels.name(advice.question().criterion())
        + " at "
        + Labels.status(advice.acceptable())
        + " ("
        + Labels.tonnes(advice.limitQuota())
        + ") is ";
  }
}
