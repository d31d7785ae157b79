package org.catchlimit.escapement.output.tables;

import java.util.List;
import java.util.Optional;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.result.Advice;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Risks;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.Thresholds;

/** risk_by_quota.csv and quota_advice.csv. */
public final class AdviceFiles {
  public static final List<String> ADVICE_COLUMNS =
      DecisionFiles.columns("limit_quota", "largest_listed_quota");

  private AdviceFiles() {}

  public static Listing riskByQuota(Findings findings) {
    Study study = findings.study();
    Thresholds thresholds = study.thresholds();
    List<Criterion> criteria = thresholds.criteria();
    return new Listing(
        "risk_by_quota",
        List.of("hold_biomass", "quota", "escapement_below", "f_over_m_above", "probability"),
        rows -> {
          for (Hold hold : Hold.values()) {
            String word = Setting.word(hold);
            for (Findings.MeanRisks mean : findings.means()) {
              double quota = mean.quota();
              Risks risks = mean.risks(hold);
              for (Criterion criterion : criteria) {
                rows.add(
                    word,
                    quota,
                    criterion.onEscapement() ? criterion.threshold() : null,
                    criterion.onEscapement() ? null : criterion.threshold(),
                    risks.of(criterion));
              }
              for (double escapement : thresholds.escapement()) {
                for (double ratio : thresholds.fOverM()) {
                  rows.add(word, quota, escapement, ratio, risks.joint(escapement, ratio));
                }
              }
            }
          }
        });
  }

  public static Listing quotaAdvice(Findings findings) {
    return new Listing(
        "quota_advice",
        ADVICE_COLUMNS,
        rows -> findings.advice().forEach(advice -> rows.add(cells(advice).toArray())));
  }

  public static List<Object> cells(Advice advice) {
    return DecisionFiles.cells(
        advice.question(),
        Optional.of(advice.acceptable()),
        advice.limitQuota(),
        advice.largestListed().orElse(Double.NaN));
  }
}
