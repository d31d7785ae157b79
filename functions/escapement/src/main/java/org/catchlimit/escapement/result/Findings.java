package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;

/**
 * All that a run found.
 *
 * @param means one for each listed quota
 * @param sketchError the bound on the percentiles, if they come from sketches
 */
public record Findings(
    Study study,
    List<YearFindings> years,
    List<MeanRisks> means,
    List<Advice> advice,
    OptionalDouble sketchError) {
  /** The plain mean of a quota's yearly risks. */
  public record MeanRisks(double quota, Map<Hold, Risks> byHold) {
    public Risks risks(Hold hold) {
      return requireNonNull(byHold.get(hold));
    }

    public double risk(Question question) {
      return risks(question.hold()).of(question.criterion());
    }
  }

  public static Findings of(
      Study study,
      List<YearFindings> years,
      Map<Question, Limits> limits,
      OptionalDouble sketchError) {
    List<MeanRisks> means =
        IntStream.range(0, study.quotas().size())
            .mapToObj(i -> mean(years.stream().map(year -> year.quotas().get(i)).toList()))
            .toList();
    List<Advice> advice = new ArrayList<>();
    limits.forEach(
        (question, found) -> {
          for (AcceptableRisk acceptable : study.acceptableRisks()) {
            OptionalDouble listed =
                means.stream()
                    .filter(mean -> acceptable.allows(mean.risk(question)))
                    .mapToDouble(MeanRisks::quota)
                    .max();
            // A limit is rounded down, perhaps past a listed quota that has more digits.
            double limit = Math.max(found.at(acceptable), listed.orElse(0));
            advice.add(new Advice(question, acceptable, limit, listed));
          }
        });
    return new Findings(study, years, means, advice, sketchError);
  }

  private static MeanRisks mean(List<CatchFindings> yearsOfOneQuota) {
    Map<Hold, Risks> byHold = new EnumMap<>(Hold.class);
    for (Hold hold : Hold.values()) {
      byHold.put(hold, Risks.mean(yearsOfOneQuota.stream().map(year -> year.risks(hold)).toList()));
    }
    return new MeanRisks(yearsOfOneQuota.get(0).tonnes(), byHold);
  }

  public YearFindings lastYear() {
    return years.get(years.size() - 1);
  }

  /** Of a listed quota. */
  public MeanRisks mean(double quota) {
    return means.get(Collections.binarySearch(study.quotas(), quota));
  }

  public Advice advice(Question question, AcceptableRisk acceptable) {
    return advice.stream()
        .filter(one -> one.question().equals(question) && one.acceptable().equals(acceptable))
        .findFirst()
        .orElseThrow();
  }

  public double limit(Question question, AcceptableRisk acceptable) {
    return advice(question, acceptable).limitQuota();
  }
}
