package org.catchlimit.browser;

import java.util.List;
import java.util.OptionalDouble;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Limit;

/**
 * What the panel shows for one state of its controls.
 *
 * @param isWhatIf false if the run itself asked just this
 * @param changedKeys the settings that the changes replace
 * @param thinned says so if the grid has fewer levels than a run would; else ""
 * @param quota the one whose risks by year are given
 * @param quotas where the curves are taken
 * @param years those that count
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Answer(
    boolean isWhatIf,
    List<String> changedKeys,
    List<String> warnings,
    String thinned,
    Criterion criterion,
    AcceptableRisk acceptable,
    Assumptions assumptions,
    OptionalDouble currentQuota,
    double quota,
    double[] quotas,
    List<Season> years,
    List<Way> ways) {
  /**
   * The figures for one way of holding biomass.
   *
   * @param verdict on the current quota; "" if there is none
   * @param runCurve the run's own; empty if it is the same
   */
  record Way(
      Hold hold,
      Limit limit,
      Limit runLimit,
      String verdict,
      double[] curve,
      double[] runCurve,
      double[] riskByYear) {}
}
