package org.catchlimit.escapement.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Firmness;
import org.catchlimit.escapement.result.Limits;
import org.catchlimit.escapement.result.Study;

/** The limit quotas from resampled years, and from the record as it stood in each earlier year. */
public record FirmnessCheck(Study study, Grid grid) {
  /** Those through which a limit is found. */
  public List<Integer> years() {
    return study.seasons().stream().skip(Firmness.FEWEST_YEARS - 1L).map(Season::year).toList();
  }

  public Map<Question, Firmness> find(List<Question> questions) {
    var risks = new YearlyRisks(grid, study.seasons());
    var resamples = new Resamples(risks.seasons().size());
    Map<Question, Firmness> found = new LinkedHashMap<>();
    for (Question question : questions) {
      var curve = new RiskCurve(risks, question);
      // These go first: the quotas that they try give the costlier searches a close start.
      SortedMap<Integer, Limits> throughYear = new TreeMap<>();
      for (int last : years()) {
        throughYear.put(
            last, curve.limits(study.acceptableRisks(), season -> season.year() <= last));
      }
      SortedMap<Double, Limits> resampled = new TreeMap<>();
      for (double point : Firmness.POINTS) {
        resampled.put(
            point,
            curve.limitsBy(
                study.acceptableRisks(), yearly -> resamples.riskForPoint(yearly, point)));
      }
      found.put(question, new Firmness(resampled, throughYear));
    }
    return found;
  }
}
