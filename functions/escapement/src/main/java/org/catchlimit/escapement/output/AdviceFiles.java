package org.catchlimit.escapement.output;

import java.util.List;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Listing;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Risks;
import org.catchlimit.escapement.model.Thresholds;

/** risk_by_quota.csv and quota_advice.csv. */
final class AdviceFiles {
  static final List<String> ADVICE_COLUMNS =
      List.of(
          "hold_biomass",
          "criterion",
          "threshold",
          "b_over_bmsy",
          "p_star",
          "limit_quota",
          "largest_listed_quota");

  private AdviceFiles() {}

  static Listing riskByQuota(Findings findings) {
    Inputs inputs = findings.inputs();
    Thresholds thresholds = inputs.thresholds();
    List<Criterion> criteria = thresholds.criteria();
    return new Listing(
        "risk_by_quota",
        List.of("hold_biomass", "quota", "escapement_below", "f_over_m_above", "probability"),
        rows -> {
          for (Hold hold : Hold.values()) {
            String word = Setting.word(hold);
            for (int i = 0; i < inputs.quotas().size(); i++) {
              Double quota = inputs.quotas().get(i);
              Risks risks = findings.meanRisks(hold).get(i);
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

  static Listing quotaAdvice(Findings findings) {
    return new Listing(
        "quota_advice",
        ADVICE_COLUMNS,
        rows -> findings.advice().forEach(advice -> rows.add(cells(advice).toArray())));
  }

  static List<Object> cells(Advice advice) {
    Criterion criterion = advice.question().criterion();
    return List.of(
        Setting.word(advice.question().hold()),
        criterion.key(),
        criterion.threshold(),
        advice.stockStatus(),
        advice.pStar(),
        advice.limitQuota(),
        advice.largestListed().orElse(Double.NaN));
  }
}
