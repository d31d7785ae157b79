package org.catchlimit.escapement.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Limits;

/**
 * If a quota is caught, the fall survey under which that season's risk was too high. The quota is
 * then the catch, so it is the same whichever biomass is held.
 *
 * <p>The risk depends on catch and survey only through their ratio. So if L is the limit quota at a
 * survey of I, the trigger for a quota H is H × I / L.
 */
public final class SurveyTrigger {
  /** So large that the limit's rounding to a tonne is of no account. */
  private static final double SURVEY = 1e8;

  private final YearlyRisks typicalYear;

  /** It takes the median CV of the usable years, and leaves no realization out. */
  public SurveyTrigger(Grid grid, List<Season> seasons) {
    double[] cvs = seasons.stream().mapToDouble(Season::cvPercent).sorted().toArray();
    double median = (cvs[(cvs.length - 1) / 2] + cvs[cvs.length / 2]) / 2;
    typicalYear =
        new YearlyRisks(
            grid.with(grid.assumptions().with(Kept.ALL)),
            List.of(new Season(0, 0, SURVEY, median)));
  }

  /** In tonnes, for each acceptable risk. */
  public Map<AcceptableRisk, Double> of(
      double quota, Criterion criterion, List<AcceptableRisk> acceptable) {
    Limits limits =
        new RiskCurve(typicalYear, new Question(Hold.FINAL, criterion)).limits(acceptable);
    Map<AcceptableRisk, Double> triggers = new LinkedHashMap<>();
    acceptable.forEach(
        one -> triggers.put(one, quota == 0 ? 0 : roundedUp(quota * SURVEY / limits.at(one))));
    return triggers;
  }

  /** To the tonne, or under 1,000 t to four digits. Up is the cautious side. */
  private static double roundedUp(double tonnes) {
    return tonnes >= 1000
        ? Math.ceil(tonnes)
        : new BigDecimal(tonnes).round(new MathContext(4, RoundingMode.UP)).doubleValue();
  }
}
